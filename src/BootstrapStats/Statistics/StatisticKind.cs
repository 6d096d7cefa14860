namespace BootstrapStats;

/// <summary>
/// What a statistic is, on some data: one of the nested kinds, with the values that it can take. All else that the
/// default interval asks of a statistic follows from that.
/// </summary>
internal abstract record StatisticKind(ValueRange Range)
{
    /// <summary>The kind of each side, in a comparison. Otherwise this one.</summary>
    public StatisticKind OfSides => this is Comparison comparison ? comparison.Sides : this;

    public PreferredScale Scale => this switch
    {
        Correlation or RankCorrelation or Score { IsSigned: true } => PreferredScale.FisherZ,
        Score or Survival => PreferredScale.Logit,
        GeometricMean => PreferredScale.Log,
        _ => PreferredScale.Plain,
    };

    /// <summary>Whether it is in the units of the data, and moves with it.</summary>
    public bool IsLocation => this is (Mean and not Accuracy) or Quantile or RobustLocation or TailMean;

    public bool HasUnitsOfData =>
        IsLocation || this is GeometricMean or StandardDeviation or RobustSpread or SurvivalQuantile or RestrictedMean;

    /// <summary>Whether a few wild values cannot move it far.</summary>
    public bool IsRobust => OfSides
        is Quantile or RobustLocation or RobustSpread or RankCorrelation or Score or Censored or CurvePoint or Path;

    /// <summary>Whether its rows are (actual, predicted).</summary>
    public bool IsMetric => OfSides is Accuracy or (Score and not Agreement) or Loss or ExplainedVariance;

    /// <summary>Whether it is a quantile, of plain or censored values.</summary>
    public bool IsQuantile => OfSides is Quantile or SurvivalQuantile;

    /// <summary>Whether it is a fit that moves in jumps, so that a jackknife says little about it.</summary>
    public bool IsStepwise => OfSides is SurvivalQuantile or StepwiseFit;

    /// <summary>
    /// The kind of an average of some values. It is a share if they are zeros and one positive number, such as 1 or 100.
    /// </summary>
    public static Mean OfMean(IEnumerable<double> values)
    {
        (double size, bool hasZero) = (0, false);
        foreach (double value in values)
        {
            if (value != 0 && (value < 0 || (size != 0 && value != size)))
                return new(ValueRange.All);
            (size, hasZero) = (Math.Max(size, value), hasZero || value == 0);
        }

        return size == 0 ? new Share(null) : hasZero || size == 1 ? new Share(size) : new Mean(ValueRange.All);
    }

    /// <summary>The kind under a declared range, which may show that what look like events are amounts.</summary>
    public StatisticKind Within(ValueRange declared)
    {
        bool goesHigher = declared.Greatest > Range.Greatest
            && (double.IsFinite(declared.Greatest) || declared.Least >= Range.Greatest);
        StatisticKind kind = this is not Share share || this is Accuracy || !goesHigher ? this
            : share.EventSize is null && declared.Least <= 0
                ? share with { EventSize = declared.Greatest / share.Multiple, Range = new(0, declared.Greatest) }
            : OfAmounts();
        return kind with { Range = kind.Range.Intersect(declared) };
    }

    /// <summary>The kind of a positive multiple.</summary>
    public virtual StatisticKind Times(double factor) => this with { Range = Range.Times(factor) };

    /// <summary>The kind of a total over so many rows. Resampled clusters may hold more, so it has no ceiling.</summary>
    public StatisticKind SummedOver(long rows) => this is Mean
        ? Times(rows) with { Range = Range with { Greatest = double.PositiveInfinity } }
        : this;

    /// <summary>The kind where the values are known to be amounts, even if they look like events.</summary>
    public StatisticKind OfAmounts() =>
        this is Share ? new Mean(ValueRange.All) : this is RobustLocation ? new RobustLocation(ValueRange.All) : this;

    /// <summary>The kind of any function of it, of which little is left.</summary>
    public StatisticKind UnderFunction() => OfSides is Path ? new Path { Range = ValueRange.All }
        : IsStepwise ? new StepwiseFit()
        : this is Supplied ? this
        : new Unknown();

    /// <summary>The kind of a contrast with a baseline, which is the same statistic of other data.</summary>
    public Comparison Against(StatisticKind baseline, Contrast contrast)
    {
        ValueRange first = ((this as Share)?.Beside(baseline) ?? this).Range;
        ValueRange second = ((baseline as Share)?.Beside(this) ?? baseline).Range;
        return new(this, contrast switch
        {
            Contrast.Difference => new(first.Least - second.Greatest, first.Greatest - second.Least),
            _ when first.Least < 0 || second.Least < 0 => ValueRange.All,
            _ => ValueRange.NonNegative with { Least = contrast.Of(0, 1) },
        });
    }

    /// <summary>A user's function.</summary>
    public record Unknown() : StatisticKind(ValueRange.All);

    /// <summary>A user's function of means.</summary>
    public sealed record FunctionOfMeans : Unknown;

    /// <summary>Known only by replicates that were made elsewhere.</summary>
    public sealed record Supplied() : StatisticKind(ValueRange.All);

    /// <summary>A function of sums with no rules of its own, such as a ratio or an autocorrelation.</summary>
    public sealed record FunctionOfSums(ValueRange Range) : StatisticKind(Range);

