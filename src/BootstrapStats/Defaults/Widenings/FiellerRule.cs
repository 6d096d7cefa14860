namespace BootstrapStats;

/// <summary>Fieller's (1954) limits hold however weak the denominator is. Study: the audit's ratios.</summary>
internal sealed class FiellerRule : WideningRule
{
    /// <summary>A standard error over the size of the denominator.</summary>
    public const double Weak = 0.2;

    public override string When => "A denominator that can be zero or negative is under 5 standard errors from zero";

    public override string Sentence =>
        "The denominator may be close to zero, so the limits were widened to Fieller's, which are infinite if it "
        + "may be zero.";

    protected override string WhyUnbounded =>
        "The denominator may be zero, so the ratio could be of any size. Use a difference, or collect more data.";

    protected override Func<BootstrapDistribution, AdjustedLimit>? Widen(RunFacts facts, IntervalProcedure procedure) =>
        facts.Data is { Denominator: { Noise: > Weak } denominator, Size: { } size }
            ? Reaching(p => facts.Bootstrap.Estimate + Reach(denominator, StudentT.Quantile(p, size.DegreesOfFreedom)))
            : null;

    /// <summary>How far from the estimate the limit lies, for a signed multiple of the standard error.</summary>
    private static double Reach(Denominator denominator, double multiple)
    {
        double room = 1 - Math.Pow(multiple * denominator.Noise, 2), lean = multiple * denominator.Covariance;
        return room <= 0 ? denominator.AreNonNegative && multiple < 0 ? 0 : multiple * double.PositiveInfinity
            : denominator.AreNonNegative ? 0
            : multiple * denominator.Error * (Math.Sqrt(lean * lean + room) - lean) / room;
    }
}
