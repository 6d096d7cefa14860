using MathNet.Numerics.Distributions;
using Microsoft.Data.Analysis;

namespace BootstrapStats.Tests;

/// <summary>Results of every public type. Their names, where a caller can give one, are syntax in every form.</summary>
internal static class ResultSpecimens
{
    public const string Name = "=1+1;@x,\"<b>|\\input{a}_%";

    private static readonly BootstrapOptions Options = new() { Seed = 42, Replicates = 399 };
    private static readonly double[] X = Normals(1), Z = Normals(2), Y = [.. X.Zip(Normals(3), (x, e) => 2 * x + e - 5)];
    private static readonly double[] Events = [.. X.Zip(Z, (x, z) => x + 2 * z > 0 ? 1.0 : 0)];
    private static readonly Statistic<double> Mean = Statistic.Of<double>(x => x.Average(), name: Name);
    private static readonly Predictors Columns = [(Name, X), ("z", Z.Select(z => 300 * z * z))];
    private static readonly (string, double[])[] Losses = [(Name, X), ("other", Z)];

    public static IReadOnlyDictionary<string, Func<object>> All { get; } = new Dictionary<string, Func<object>>
    {
        ["one number"] = () => Bootstrap.Run(Y[..6], Mean, Options),
        ["open interval"] = () => Bootstrap.Compare(Y[..8], X[..8], Mean, Contrast.Ratio, Options),
        ["times"] = () => Bootstrap.Compare(Times(X), Times(Z), Statistic.Mean, Options),
        ["relative change"] = () => Bootstrap.Compare(Times(X), Times(Z), Statistic.Mean, Contrast.RelativeChange, Options),
        ["moving blocks"] = () => Bootstrap.Run(X, Statistic.Mean, Resampler.MovingBlock(4), Options),
        ["coefficients"] = Coefficients,
        ["named method"] = () => Coefficients().Table(IntervalMethod.BCa, 0.9),
        ["simultaneous"] = () => Coefficients().SimultaneousIntervals(),
        ["stepdown"] = () => Coefficients().StepdownPValues(),
        ["odds ratios"] = () => Bootstrap.OddsRatios(Logistic(), options: Options),
        ["test"] = () => Bootstrap.Run(Y[..6], Mean, Options).Test(-5),
        ["exact test"] = () => PermutationTest.Independent(X[..4], Z[..5], Statistic.Mean, Options),
        ["jackknife"] = () => Jackknife.Run(Y, Mean),
        ["influence"] = () => Bootstrap.Run(Y, Mean, Options).JackknifeAfterBootstrap(),
        ["linear approximation"] = () => Bootstrap.Run(Y, Mean, Options).Linearize(),
        ["little"] = () => Bootstrap.Little(Y, Statistic.Mean, subsets: 3, options: Options),
        ["coverage"] = () => CoverageStudy.Run(_ => X, Statistic.Mean, 0, samples: 20, options: Options),
        ["validation"] = () =>
            Bootstrap.Validate(Y, y => y.Average(), (mean, y) => y.Average(own => Math.Abs(own - mean)), options: Options),
        ["curve"] = Curve,
        ["band"] = () => Curve().SimultaneousBand(0.9),
        ["prediction"] = () => Bootstrap.Predict(LinearModel.Fit(Y, Columns), [1, 1], options: Options),
        ["forecast"] = () => Bootstrap.Forecast(AutoregressiveModel.Fit(Y, order: 1), 3, options: Options),
        ["benchmark"] = () => ModelComparison.BeatsBenchmark(Y.Select(y => y + 5.5), Losses, options: Options),
        ["best models"] = () => ModelComparison.ConfidenceSet(Losses, options: Options),
        ["experiment"] = BrokenExperiment,
        ["experiment's row"] = () => BrokenExperiment()[0],
        ["segments"] = () => Experiment.Of(Enumerable.Range(0, X.Length), row => row % 2, 0).WithPlannedUnits(50)
            .Mean("y", row => 9 + X[row]).By(row => row < 30 ? Name : row < 59 ? "b" : "c").Run(options: Options),
        ["verdict"] = () => Bootstrap.Run(Y[..6], Mean, Options).Verdict(0.5),
        ["ranks"] = () => Coefficients().Ranks(),
        ["power"] = () => PowerStudy.Of(Y[..20].Select(y => y + 8), Mean, samples: 20, options: Options),
        ["simulation"] = () => Bootstrap.Simulate(Y[..8], 20, path => path.Sum(), Options),
        ["gate"] = () =>
        {
            using var reports = new MadeUpReports();
            return PerformanceGate.Compare(
                reports.Write((Name, [10, 11, 12, 10]), ("gone", [5])), reports.Write((Name, [11, 14, 12, 10])), 0.03);
        },
        ["linear model"] = () => LinearModel.Fit(Y, Columns),
        ["logistic model"] = Logistic,
        ["quantile model"] = () => QuantileModel.Fit(Y, Columns),
        ["autoregression"] = () => AutoregressiveModel.Fit(Y, order: 2),
        ["nonlinear model"] = () => NonlinearModel.Fit(Y, X, (x, b) => b[0] + b[1] * x, [(Name, 1), ("slope", 1)]),
        ["instruments"] = Instrumented,
        ["confidence set"] = () => Instrumented().AndersonRubin(),
        ["groups"] = () => new DataFrame(
                new DoubleDataFrameColumn("y", Y),
                new StringDataFrameColumn("group", Y.Select((_, row) => row < 4 ? Name : row < 30 ? "East" : "east")))
            .BootstrapByGroup("y", "group", Statistic.Mean, options: Options),
    };

    /// <summary>Its arms were to be equal, and one has five times the units of the other.</summary>
    public static ExperimentResult BrokenExperiment() => Experiment
        .Of(Enumerable.Range(0, X.Length), row => row % 6 == 0 ? Name : "old", "old").WithSplit(("old", 1), (Name, 1))
        .Mean(Name, row => 9 + X[row]).Mean("time", row => TimeSpan.FromMilliseconds(90 + Z[row]))
        .Ratio("none", row => row, _ => 0).Run(PValueAdjustment.Stepdown, options: Options);

    private static VectorResult Coefficients() => Bootstrap.Run(LinearModel.Fit(Y, Columns), Options);

    private static GeneralizedLinearModel Logistic() => GeneralizedLinearModel.Fit(Events, Columns, Family.Logistic);

    private static InstrumentalModel Instrumented() => InstrumentalModel.Fit(Y, [(Name, X)], [("z", Z)]);

    private static CurveResult Curve() => Bootstrap.RocCurve(Events.Zip(X), options: Options);

    private static TimeSpan[] Times(double[] noise) => [.. noise.Select(own => TimeSpan.FromMilliseconds(20 + own))];

    private static double[] Normals(int seed) => [.. Normal.Samples(new Random(seed), 0, 1).Take(60)];
}
