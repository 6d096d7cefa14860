using BootstrapStats;
using MathNet.Numerics.Distributions;

// Weights in grams of chicks on two feeds, as `chickwts` in R.
double[] casein = [368, 390, 379, 260, 404, 318, 352, 359, 216, 222, 283, 332];
double[] soybean = [243, 230, 248, 327, 329, 250, 193, 271, 316, 267, 199, 171, 158, 248];

// Hours between failures of an aircraft's air conditioning: Proschan (1963), as `aircondit` in R's boot package.
double[] hours = [3, 5, 7, 18, 43, 85, 91, 98, 100, 130, 230, 487];

// Thousands of people in ten US cities in 1920 and 1930: Cochran (1977), as `city` in R's boot package.
int[] in1920 = [138, 93, 61, 179, 48, 37, 29, 23, 30, 2];
int[] in1930 = [143, 104, 69, 260, 75, 63, 50, 48, 111, 50];

var options = new BootstrapOptions { Seed = 42 };

BootstrapResult mean = Bootstrap.Run(casein, Statistic.Mean, options);
Show("The mean weight of chicks on casein", mean);

Console.WriteLine("Every interval comes from that one run");
foreach (IntervalMethod method in new[]
{
    IntervalMethod.Normal,
    IntervalMethod.Basic,
    IntervalMethod.Percentile,
    IntervalMethod.BCa,
    IntervalMethod.Studentized
})
{
    Console.WriteLine($"  {mean.Interval(method):F1}");
}

Console.WriteLine($"Its first resample: {string.Join(" ", mean.Resample<double>(0))}");
Console.WriteLine();

Show("How much heavier than on soybean?", Bootstrap.Compare(casein, soybean, Statistic.Mean, options));
Show("The mean time between failures. The data is very skewed, so there is a warning",
    Bootstrap.Run(hours, Statistic.Mean, options));
Show("The same, if the times are exponential",
    Bootstrap.Run(hours, Statistic.Mean, Resampler.Parametric(x => new Exponential(1 / x.Average())), options));
Show("The growth of the cities", Bootstrap.Run(in1930.Zip(in1920), Statistic.RatioOfSums, options: options));
Show("Any function: the geometric mean of the times",
    Bootstrap.Run(hours, x => Math.Exp(x.Average(Math.Log)), options: options));

static void Show(string title, object result) =>
    Console.WriteLine($"{title}{Environment.NewLine}{result}{Environment.NewLine}");
