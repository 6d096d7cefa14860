namespace BootstrapStats;

/// <summary>One named number that is computed for each arm of an experiment.</summary>
internal abstract record Metric(string Name)
{
    /// <summary>
    /// The comparison of each treatment with the control, followed by those in each segment, checked and ready to run.
    /// </summary>
    /// <param name="assignment">The arms.</param>
    /// <param name="contrast">What the caller asked for.</param>
    /// <param name="options">Says whether missing values are dropped.</param>
    /// <param name="draws">How the resamples are taken.</param>
    public abstract Comparison[] Compare(
        Assignment assignment, Contrast contrast, BootstrapOptions options, ArmDraws draws);

    protected static Comparison[] InEachSegment(Assignment whole, Func<Assignment, Comparison[]> compare) =>
    [
        .. from part in whole.Segments.Prepend(whole)
           from own in compare(part).Index()
           orderby own.Index
           select own.Item with { Segment = part.Segment },
    ];

    protected void RequireUsable<T>(T[] column, Estimator<T> statistic, BootstrapOptions options)
    {
        if (Dataset<T>.FindRefused(column, statistic.NonFiniteWithoutNaN(options)) is var (row, fault))
            throw new ArgumentException(Invariant($"'{Name}' of rows[{row}] {fault}"), nameof(options));
    }
}

/// <summary>A statistic of a value of each row.</summary>
internal sealed record StatisticMetric<T>(string Name, T[] Column, Measure Measure, Estimator<T> Estimator) : Metric(Name)
{
    public override Comparison[] Compare(
        Assignment assignment, Contrast contrast, BootstrapOptions options, ArmDraws draws)
    {
        RequireUsable(Column, Estimator, options);
        return InEachSegment(assignment, part => CompareArms(part, contrast, options, draws));
    }

    public Comparison[] CompareArms(Assignment assignment, Contrast contrast, BootstrapOptions options, ArmDraws draws)
    {
        Analysis?[] sides = Array.ConvertAll(assignment.Arms, arm => Side(arm, draws, options));
        return [.. assignment.Arms[..^1].Select((arm, at) =>
        {
            var own = Comparison.Of(Name, (arm, sides[at]), (assignment.Arms[^1], sides[^1]), contrast);
            return assignment.HasUnits ? own : own with
            {
                Warnings = [.. own.Warnings, .. MissingUnits.WarningsOf(Name, Column, arm, assignment.Arms[^1])],
            };
        })];
    }

    private SampleAnalysis<T>? Side(Arm arm, ArmDraws draws, BootstrapOptions options)
    {
        draws = draws == ArmDraws.Tallied && Estimator.MayBeBuiltIn ? ArmDraws.Shared : draws;
        NonFiniteRows nonFinite = Estimator.NonFiniteWithoutNaN(options);
        if (arm.Bind([MethodImpl(Simd.Hot)] (row) => Column[row], Measure, nonFinite, draws) is not { } sample)
            return null;
        Estimator<T> own = Estimator.Admit(sample.Data);
        own.Validate(sample.Data, sample.Scheme);
        return new SampleAnalysis<T>(sample, own, Name).RequireRange();
    }
}
