using static BootstrapStats.Benchmarks.Audit.Functions;
using static BootstrapStats.Benchmarks.Audit.Jobs;
using static BootstrapStats.Benchmarks.Audit.Populations;
using static BootstrapStats.Resampler;
using static BootstrapStats.Statistic;

namespace BootstrapStats.Benchmarks.Audit;

/// <summary>Returns: heavy tails, volatility that clusters, and persistence.</summary>
internal static class FinanceCells
{
    public static Cell[] All =>
    [
        One("variance, GARCH .1 .85", 2000, 1, Garch(0.1, 0.85), Variance, Stationary()).As(CellKind.Garch).OneIn(2),
        One("variance, GARCH .05 .9", 2000, 1, Garch(0.05, 0.9), Variance, Stationary()).As(CellKind.Garch).OneIn(2),
        One("variance, GARCH .1 .86", 1000, 1, Garch(0.1, 0.86), Variance, Stationary()).As(CellKind.Garch),
        One("SD, GARCH .1 .85", 2000, 1, Garch(0.1, 0.85), StandardDeviation, Stationary())
            .As(CellKind.Garch).OneIn(4),
        One("SD, GARCH .05 .9", 2000, 1, Garch(0.05, 0.9), StandardDeviation, Stationary())
            .As(CellKind.Garch).OneIn(4),
        One("SD fn, GARCH .1 .85", 2000, 1, Garch(0.1, 0.85), DeviationFn, Stationary()).As(CellKind.Garch).OneIn(5),
        One("SD fn, GARCH .1 .86", 1000, 1, Garch(0.1, 0.86), DeviationFn, Stationary()).As(CellKind.Garch).OneIn(4),
        One("SD, GARCH .1 .85", 250, 1, Garch(0.1, 0.85), StandardDeviation, Stationary()).As(CellKind.Garch),
        One("SD, GARCH .08 .9", 750, 1, Garch(0.08, 0.9), StandardDeviation, Stationary()).As(CellKind.Garch).OneIn(2),
        One("yearly SD fn, GARCH .05 .9", 1000, 16, Garch(0.05, 0.9), YearlyDeviationFn, Stationary())
            .As(CellKind.Garch).OneIn(4),
        One("SD, GARCH .03 .95", 1000, 1, Garch(0.03, 0.95), StandardDeviation, Stationary())
            .As(CellKind.Garch).OneIn(2),
        One("root mean square fn, GARCH .05 .9", 1000, 1, Garch(0.05, 0.9), RootMeanSquareFn, Stationary())
            .As(CellKind.Garch).OneIn(4),
        One("5% value at risk, spells of 40", 500, SpellsQuantile(0.05), Spells(40), Quantile(0.05), Stationary()),
        One("5% shortfall fn, spells of 40", 500, SpellsShortfall(0.05), Spells(40), ShortfallFn, Stationary())
            .OneIn(4),
        One("5% shortfall fn, spells of 200", 260, SpellsShortfall(0.05), Spells(200), ShortfallFn, Stationary())
            .OneIn(2),
        One("mean, GARCH .1 .85", 1000, 0.05, Garch(0.1, 0.85, 0.05), Mean, Stationary()),
        One("Sharpe, GARCH .05 .9", 500, 0.06, Garch(0.05, 0.9, 0.06), SharpeRatio, Stationary()),
        One("Sharpe, t(5)", 36, 0.3, HeavyTails(5, 0.3), SharpeRatio),
        One("Sharpe fn, t(5)", 60, 0.3, HeavyTails(5, 0.3), SharpeFn),
        One("variance, t(5)", 250, 1, HeavyTails(5), Variance),
        One("SD fn, t(5)", 60, 1, HeavyTails(5), DeviationFn),
        One("1% value at risk", 250, Z(0.01), Normals(), Quantile(0.01)),
        One("correlation .6, t(5)", 100, 0.6, CorrelatedTails(0.6, 5), Correlation),
        One("correlation fn .6, t(5)", 60, 0.6, CorrelatedTails(0.6, 5), CorrelationFn),
        One("mean, AR .3, automatic stationary", 100, 0, Ar(0.3), Mean, Stationary()).Unbounded(),
        One("mean, AR .9, automatic stationary", 200, 0, Ar(0.9), Mean, Stationary()),
        One("mean, AR .9, automatic stationary", 2000, 0, Ar(0.9), Mean, Stationary()),
        One("mean, AR .8, stationary of 10", 500, 0, Ar(0.8), Mean, Stationary(10)),
        One("mean fn, AR .7, automatic stationary", 200, 0, Ar(0.7), MeanFn, Stationary()),
        One("mean fn, AR .6, blocks of 20", 300, 0, Ar(0.6), MeanFn, CircularBlock(20)),
        One("claims, Pareto 3", 1000, 1.5, Paretos(3), Mean),
        One("claims fn, Pareto 3", 50, 1.5, Paretos(3), MeanFn),
    ];
}
