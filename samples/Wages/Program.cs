using BootstrapStats;
using BootstrapStats.Samples;

// 534 workers from the May 1985 Current Population Survey: Berndt (1991), as `CPS1985` in R's AER package.
var cps = new Csv("cps1985.csv");
double[] experience = cps.Numbers("experience");
LinearModel model = LinearModel.Fit(
    cps.Numbers("wage").Select(wage => Math.Log(wage)),
    [("education", cps.Numbers("education")), ("experience", experience),
        ("experience squared", experience.Select(years => years * years))]);
var options = new BootstrapOptions { Seed = 42 };

VectorResult wild = Bootstrap.Run(model, Resampler.Wild(), options);
Console.WriteLine($"{wild}{Environment.NewLine}");

Console.WriteLine("The return to a year of education");
foreach (Resampler resampler in new Resampler[]
{
    Resampler.Residual(),
    Resampler.Parametric(),
    Resampler.Pairs,
    Resampler.Wild()
})
{
    BootstrapResult education = Bootstrap.Run(model, resampler, options)["education"];
    Console.WriteLine($"  {resampler,-14}{education.StandardError:F4}  {education.Interval():F4}");
}

// Six occupations are too few clusters for signs alone, so Webb's weights are used.
TestResult clustered = BootstrapTest.Coefficient(
    model, "education", 0, Resampler.WildCluster(cps.Text("occupation"), WildWeights.Webb), options);
Console.WriteLine($"  by occupation, p = {clustered.PValue:F4}, {clustered.Interval():F4}{Environment.NewLine}");

BootstrapResult peak = wild.Derive(b => -b["experience"] / (2 * b["experience squared"]));
Console.WriteLine($"Wages peak after {peak.Estimate:F1} years {peak.Interval():F1}");

Prediction graduate = Bootstrap.Predict(model, [16, 10, 100], options: options);
Console.WriteLine(
    $"Log wage of graduates with 10 years: their mean {graduate.Mean.Interval():F2}, one of them "
    + $"{graduate.Interval():F2}");
