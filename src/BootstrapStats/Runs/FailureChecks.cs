namespace BootstrapStats;

/// <summary>
/// The signs of the known failures of the bootstrap. Every interval pays for them, so each is a few quick passes.
/// </summary>
internal static class FailureChecks
{
    /// <summary>With three treated clusters or fewer, nothing shows how much the treated ones vary.</summary>
    public const double FewestEffectiveUnits = 3.8;

    private const int Sample = 48;
    private const int FewestReplicates = 99;

    /// <summary>The bias, in standard errors, from which a function is examined for a kink.</summary>
    private const double Kink = 0.15;

    /// <summary>A divisor n − 1 to one of these powers moves the replicates, and not the jackknife.</summary>
    private static readonly double[] DivisorPowers = [0, -1, -0.5, 0.5];

    public static ImmutableArray<BootstrapWarning> Of(BootstrapRun run, int component,
        BootstrapDistribution bootstrap) =>
    [
        .. run.Table.WarningsOf(component, run.Analysis.Width > 1 ? run.Analysis.Names[component] : null),
        .. (bootstrap.HasEnough ? OfReplicates(run, component, bootstrap) : [])
            .Concat(OfData(run.Analysis, component)).DistinctBy(warning => warning.Code),
    ];

    /// <summary>What the data alone says against a component.</summary>
    public static IEnumerable<BootstrapWarning> OfData(Analysis analysis, int component)
    {
        string name = analysis.Names[component];
        foreach (BootstrapWarning warning in analysis.WarningsOf(component))
            yield return warning;
        if (analysis.IsOfPath)
        {
            yield return new(WarningCode.PathDependent,
                $"'{name}' describes one path. Its interval is the range over resampled paths of the same length, "
                + "which take the data's mean return as the truth. It is no confidence interval, and a future path "
                + "falls outside it more often than the level says.");
        }

        if (analysis.DenominatorOf(component) is { Noise: > 0.5 } denominator)
        {
            yield return new(WarningCode.WeakDenominator, Invariant(
                $"The denominator of '{name}' is only {1 / denominator.Noise:F1} standard errors from zero, so the "
                + $"ratio could be of any size, and its standard error means little. Use a difference, or more data."));
        }

        if (analysis.LeverageOf(component) is { Units: < FewestEffectiveUnits } leverage
            && leverage.Units < 0.7 * analysis.Size?.Units)
        {
            yield return new(WarningCode.HighLeverage, Invariant(
                $"'{name}' rests on about {leverage.Units:F1} rows or clusters, as when few are treated or one is very "
                + $"large, so its standard error, interval and p-value may all mislead. Use more of those, or a "
                + $"permutation test."));
        }
    }

    private static IEnumerable<BootstrapWarning> OfReplicates(
        BootstrapRun run, int component, BootstrapDistribution bootstrap)
    {
        Analysis analysis = run.Analysis;
        string name = analysis.Names[component];
        EmpiricalDistribution replicates = bootstrap.Replicates;
        if (replicates.IsDegenerate)
        {
            return [new(WarningCode.DegenerateDistribution,
                $"Every replicate of '{name}' is the same, up to rounding, so they say nothing about the "
                + $"uncertainty. Check whether the data is constant or heavily tied, or lacks a rare kind of value.")];
        }

        // Tilted resamples are off centre by design, and smaller ones are the remedy for the other failures.
        if (analysis.IsTilted || analysis.IsOfPath || replicates.Count < FewestReplicates)
            return [];
        if (analysis.IsRescaled)
        {
            return Math.Abs(bootstrap.Bias) < 3 * replicates.StandardDeviation ? [] : [new(WarningCode.LargeBias,
                $"Smaller resamples give '{name}' values far from the estimate, as they do for a sum or a count. "
                + $"Use a statistic that does not grow with the number of rows.")];
        }

        BootstrapWarning? atoms = Atoms(name, bootstrap);
        BootstrapWarning?[] found =
            [atoms, atoms is null ? Bias(run, component, bootstrap) : null, Tails(analysis, component, bootstrap)];
        return [.. found.OfType<BootstrapWarning>()];
    }

    public static IEnumerable<BootstrapWarning> OfSize(Scheme scheme, string argument)
    {
        SamplingUnits units = scheme.Dependence.Units;
        (string unit, int fewest, string remedy) =
            scheme.Dependence.IsSerial && !units.AreSingleRows ? ("blocks", 5, "Use a longer series or shorter blocks.")
            : units.AreSingleRows ? ("observations", 10, "Use more data, or an exact test.")
            : scheme.KeepsUnits ? ("clusters", 15, "Prefer BootstrapTest.Coefficient with Webb's weights.")
            : ("clusters", 15,
                "Use more clusters; in a regression, BootstrapTest.Coefficient with Resampler.WildCluster.");
        return units.UnitCount >= fewest || scheme.IsParametric ? [] :
            [new(WarningCode.SmallSample,
                Invariant(
                    $"{argument} has only {units.UnitCount} {unit}, too few for the resamples to stand for the "
                    + $"population, so intervals may be too narrow. {remedy}"))];
    }

