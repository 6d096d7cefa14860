namespace BootstrapStats;

/// <summary>Whether any of many models has a lower expected loss than a benchmark, and which.</summary>
public sealed class BenchmarkComparison : ModelComparisonResult
{
    private const double UsualLevel = 0.05;

    private readonly SuperiorAbility test;

    private BenchmarkComparison(
        LossResamples resamples, bool isCorrected, SuperiorAbility test, ImmutableArray<BootstrapWarning> warnings)
        : base(resamples, isCorrected, test.Stepdown, warnings, UsualLevel) => this.test = test;

    /// <summary>
    /// The consistent p-value of Hansen's studentized SPA test, whose null is that no model is better than the
    /// benchmark. It is 1 if none has a lower mean loss.
    /// </summary>
    public double PValue => test.Stepdown.Min();

    /// <summary>A lower bound of the p-value, which takes every model that did worse to be worse.</summary>
    public double LowerPValue => test.Lower;

    /// <summary>An upper bound of the p-value, which takes every model to be as good as the benchmark.</summary>
    public double UpperPValue => test.Upper;

    /// <summary>White's Reality Check. It is not studentized, so poor and erratic models weaken it.</summary>
    public double RealityCheckPValue => test.RealityCheck;

    /// <summary>The mean loss of the benchmark.</summary>
    public double BenchmarkMeanLoss => Resamples.Means[^1];

    /// <summary>The models that StepM finds better than the benchmark, from the lowest mean loss.</summary>
    /// <param name="alpha">The chance of naming any model wrongly, strictly between 0 and 1.</param>
    public ImmutableArray<string> Better(double alpha = 0.05)
    {
        Check.That(alpha, alpha is > 0 and < 1, "strictly between 0 and 1; for 5%, pass 0.05");
        return [.. Ranked.Where(name => Rejects(PValues[name], alpha))];
    }

    /// <summary>
    /// The tests as published, on the same resamples. They take the standard errors as known, and so reject too often
    /// on a short or persistent series.
    /// </summary>
    public BenchmarkComparison Uncorrected() => Of(Resamples, isCorrected: false);

    internal static BenchmarkComparison Of(LossResamples resamples, bool isCorrected)
    {
        var correction = new GapCorrection(resamples, isCorrected, resamples.Table.Names.Length);
        var test = new SuperiorAbility(resamples, correction);
        return new(resamples, isCorrected, test, correction.Warnings);
    }

    internal override Report ToReport(NumberStyle style)
    {
        double[] errors = [.. test.Gaps.Select(gap => gap.Error)];
        ColumnStyle losses = new(style, Resamples.Means, errors), gains = new(style, errors, errors);
        string P(double p) => TableCell.PValue(style, p).Text;
        ReportRow Row(string name, LossGap gap) => new(
            name, losses.Cell(MeanLosses[name]), gains.Cell(gap.Mean), gains.Cell(gap.Error),
            TableCell.PValue(style, PValues[name]), Rejects(PValues[name], UsualLevel) ? "better" : "");
        return new(
            $"SPA p-value {P(PValue)} (lower {P(LowerPValue)}, upper {P(UpperPValue)}), Reality Check "
            + $"{P(RealityCheckPValue)}: {Source(style)}",
            ["", "Mean loss", "Gain", "Std. error", "StepM p-value", "At 5%"],
            [
                new("(benchmark)", losses.Cell(BenchmarkMeanLoss), "", "", "", ""),
                .. Ranked.Select(name => Row(name, test.Gaps[Names.IndexOf(name)])),
            ],
            Warnings)
        {
            Seed = Seed,
            Values =
            [
                ("SPA p-value", PValue), ("Lower p-value", LowerPValue), ("Upper p-value", UpperPValue),
                ("Reality Check p-value", RealityCheckPValue),
            ],
        };
    }
}
