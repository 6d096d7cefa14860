namespace BootstrapStats;

internal sealed class NormalMethod() : IntervalMethod("normal")
{
    protected internal override double Limit(IntervalContext context, double probability)
    {
        double multiplier = context.Options.StudentT
            ? StudentT.Quantile(probability, context.Size.DegreesOfFreedom)
            : Gaussian.Quantile(probability);
        return context.Estimate - (context.Options.SubtractBias ? context.Bias : 0)
            + multiplier * context.StandardError;
    }
}