    /// <summary>The mean of the rows, or a multiple of it such as a percentage or a sum.</summary>
    public record Mean(ValueRange Range) : StatisticKind(Range)
    {
        public double Multiple { get; init; } = 1;

        /// <summary>The weight of each row, where they have them.</summary>
        public double[]? Weights { get; init; }

        public override StatisticKind Times(double factor) =>
            this with { Range = Range.Times(factor), Multiple = factor * Multiple };
    }

    /// <summary>A mean of rows that are either events or not.</summary>
    /// <param name="EventSize">The value of an event. Where there is none to show it, it is taken to be 1.</param>
    public record Share(double? EventSize) : Mean(new ValueRange(0, EventSize ?? 1))
    {
        /// <summary>Its value if every row were an event.</summary>
        public double Whole => Multiple * (EventSize ?? 1);

        /// <summary>A share with no events takes their size from the one that it is compared with.</summary>
        public Share Beside(StatisticKind other) => EventSize is null && other is Share { EventSize: { } size }
            ? this with { EventSize = size, Range = Range.Times(size) }
            : this;
    }

    /// <summary>The share of predictions that are right.</summary>
    public sealed record Accuracy() : Share(1);

    public sealed record Quantile(double Probability, double[]? Weights = null) : StatisticKind(ValueRange.All);

    /// <summary>A trimmed mean, or several quantiles at once.</summary>
    public sealed record RobustLocation(ValueRange Range) : StatisticKind(Range)
    {
        /// <summary>Whether the rows are events or not, as its own range shows before any is declared.</summary>
        public bool IsOfEvents { get; } = Range.Least == 0;
    }

    public sealed record GeometricMean() : StatisticKind(ValueRange.NonNegative);

    /// <summary>An expected shortfall, over a tail that holds this share of the rows.</summary>
    public sealed record TailMean(double ShareOfRows) : StatisticKind(ValueRange.All);

    /// <summary>A measure that has no units and leans on the tails, such as a skewness or a Gini coefficient.</summary>
    public record Shape(ValueRange Range) : StatisticKind(Range);

    /// <summary>A skewness, whose power is 3, or a kurtosis.</summary>
    public sealed record StandardizedMoment(int Power, ValueRange Range) : Shape(Range);

    /// <summary>A distance between quantiles.</summary>
    public sealed record RobustSpread() : StatisticKind(ValueRange.NonNegative);

    public record Spread() : StatisticKind(ValueRange.NonNegative);

    public sealed record StandardDeviation : Spread;

    /// <summary>Pearson's.</summary>
    public sealed record Correlation() : StatisticKind(ValueRange.MinusOneToOne);

    public sealed record RankCorrelation() : StatisticKind(ValueRange.MinusOneToOne);

    /// <summary>A classifier's score, which is 1 at best.</summary>
    public record Score(ValueRange Range) : StatisticKind(Range)
    {
        /// <summary>Whether it runs from −1, as its own range shows before any is declared.</summary>
        public bool IsSigned { get; } = Range.Least < 0;
    }

    /// <summary>A score of two raters, neither of whom has the actual class.</summary>
    public sealed record Agreement() : Score(ValueRange.MinusOneToOne);

    /// <summary>A mean loss of predictions.</summary>
    /// <param name="LeastMistake">For probabilities, the least loss of a row that favours the wrong class.</param>
    public sealed record Loss(double? LeastMistake = null) : StatisticKind(ValueRange.NonNegative);

    /// <summary>R².</summary>
    public sealed record ExplainedVariance() : StatisticKind(ValueRange.All with { Greatest = 1 });

    /// <summary>A statistic of rows that are (time, event).</summary>
    public abstract record Censored(ValueRange Range) : StatisticKind(Range);

    public sealed record Survival() : Censored(ValueRange.ZeroToOne);

    public sealed record SurvivalQuantile(double Probability) : Censored(ValueRange.NonNegative);

    public sealed record RestrictedMean(double Horizon) : Censored(new ValueRange(0, Horizon));

    /// <summary>A point of a ROC or survival curve.</summary>
    public sealed record CurvePoint() : StatisticKind(ValueRange.ZeroToOne);

    /// <summary>It describes one path of a series, and so estimates nothing that more rows would settle.</summary>
    public sealed record Path() : StatisticKind(ValueRange.ZeroToOne);

    /// <summary>A combination of a model's coefficients.</summary>
    public record Coefficient() : StatisticKind(ValueRange.All);

    /// <summary>The same for a model of counts or amounts, whose errors have a long tail by nature.</summary>
    public sealed record LogLinearCoefficient : Coefficient;

    /// <summary>The same for an autoregression, whose estimates are biased by nature.</summary>
    public sealed record AutoregressiveCoefficient : Coefficient;

    /// <summary>What comes of a quantile regression, or of a quantile of censored times.</summary>
    public sealed record StepwiseFit() : StatisticKind(ValueRange.All);

    /// <summary>A difference, ratio or relative change.</summary>
    public record Comparison(StatisticKind Sides, ValueRange Range) : StatisticKind(Range);

    /// <summary>A comparison of means, less what a covariate explains.</summary>
    public sealed record AdjustedComparison(StatisticKind Sides, ValueRange Range) : Comparison(Sides, Range);

    /// <summary>Cohen's d.</summary>
    public sealed record StandardizedDifference() : StatisticKind(ValueRange.All);
}