    private static BootstrapWarning? Atoms(string name, BootstrapDistribution bootstrap)
    {
        EmpiricalDistribution replicates = bootstrap.Replicates;
        double[] sample = [.. replicates.Finite.AsSpan(0, Math.Min(Sample, replicates.Finite.Length))];
        double tolerance = replicates.TieTolerance(bootstrap.Estimate), mode = bootstrap.Estimate;
        Array.Sort(sample);
        int distinct = 1;
        for (int i = 1, run = 1, longest = 1; i < sample.Length; i++)
        {
            (run, distinct) = sample[i] - sample[i - 1] <= tolerance ? (run + 1, distinct) : (1, distinct + 1);
            (longest, mode) = run > longest ? (run, sample[i]) : (longest, mode);
        }

        if (distinct == sample.Length && !replicates.IsExact)
            return null;
        double Share(double value) => replicates.Locate(value).Tied / replicates.Count;
        double edge = Share(replicates.Summary.Min) > Share(replicates.Summary.Max)
            ? replicates.Summary.Min
            : replicates.Summary.Max, piled = Share(edge);

        // Below an extreme the replicates are the next few observations; next to a boundary they vary smoothly.
        if (Math.Abs(edge - bootstrap.Estimate) <= tolerance && piled is > 0.3 and < 0.75
            && distinct <= 0.6 * (1 - piled) * sample.Length + 2)
        {
            return new(WarningCode.ExtremeStatistic, Invariant(
                $"No resample of '{name}' can pass the estimate, and {piled:P0} equal it, as for a maximum or minimum. "
                + $"The ordinary bootstrap fails there; use Resampler.Subsampling or a parametric resampler."));
        }

        if (piled > 0.1)
        {
            return new(WarningCode.Boundary, Invariant(
                $"{piled:P0} of the replicates of '{name}' lie on the boundary {edge:G6}, where the bootstrap is not "
                + $"reliable. Use a one-sided interval, Resampler.MOutOfN, or a test under the null."));
        }

        return Math.Max(Share(mode), Share(bootstrap.Estimate)) is var largest and > 0.25
            ? new(WarningCode.LumpyDistribution, Invariant(
                $"{largest:P0} of the replicates of '{name}' have one value, so limits jump between a few numbers and "
                + $"miss their level. Use more data, or for continuous data Resampler.Smoothed."))
            : null;
    }

    private static BootstrapWarning? Bias(BootstrapRun run, int component, BootstrapDistribution bootstrap)
    {
        (Analysis analysis, EmpiricalDistribution replicates) = (run.Analysis, bootstrap.Replicates);
        double noise = 2 / Math.Sqrt(replicates.Count), error = replicates.StandardDeviation;

        // The centre may cost a pass, which replicates that lie around the estimate do not call for.
        double offset = Math.Abs(replicates.Summary.Mean - bootstrap.Estimate) / error;
        if (offset <= Kink + noise || analysis.Warnings.Any(warning => warning.Code == WarningCode.OffCentre))
            return null;
        bool isFunction = analysis is { Model: null, Samples: [_, ..] }
            && analysis.Properties == StatisticProperties.Unknown;
        bool isLarge = offset > 0.5 + noise && Math.Abs(bootstrap.Bias) / error > 0.5 + noise;

        // A smooth statistic has the bias that its jackknife shows. The largest of many is smooth only close to the
        // data.
        bool HasKink() => isFunction && !analysis.Any(scheme => scheme.Centre != SchemeCentre.Estimate)
            && run.Influences[component] is { IsSmooth: true } influence
            && DivisorPowers.Min(power => Math.Abs(bootstrap.Bias - influence.Bias(bootstrap.Estimate)
                - power * bootstrap.Estimate / analysis.Size!.Value.Units)) / error > Kink + noise;
        return !isLarge && !HasKink() ? null : new(WarningCode.LargeBias, Invariant(
            $"The bias of '{analysis.Names[component]}' is {Math.Abs(bootstrap.Bias) / error:F1} times its standard "
            + $"error. Avoid the percentile and normal intervals, and consider BiasCorrectedEstimate or another "
            + $"statistic.")
            + (isFunction
                ? " If it is the best of several estimates, no test of it holds its level: return them all, and use "
                    + "StepdownPValues or SimultaneousIntervals; for the losses of many models, ModelComparison."
                : ""));
    }

    /// <summary>
    /// Its replicates have a long tail whenever its denominator is small, which has a warning of its own.
    /// </summary>
    private static bool IsRatioOfAmounts(Analysis analysis, int component) =>
        (analysis.TwinOf(component)?.DenominatorOf(0) ?? analysis.DenominatorOf(component)) is { AreNonNegative: true };

    private static BootstrapWarning? Tails(Analysis analysis, int component, BootstrapDistribution bootstrap) =>
        (bootstrap.Replicates.StandardisedMoment(4) > 15
            && !IsRatioOfAmounts(analysis, component))
        || (!analysis.Properties.IsRobust
            && analysis.IsDrivenByOutlier(component, bootstrap.Replicates.StandardDeviation))
            ? new(WarningCode.HeavyTails,
                $"A few extreme values drive '{analysis.Names[component]}'. If the variance is infinite the ordinary "
                + $"bootstrap fails; use a median or trimmed mean, logarithms, or Resampler.Subsampling.")
            : null;
}
