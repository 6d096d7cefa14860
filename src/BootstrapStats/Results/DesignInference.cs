namespace BootstrapStats;

/// <summary>
/// Joint inference on the degrees of freedom of a survey's design. Its replicates give a covariance, but their tails
/// do not show how uncertain that is.
/// </summary>
internal sealed class DesignInference(VectorResult result) : IJointInference
{
    private const double Dependent = 1e-10;

    /// <summary>The steps of the null distribution, where the replicates are given and so may be very few.</summary>
    private const int GivenSteps = 9_999;

    /// <summary>Korn and Graubard's adjusted test: (d − k + 1)·W/(d·k) is F on k and d − k + 1.</summary>
    public TestResult Wald(IEnumerable<double>? nullValues, bool nest)
    {
        Analysis analysis = result.Run.Analysis;
        if (nest)
            throw new InvalidOperationException(analysis.NestingRefusal);
        (double[] nulls, int count, int freedom) =
            (Nulls(nullValues), result.Count, analysis.Size!.Value.DegreesOfFreedom);
        if (count > freedom)
        {
            throw new InvalidOperationException(Invariant(
                $"The design has {freedom} degrees of freedom, too few to test {count} components at once. "
                + $"Test fewer, or use StepdownPValues."));
        }

        double[] factor = [.. result.Run.Covariance([.. Enumerable.Range(0, count)]).Cast<double>()];
        int dependent = result.ToList().FindIndex(own => own.Distribution.Replicates.IsDegenerate);
        if (dependent >= 0 || (dependent = Cholesky.FactorInplace(factor, count, count, Dependent)) >= 0)
        {
            throw new InvalidOperationException(
                $"The component '{result.Names[dependent]}' is constant or a linear combination of earlier ones, so "
                + "there is no Wald statistic. Leave it out, or use StepdownPValues.");
        }

        double[] distances = [.. result.Zip(nulls, (own, value) => own.Estimate - value)];
        int steps = result.Run.IsComplete ? GivenSteps : result.ReplicateCount;
        double[] forms = [.. Enumerable.Range(1, steps)
            .Select(step => BetaLaw.Quantile(step / (steps + 1.0), count / 2.0, (freedom - count + 1) / 2.0))
            .Select(share => freedom * share / (1 - share))];
        TestSetting setting = PivotTests.Setting(
            result, "joint (adjusted Wald)", new(), more => result.Extend(more).JointTest(nulls));
        double observed = Cholesky.QuadraticFormInplace(factor, distances);
        return new(
            new(observed, new EmpiricalDistribution(forms), Alternative.Greater),
            setting with { FailedCount = 0, Enumerated = result.Run.IsComplete ? result.ReplicateCount : null });
    }

    /// <summary>The default intervals at Bonferroni's level.</summary>
    public ImmutableArray<ConfidenceInterval> Simultaneous(double level) =>
        [.. result.Select(own => own.Interval(1 - (1 - level) / result.Count)).Select(
            own => new ConfidenceInterval(own.Lower, own.Upper, level, LabelMethod.MaxT, own.Warnings)
            {
                Noise = own.Noise,
            })];

    /// <summary>Holm's adjustment of the default tests.</summary>
    public ImmutableArray<double> Stepdown(IEnumerable<double>? nullValues, Alternative alternative)
    {
        Alternative side = alternative == Alternative.TwoSidedSymmetric ? Alternative.TwoSided : alternative;
        return PValues.Adjust(
            result.Zip(Nulls(nullValues), (own, value) => own.Test(value, side).PValue), PValueAdjustment.Stepdown);
    }

    private double[] Nulls(IEnumerable<double>? nullValues)
    {
        double[] nulls = nullValues is null ? new double[result.Count] : Check.AllFinite(nullValues);
        Check.SameLength(nulls.Length, nameof(nullValues), result.Count, "the statistic");
        return nulls;
    }
}
