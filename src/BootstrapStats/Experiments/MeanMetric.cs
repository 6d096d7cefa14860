namespace BootstrapStats;

/// <summary>What a mean is taken of.</summary>
internal enum Averaged
{
    Rows,

    /// <summary>The total of each unit.</summary>
    UnitTotals,

    /// <summary>Whether each unit has any event.</summary>
    UnitEvents,
}

/// <summary>The mean of a value of each row or unit, with or without a covariate and a cap.</summary>
internal sealed record MeanMetric(string Name, double[] Column, Measure Measure, double[]? Covariate, Averaged Over)
    : Metric(Name)
{
    /// <summary>The quantile that larger values are cut to.</summary>
    public double? CapQuantile { get; init; }

    public override Comparison[] Compare(
        Assignment assignment, Contrast contrast, BootstrapOptions options, ArmDraws draws)
    {
        RequireUsable(Column, Statistic.Mean.Estimator, options);
        if (Over != Averaged.Rows && assignment.UnitOf is not null)
            return ByUnit(assignment).Compare(assignment.OfUnits(), contrast, options, draws);

        // Comparisons copy their values, so each segment can cap its own rows of this one column.
        double[] column = CapQuantile is null ? Column : [.. Column];
        var mean = new StatisticMetric<double>(Name, column, Measure, Statistic.Mean.Estimator);
        return InEachSegment(assignment, part =>
        {
            double? cap = CapQuantile is { } quantile ? Cap(part, quantile, column) : null;
            Comparison[] plain = mean.CompareArms(part, contrast, options, draws);
            return Array.ConvertAll(
                Covariate is null ? plain : Cuped.Adjust(plain, part.Arms, column, Covariate),
                own => own with { Cap = cap });
        });
    }

    /// <summary>One for all arms, of the positive values: where few units buy, a quantile of them all could be 0.</summary>
    private double? Cap(Assignment part, double quantile, double[] target)
    {
        int[] rows =
            [.. part.Arms.SelectMany(arm => arm.Rows).Where(row => Column[row] is > 0 and < double.PositiveInfinity)];
        if (rows.Length == 0)
            return null;
        double cap = Statistic.Quantile(quantile).Evaluate(Array.ConvertAll(rows, row => Column[row]));
        Array.ForEach(rows, row => target[row] = Math.Min(Column[row], cap));
        return cap;
    }

    private MeanMetric ByUnit(Assignment assignment)
    {
        double[] totals = assignment.TotalByUnit(Column), sizes = assignment.TotalByUnit(Array.ConvertAll(Column, _ => 1.0));
        return this with
        {
            Column = Over == Averaged.UnitEvents ? Array.ConvertAll(totals, events => Math.Min(events, 1)) : totals,
            Measure = Over == Averaged.UnitTotals && Measure == Measure.Events ? Measure.Plain : Measure,
            Covariate = Covariate is null ? null
                : [.. assignment.TotalByUnit(Covariate).Zip(sizes, (sum, size) => sum / size)],
            Over = Averaged.Rows,
        };
    }
}
