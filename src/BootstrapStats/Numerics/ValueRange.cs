namespace BootstrapStats;

/// <summary>The values that a quantity can take, ends included.</summary>
internal readonly record struct ValueRange(double Least, double Greatest)
{
    public static ValueRange All => new(double.NegativeInfinity, double.PositiveInfinity);

    public static ValueRange NonNegative => new(0, double.PositiveInfinity);

    public static ValueRange ZeroToOne => new(0, 1);

    public static ValueRange MinusOneToOne => new(-1, 1);

    public bool Contains(double value) => value >= Least && value <= Greatest;

    public double Clamp(double value) => Math.Clamp(value, Least, Greatest);

    public ValueRange Intersect(ValueRange other) =>
        new(Math.Max(Least, other.Least), Math.Min(Greatest, other.Greatest));

    /// <summary>The range of a positive multiple.</summary>
    public ValueRange Times(double factor) => new(factor * Least, factor * Greatest);
}
