namespace BootstrapStats;

/// <summary>Pearson's test of the numbers of units against the planned split, in all and in each segment.</summary>
internal sealed class SampleRatio
{
    /// <summary>Strict, since every experiment is checked and a false alarm stops one.</summary>
    private const double Alarm = 0.001;

    public SampleRatio(Assignment assignment, (string Name, double Share)[] plan, double alarm = Alarm)
    {
        int[] counts =
            Array.ConvertAll(plan, part => assignment.Arms.FirstOrDefault(arm => arm.Name == part.Name)?.CountUnits() ?? 0);
        double scale = counts.Sum() / plan.Sum(part => part.Share);
        double[] expected = Array.ConvertAll(plan, part => scale * part.Share);
        double statistic = counts.Zip(expected, (seen, mean) => (seen - mean) * (seen - mean) / mean).Sum();
        PValue = ChiSquare.UpperTail(statistic, plan.Length - 1);
        string parts = string.Join(
            "; ", plan.Select((part, at) => Invariant($"{part.Name} has {counts[at]:N0} for {expected[at]:N0}")));
        string where = assignment.Segment is null ? "" : $" in segment '{assignment.Segment}'";
        Warnings = PValue >= alarm
            ? [.. assignment.Segments.SelectMany(
                own => new SampleRatio(own, plan, alarm / assignment.Segments.Length).Warnings)]
            : [new(WarningCode.SampleRatioMismatch, Invariant(
                $"The arms{where} do not have the units that were planned ({parts}; p = {PValue:G2}), so they may differ "
                + $"in more than the treatment. Look for a fault in assignment or logging before you trust any row."))];
    }

    public double PValue { get; }

    public BootstrapWarning[] Warnings { get; }
}
