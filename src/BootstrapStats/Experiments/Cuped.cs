namespace BootstrapStats;

/// <summary>Brings a covariate into the comparisons of a mean, where the data can bear it.</summary>
internal static class Cuped
{
    /// <summary>In standard errors: chance passes it once in a thousand.</summary>
    private const double Imbalanced = 3.3;

    private const int FewSurprises = 10;

    /// <param name="plain">The comparisons without it.</param>
    /// <param name="arms">The treatments, and then the control.</param>
    /// <param name="column">The metric's value for each row.</param>
    /// <param name="covariate">The covariate of each row.</param>
    public static Comparison[] Adjust(Comparison[] plain, Arm[] arms, double[] column, double[] covariate)
    {
        // The limits that allow for unseen events hold only for the plain mean.
        if (plain.Any(own => own.Analysis?.FactsOf(0) is not { } facts || HasFewEvents(facts)))
            return Without(plain, "an arm has too few events to fit a slope");
        if (Elementwise.Range(covariate) is var (least, greatest) && RoundingTies.IsConstant(least, greatest))
            covariate = [.. Enumerable.Repeat(least, covariate.Length)];
        var all = new CovariateArms(
            Array.ConvertAll(arms, arm => arm.Bind(
                [MethodImpl(Simd.Hot)] (row) => (column[row], covariate[row]), Measure.Plain, NonFiniteRows.Dropped)!),
            Array.ConvertAll(arms, arm => arm.Stream));
        CovariateSums[] sums = all.Sums;
        if (HasFewSurprises(sums))
            return Without(plain, "it foretells all but a few values of an arm, whose error would rest on those few");
        Comparison[] adjusted = [.. plain.Select((own, at) =>
        {
            var analysis = new CovariateAnalysis(all, at, own.Analysis!, own.Contrast);
            return own with
            {
                Analysis = analysis,
                Values = analysis.ArmsOf(0)!.Value,
                Errors = analysis.ArmErrors(),
                UsesCovariate = true,
                Warnings = [.. own.Warnings, .. Imbalance(own.Metric, sums[at], sums[^1])],
            };
        })];
        return adjusted.All(IsInRange) ? adjusted : Without(plain, "it would move a mean out of its range");
    }

    private static bool HasFewEvents(EstimateFacts facts) =>
        MostlyZeroRule.LimitsOf(facts) is not null || new FewEventsRule().LimitsOf(facts).AreNeeded;

    /// <summary>
    /// Where nearly every row stays as it was, the rows that change are the events that count. A row is expected to
    /// keep its covariate or, in a share, to take the outcome that is nearer to its line.
    /// </summary>
    private static bool HasFewSurprises(CovariateSums[] arms)
    {
        Standardization scales = arms[0].Scales;
        double slope = scales.X.Scale / scales.Y.Scale * PooledLine.Of(arms).Slope;
        bool isShare = arms.All(arm => Array.TrueForAll(arm.Sample.Data.Rows, row => row.Y is 0 or 1));
        return arms.Any(arm =>
        {
            (double Y, double X)[] rows = arm.Sample.Data.Rows;
            double y = scales.Y.Mean(arm.Totals[CovariateSums.Y], rows.Length);
            double x = arm.CovariateMean;
            int surprises = rows
                .Where(row => isShare ? Math.Abs(row.Y - y - slope * (row.X - x)) >= 0.5 : row.Y != row.X)
                .Take(FewSurprises).Count();
            return surprises < FewSurprises && 2 * surprises < rows.Length;
        });
    }

    private static bool IsInRange(Comparison own) =>
        own.Analysis is { Estimates: [var estimate], Kind.Range: var range } && range.Contains(estimate)
        && (own.Contrast == Contrast.Difference || own.Values.Control > 0);

    private static Comparison[] Without(Comparison[] plain, string reason) => Array.ConvertAll(plain, own => own with
    {
        Warnings = [.. own.Warnings, new(WarningCode.UnsuitableCovariate,
            $"The covariate of '{own.Metric}' was not used, since {reason}. The row compares plain means, which "
            + $"is valid but less precise. Leave the covariate out, or collect more data.")],
    });

    private static BootstrapWarning[] Imbalance(string metric, CovariateSums treatment, CovariateSums control)
    {
        (double first, double second) = (treatment.CovariateMean, control.CovariateMean);
        double limit = StudentT.Quantile(
            Gaussian.Cdf(Imbalanced),
            Math.Min(
                treatment.Sample.Scheme.Information.DegreesOfFreedom, control.Sample.Scheme.Information.DegreesOfFreedom));
        double reach = limit * double.Hypot(treatment.CovariateError(), control.CovariateError())
            + Rounding.Of(Contrast.Difference.MagnitudeOf(first, second));
        return Math.Abs(first - second) <= reach
            ? []
            : [new(WarningCode.UnsuitableCovariate, Invariant(
                $"The covariate of '{metric}' averages {first:G4} here and "
                + $"{second:G4} in the control, which is more than chance. If the treatment moved it, "
                + $"the row is biased. Use one from before the experiment, and check the assignment."))];
    }
}
