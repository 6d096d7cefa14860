using BootstrapStats.Benchmarks;

// Runs the studies named on the command line, or all of them. Each prints Markdown tables.
var studies = new Dictionary<string, Action>
{
    ["table1"] = MeanTable.Print,
    ["tests"] = TestSizes.Print,
    ["regression"] = RegressionCoverage.Print,
    ["table2"] = SeriesCoverage.Print,
    ["candidates"] = IntervalChoice.PrintCandidates,
    ["defaults"] = IntervalChoice.PrintDefaults,
    ["functions"] = IntervalChoice.PrintFunctions,
    ["montecarlo"] = Reliability.PrintMonteCarlo,
    ["warnings"] = Reliability.PrintWarnings,
};

if (args.FirstOrDefault(name => !studies.ContainsKey(name)) is { } unknown)
{
    Console.Error.WriteLine($"There is no study '{unknown}'. Choose from: {string.Join(", ", studies.Keys)}.");
    return 1;
}

foreach (string name in args.Length > 0 ? args : [.. studies.Keys])
    studies[name]();
return 0;
