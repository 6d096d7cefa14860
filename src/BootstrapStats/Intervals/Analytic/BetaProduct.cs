namespace BootstrapStats;

/// <summary>
/// A share that is built from independent beta variables, taken as beta itself by its first two moments.
/// </summary>
internal readonly record struct BetaProduct(double Mean, double Variance)
{
    public static BetaProduct One => new(1, 0);

    /// <summary>Times a beta variable with these parameters, which is 1 if there are no events.</summary>
    public BetaProduct Times(double spared, double events)
    {
        if (events == 0)
        {
            return this;
        }

        double all = spared + events, mean = spared / all, variance = mean * (events / all) / (all + 1);
        return new(Mean * mean, Variance * (variance + mean * mean) + variance * Mean * Mean);
    }

    public BetaProduct Plus(double constant) => this with { Mean = Mean + constant };

    public double Quantile(double probability)
    {
        double size = Mean * (1 - Mean) / Variance - 1;
        return size > 0 && double.IsFinite(size)
            ? BetaLaw.Quantile(probability, Mean * size, (1 - Mean) * size)
            : Math.Clamp(Mean, 0, 1);
    }
}
