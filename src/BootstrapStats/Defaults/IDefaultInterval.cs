namespace BootstrapStats;

/// <summary>What a result needs of its default interval.</summary>
internal interface IDefaultInterval
{
    const double UsualLevel = 0.95;

    IntervalProcedure Procedure { get; }

    ConfidenceInterval Build(double level, IntervalOptions options);
}
