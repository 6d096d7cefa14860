namespace BootstrapStats;

/// <summary>
/// One number computed from two independent samples of numbers, such as <see cref="Statistic.CohensD"/>.
/// </summary>
public sealed class TwoSampleStatistic
{
    internal TwoSampleStatistic(string name) => Name = name;

    /// <summary>The name that results print.</summary>
    public string Name { get; }

    /// <summary>The name.</summary>
    public override string ToString() => Name;
}
