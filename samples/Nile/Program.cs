using BootstrapStats;
using BootstrapStats.Samples;

// The yearly flow of the Nile at Aswan, 1871 to 1970: Cobb (1978), as `Nile` in R's datasets package.
double[] flow = new Csv("nile.csv").Numbers("flow");
var options = new BootstrapOptions { Seed = 42 };

Console.WriteLine("The mean flow");
foreach (DataResampler resampler in new[]
{
    Resampler.Iid,
    Resampler.CircularBlock(),
    Resampler.Stationary(),
    Resampler.Sieve()
})
{
    BootstrapResult mean = Bootstrap.Run(flow, Statistic.Mean, resampler, options);
    Console.WriteLine(
        $"  {resampler,-16}{mean.BlockLength,5:F1}  {mean.StandardError:F1}  {mean.Interval():F0}  "
        + $"{string.Join(", ", mean.Warnings.Select(warning => warning.Code))}");
}

AutoregressiveModel model = AutoregressiveModel.Fit(flow, order: 2);
Console.WriteLine($"{Environment.NewLine}{Bootstrap.Run(model, Resampler.Residual(), options)}");
Console.WriteLine(
    $"{Environment.NewLine}{Bootstrap.Forecast(model.BiasCorrected(options: options), steps: 5, options: options):F0}");

// The Dickey-Fuller statistic has no Student distribution. Under the null the series is a random walk, so simulate
// those.
DataResampler randomWalk = Resampler.Parametric(
    (double[] series) => Centred([.. series.Zip(series[1..], (before, after) => after - before)]),
    (double[] steps, Random random, double[] walk) =>
    {
        for (int t = 1; t < walk.Length; t++)
            walk[t] = walk[t - 1] + steps[random.Next(steps.Length)];
    });
TestResult test = BootstrapTest.UnderNull(flow, DickeyFuller, randomWalk, Alternative.Less, options);
Console.WriteLine($"{Environment.NewLine}Dickey-Fuller t = {test.Statistic:F2}, p = {test.PValue:F4}");
Console.WriteLine(
    $"Critical values at 1%, 5% and 10%: {test.CriticalValues(0.01).Lower:F2}, {test.CriticalValues(0.05).Lower:F2}, "
    + $"{test.CriticalValues(0.1).Lower:F2}");

static double[] Centred(double[] values) => [.. values.Select(value => value - values.Average())];

static double DickeyFuller(double[] series)
{
    AutoregressiveModel fit = AutoregressiveModel.Fit(series, order: 1);
    return (fit.Coefficients["lag1"] - 1) / fit.StandardErrors()["lag1"];
}
