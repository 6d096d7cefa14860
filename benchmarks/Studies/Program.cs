using BootstrapStats.Benchmarks;
using BootstrapStats.Benchmarks.Audit;

// Two studies take arguments: audit [--baseline file] [samples] [name fragments...].
if (args is ["audit", .. var rest])
    return AuditReport.Print(rest);

// experiments [samples] [replicates] [name fragments...].
if (args is ["experiments", .. var sizes])
    return ExperimentErrors.Print(sizes);

// Runs the studies named on the command line, or all of them. Each prints Markdown tables.
var studies = new Dictionary<string, Action>
{
    ["table1"] = MeanTable.Print,
    ["tests"] = TestSizes.Print,
    ["regression"] = RegressionCoverage.Print,
    ["table2"] = SeriesCoverage.Print,
    ["drawdowns"] = SeriesCoverage.PrintDrawdowns,
    ["candidates"] = IntervalChoice.PrintCandidates,
    ["defaults"] = IntervalChoice.PrintDefaults,
    ["functions"] = IntervalChoice.PrintFunctions,
    ["calibrated"] = IntervalChoice.PrintCalibrated,
    ["cost"] = IntervalChoice.PrintCost,
    ["montecarlo"] = Reliability.PrintMonteCarlo,
    ["warnings"] = Reliability.PrintWarnings,
    ["bands"] = () => BandCoverage.Print(samples: 500),
    ["models"] = () => ModelComparisonErrors.Print(samples: 1000),
    ["models-corrected"] = () => ModelComparisonErrors.PrintCorrection(samples: 1000),
    ["gate"] = () => GateErrors.Print(samples: 1000),
    ["power"] = () => PowerAccuracy.Print(samples: 2000),
    ["looks"] = () => DailyLooks.Print(samples: 2000),
    ["awkward-looks"] = () => DailyLooks.PrintAwkward(samples: 1000),
    ["segments"] = () => DailyLooks.PrintSegments(samples: 1000),
    ["ranks"] = () => RankCoverage.Print(samples: 2000),
    ["paths"] = () => ForecastCoverage.Print(samples: 8000),
    ["schemes"] = () => SchemeCoverage.Print(samples: 1000),
    ["schemes-quick"] = () => SchemeCoverage.Print(samples: 300),
    ["audit"] = () => AuditReport.Print([]),
};

if (args.FirstOrDefault(name => !studies.ContainsKey(name)) is { } unknown)
{
    Console.Error.WriteLine($"There is no study '{unknown}'. Choose from: {string.Join(", ", studies.Keys)}.");
    return 1;
}

foreach (string name in args.Length > 0 ? args : studies.Keys.Except(["schemes-quick"]))
    studies[name]();
return 0;
