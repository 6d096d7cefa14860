namespace BootstrapStats;

/// <summary>
/// A monotone change of scale on which an interval is built, such as the logarithm of a positive quantity.
/// </summary>
public sealed class Transformation
{
    private readonly Func<double, double> forward;
    private readonly Func<double, double> inverse;
    private readonly Func<double, double> derivative;

    /// <summary>Creates a transformation, increasing or decreasing.</summary>
    /// <param name="name">The name that results print.</param>
    /// <param name="forward">From the statistic's scale to the new one.</param>
    /// <param name="inverse">From the new scale back.</param>
    /// <param name="derivative">
    /// The derivative of <paramref name="forward"/>, which carries standard errors over.
    /// </param>
    public Transformation(
        string name, Func<double, double> forward, Func<double, double> inverse, Func<double, double> derivative) =>
        (Name, this.forward, this.inverse, this.derivative) =
            (Check.Name(name), Check.NotNull(forward), Check.NotNull(inverse), Check.NotNull(derivative));

    /// <summary>The natural logarithm, for positive quantities.</summary>
    public static Transformation Log { get; } = new("log", Math.Log, Math.Exp, x => 1 / x);

    /// <summary>The log of the odds, for proportions.</summary>
    public static Transformation Logit { get; } =
        new("logit", p => Math.Log(p / (1 - p)), y => 1 / (1 + Math.Exp(-y)), p => 1 / (p * (1 - p)));

    /// <summary>Fisher's z, the inverse hyperbolic tangent, for correlations.</summary>
    public static Transformation FisherZ { get; } = new("Fisher's z", Math.Atanh, Math.Tanh, r => 1 / (1 - r * r));

    /// <summary>The name that results print.</summary>
    public string Name { get; }

    /// <summary>The name.</summary>
    public override string ToString() => Name;

    /// <summary>Null for the plain scale, and for an estimate on the edge of the other.</summary>
    internal static Transformation? Preferred(PreferredScale scale, double estimate) => scale switch
    {
        PreferredScale.Log when estimate > 0 => Log,
        PreferredScale.Logit when estimate is > 0 and < 1 => Logit,
        PreferredScale.FisherZ when Math.Abs(estimate) < 1 => FisherZ,
        _ => null,
    };

    internal double Forward(double value) => forward(value);

    internal bool IsDefinedAt(double value) =>
        double.IsFinite(forward(value)) && double.IsFinite(derivative(value)) && derivative(value) != 0;

    /// <summary>
    /// The distribution on the new scale, and the way back. A decreasing transformation is negated, so that order is
    /// kept.
    /// </summary>
    internal (BootstrapDistribution Distribution, Func<double, double> Back) Apply(
        BootstrapDistribution bootstrap, WarningList warnings)
    {
        double estimate = Defined(bootstrap.Estimate, "estimate");

        double sign = Math.Sign(derivative(estimate)), image = sign * forward(estimate);
        double[] original = bootstrap.Replicates.Values,
            moved = Array.ConvertAll(original, value => sign * forward(value));
        if (Elementwise.IndexOfNonFinite(moved) >= 0)
            PullIn(moved, original, estimate, image, warnings);

        BootstrapDistribution transformed = bootstrap with
        {
            Estimate = image,
            FindCentre = () => sign * forward(Defined(bootstrap.Centre, "centre")),
            Replicates = bootstrap.Replicates.With(moved),
            Resolution = bootstrap.Resolution * Math.Abs(derivative(estimate)),
            OwnError = () => bootstrap.OwnError() * Math.Abs(derivative(estimate)),
            ReplicateErrors =
                () => [.. bootstrap.ReplicateErrors().Select((error, b) => error * Math.Abs(derivative(original[b])))],
        };
        return (transformed, limit => inverse(sign * limit));
    }

    private double Defined(double value, string what) => IsDefinedAt(value) ? value : throw new ArgumentException(
        Invariant($"The transformation '{Name}' has no finite value or slope at the {what} {value}. ")
        + "Choose another Transformation, or none.");

    private void PullIn(double[] moved, double[] original, double estimate, double image, WarningList warnings)
    {
        double[] finite = [image, .. moved.Where(double.IsFinite)];
        (double least, double greatest) = Elementwise.Range(finite);
        warnings.Add(WarningCode.TransformationBoundary, Invariant(
            $"{moved.Length + 1 - finite.Length} resamples give a value on the edge of the {Name} scale, or "
            + $"beyond it. Each was counted as the most extreme of the others, so a limit may be off. Collect more "
            + $"data, or compare the interval with IntervalMethod.Percentile."));
        for (int b = 0; b < moved.Length; b++)
        {
            if (!double.IsFinite(moved[b]))
                moved[b] = double.IsInfinity(original[b]) ? original[b] : original[b] < estimate ? least : greatest;
        }
    }
}
