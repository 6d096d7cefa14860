namespace BootstrapStats;

/// <summary>The models that cannot be told from the best one.</summary>
public sealed class ModelConfidenceSet : ModelComparisonResult
{
    private ModelConfidenceSet(
        LossResamples resamples, bool isCorrected, double[] pValues, ImmutableArray<BootstrapWarning> warnings,
        double level)
        : base(resamples, isCorrected, pValues, warnings, 1 - level)
    {
        Level = level;
        Included = [.. Ranked.Where(name => !Rejects(PValues[name], 1 - level))];
        Excluded = [.. Ranked.Except(Included)];
    }

    /// <summary>The chance that the set holds every model with the lowest expected loss.</summary>
    public double Level { get; }

    /// <summary>The one or more models whose p-values are above 1 − level, from the lowest mean loss.</summary>
    public ImmutableArray<string> Included { get; }

    /// <summary>The other models, from the lowest mean loss.</summary>
    public ImmutableArray<string> Excluded { get; }

    /// <summary>
    /// The set as published, on the same resamples. It takes the standard errors as known, and so is too small on a
    /// short or persistent series.
    /// </summary>
    public ModelConfidenceSet Uncorrected() => Resamples.Options.Read(() => Of(Resamples, Level, isCorrected: false));

    internal static ModelConfidenceSet Of(LossResamples resamples, double level, bool isCorrected)
    {
        double models = resamples.Table.Names.Length;
        var correction = new GapCorrection(resamples, isCorrected, models * (models - 1) / 2);
        double[] pValues = ModelElimination.PValues(resamples, correction);
        return new(resamples, isCorrected, pValues, correction.Warnings, level);
    }

    internal override Report ToReport(NumberStyle style)
    {
        int best = Names.IndexOf(Ranked.First());
        double[] scratch = new double[ReplicateCount],
            errors = [.. Names.Select((_, model) => Resamples.Gap(model, best, scratch).Error)];
        var losses = new ColumnStyle(style, Resamples.Means, errors);
        ReportRow Row(string name) => new(
            name, losses.Cell(MeanLosses[name]), TableCell.PValue(style, PValues[name]),
            Included.Contains(name) ? "yes" : "no");
        return new(
            $"{style.Percent(Level)} model confidence set: {Source(style)}",
            ["", "Mean loss", "MCS p-value", "Included"], Ranked.Select(Row), Warnings)
        { Seed = Seed };
    }
}
