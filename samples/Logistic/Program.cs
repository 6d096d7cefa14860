using BootstrapStats;
using BootstrapStats.Samples;

// Who is in a union? The May 1985 Current Population Survey: Berndt (1991), as `CPS1985` in R's AER package.
var cps = new Csv("cps1985.csv");
IEnumerable<double> member = cps.Text("union").Select(answer => answer == "yes" ? 1.0 : 0);
IEnumerable<double[]> rows = cps.Numbers("experience")
    .Zip(cps.Text("gender"), (years, gender) => new[] { 1, years, gender == "female" ? 1 : 0 });

RegressionModel<double[]> model =
    RegressionModel.Fit(member, rows, new LogisticRegression(["intercept", "experience", "female"]));
var options = new BootstrapOptions { Replicates = 999, Seed = 42 };

VectorResult pairs = Bootstrap.Run(model, Resampler.Pairs, options);
Console.WriteLine(pairs);
Console.WriteLine(
    Bootstrap.Run(model, Resampler.ParametricResponse((p, random) => random.NextDouble() < p ? 1 : 0), options));
Console.WriteLine(pairs.Derive(b => Math.Exp(b["female"]), "odds ratio of women"));
