using BootstrapStats;
using BootstrapStats.Samples;

// Hourly wages have a long upper tail. The May 1985 Current Population Survey: Berndt (1991), as `CPS1985` in R's AER.
var cps = new Csv("cps1985.csv");
double[][] rows =
    [.. cps.Numbers("education").Zip(cps.Numbers("experience"), (school, work) => new[] { 1, school, work })];
double[] ages = [.. rows.Select(row => 6 + row[1] + row[2])];

RegressionModel<double[]> model =
    RegressionModel.Fit(cps.Numbers("wage"), rows, new HuberRegression(["intercept", "education", "experience"]));
var options = new BootstrapOptions { Seed = 42 };

// The scores give sandwich errors, and clustered ones. People of one age may share their luck.
Console.WriteLine(model);
Console.WriteLine($"Clustered by age: {model.StandardErrors(CovarianceType.CR1(ages))}");

// The wild resamplers multiply the scores and refit nothing, so they are quick. Pairs refits every resample.
Console.WriteLine(Bootstrap.Run(model, Resampler.Wild(), options));
Console.WriteLine(Bootstrap.Run(model, Resampler.WildCluster(ages), options));
Console.WriteLine(Bootstrap.Run(model, Resampler.Pairs, options with { Replicates = 999 }));
