namespace BootstrapStats;

/// <summary>The facts of a function of other estimates.</summary>
/// <param name="analysis">Gives the estimate.</param>
/// <param name="arguments">The estimates that the function reads.</param>
/// <param name="divisors">Those at whose zero it has a pole.</param>
/// <param name="isOfVector">Whether it is given all the components of a vector, and not one result.</param>
internal sealed class DerivedFacts(
    Analysis analysis, EstimateFacts[] arguments, IEnumerable<EstimateFacts> divisors, bool isOfVector)
    : EstimateFacts(analysis, 0, arguments)
{
    public override EstimateFacts[] Joined { get; } = isOfVector ? arguments : [];

    protected override Denominator? FindDenominator() =>
        divisors.Max(divisor => (double?)Math.Abs(divisor.StandardError / divisor.Estimate)) is { } noise
            ? new(noise, 0, 0, AreNonNegative: false)
            : null;

    // The quick error is that of an argument, and not of the function.
    protected override Leverage? FindLeverage() => base.FindLeverage() is { } least ? new(least.Units) : null;
}
