namespace BootstrapStats;

/// <summary>
/// One number computed from two independent samples of numbers, such as <see cref="Statistic.CohensD"/>.
/// </summary>
public sealed class TwoSampleStatistic
{
    internal TwoSampleStatistic(string name, ValueRange range) => (Name, Range) = (name, range);

    /// <summary>The name that results print.</summary>
    public string Name { get; }

    internal ValueRange Range { get; }

    /// <inheritdoc cref="Statistic{T}.WithRange"/>
    public TwoSampleStatistic WithRange(double least, double greatest) =>
        new(Name, Range.Intersect(DeclaredRanges.Of(least, greatest)));

    /// <summary>The name.</summary>
    public override string ToString() => Name;
}
