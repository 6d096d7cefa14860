using Distributions = MathNet.Numerics.Distributions;

namespace BootstrapStats;

/// <summary>A mean that is the exponential of the index.</summary>
internal abstract class LogFamily(string name) : Family(name)
{
    internal override StatisticKind Kind => new StatisticKind.LogLinearCoefficient();

    internal override double Start(double response, double average) =>
        Logarithm.Of(Math.Max(1e-300, 0.9 * response + 0.1 * average));

    internal override double Mean(double index) =>
        index < -Antilogarithm.Limit ? 0 : index > Antilogarithm.Limit ? double.PositiveInfinity : Antilogarithm.Of(index);

    internal override void Means(ReadOnlySpan<double> index, Span<double> means) => Antilogarithm.Of(index, means);

    internal override void Slopes(ReadOnlySpan<double> index, Span<double> slopes) => Antilogarithm.Of(index, slopes);

    internal override double Bend(double index, double mean) => 1;
}

internal sealed class PoissonFamily() : LogFamily("Poisson")
{
    // Beyond it a count may not fit in an int, and is as good as normal.
    private const double LargestMean = 1e9;

    internal override bool IsCanonical => true;

    internal override string? Objection(double response, bool hasWeights) =>
        response >= 0 ? null : "0 or more. Correct it, or use LinearModel";

    internal override int SideOf(double response) => response == 0 ? -1 : 0;

    internal override void Derivatives(
        ReadOnlySpan<double> index, ReadOnlySpan<double> response, Span<double> scores, Span<double> curvatures)
    {
        Antilogarithm.Of(index, curvatures);
        response.CopyTo(scores);
        Elementwise.AddScaled(curvatures, -1, scores);
    }

    /// <summary>With a dispersion above 1 the rate is itself drawn, which gives a negative binomial count.</summary>
    internal override double Draw(Random random, double mean, double weight, double dispersion)
    {
        double rate = mean * weight;
        if (dispersion > 1 && rate > 0)
            rate = (dispersion - 1) * Distributions.Gamma.Sample(random, rate / (dispersion - 1), 1);
        return (rate > LargestMean ? Math.Round(Distributions.Normal.Sample(random, rate, Math.Sqrt(rate)))
            : rate > 0 ? Distributions.Poisson.Sample(random, rate)
            : 0) / weight;
    }
}

internal sealed class GammaFamily() : LogFamily("gamma")
{
    internal override bool IsDiscrete => false;

    internal override string? Objection(double response, bool hasWeights) =>
        response > 0 ? null : "above 0. Correct it, or use Family.Poisson, which takes amounts with zeros";

    internal override int SideOf(double response) => 0;

    internal override void Information(ReadOnlySpan<double> index, Span<double> information) => information.Fill(1);

    internal override void Derivatives(
        ReadOnlySpan<double> index, ReadOnlySpan<double> response, Span<double> scores, Span<double> curvatures)
    {
        Elementwise.ShiftAndScale(index, 0, -1, curvatures);
        Antilogarithm.Of(curvatures, curvatures);
        Elementwise.Multiply(curvatures, response, curvatures);
        Elementwise.ShiftAndScale(curvatures, -1, 1, scores);
    }

    internal override double Draw(Random random, double mean, double weight, double dispersion) =>
        weight / dispersion is var shape && double.IsFinite(shape)
            ? Math.Max(1e-300, mean * Distributions.Gamma.Sample(random, shape, shape))
            : mean;
}
