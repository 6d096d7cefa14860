namespace BootstrapStats;

/// <summary>The distribution of a <see cref="GeneralizedLinearModel"/>'s response, and the link to its mean.</summary>
public abstract class Family
{
    private readonly string name;

    private protected Family(string name) => this.name = name;

    /// <summary>
    /// For a response of 0 or 1, or for shares with the numbers of trials as weights. Coefficients are log odds ratios.
    /// </summary>
    public static Family Logistic { get; } = new LogisticFamily();

    /// <summary>As <see cref="Logistic"/>, with the normal distribution function for the probability.</summary>
    public static Family Probit { get; } = new ProbitFamily();

    /// <summary>For counts, or any response that is not negative. Coefficients are log ratios of means.</summary>
    public static Family Poisson { get; } = new PoissonFamily();

    /// <summary>
    /// For positive amounts whose spread grows with their mean. Coefficients are log ratios of means, as with R's
    /// <c>Gamma(link = "log")</c>.
    /// </summary>
    public static Family Gamma { get; } = new GammaFamily();

    /// <summary>Whether it counts events, so that the mean settles the variance.</summary>
    internal virtual bool IsDiscrete => true;

    /// <summary>Whether a weight is a number of trials.</summary>
    internal virtual bool HasTrials => false;

    internal virtual StatisticKind Kind => new StatisticKind.Coefficient();

    /// <summary>Whether the curvature is its own expectation, whatever the response.</summary>
    internal virtual bool IsCanonical => false;

    /// <summary>The name.</summary>
    public override string ToString() => name;

    /// <summary>Whether a row can hold many events, as a count or a share of several trials does.</summary>
    internal bool CountsEvents(bool hasWeights) => IsDiscrete && (hasWeights || !HasTrials);

    /// <summary>What a response should be instead, or null if it is in range.</summary>
    internal abstract string? Objection(double response, bool hasWeights);

    /// <summary>The sign of the infinite index that would fit a response exactly, or 0 if a finite one does.</summary>
    internal abstract int SideOf(double response);

    /// <summary>A rough index for a row, from its response and the average response.</summary>
    internal abstract double Start(double response, double average);

    /// <summary>The mean at an index, which may be infinite.</summary>
    internal abstract double Mean(double index);

    internal virtual void Means(ReadOnlySpan<double> index, Span<double> means)
    {
        for (int row = 0; row < index.Length; row++)
            means[row] = Mean(index[row]);
    }

    /// <summary>The derivative of the mean.</summary>
    internal abstract void Slopes(ReadOnlySpan<double> index, Span<double> slopes);

    /// <summary>The second derivative of the mean over the first.</summary>
    internal abstract double Bend(double index, double mean);

    /// <summary>The expected curvature, which for a canonical link is the slope.</summary>
    internal virtual void Information(ReadOnlySpan<double> index, Span<double> information) =>
        Slopes(index, information);

    /// <summary>The first derivative of each row's log likelihood, and minus the second.</summary>
    internal abstract void Derivatives(
        ReadOnlySpan<double> index, ReadOnlySpan<double> response, Span<double> scores, Span<double> curvatures);

    /// <summary>The average of as many responses as the weight says.</summary>
    internal abstract double Draw(Random random, double mean, double weight, double dispersion);
}
