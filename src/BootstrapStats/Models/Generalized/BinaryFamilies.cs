using MathNet.Numerics.Distributions;

namespace BootstrapStats;

/// <summary>A response that is an event, or the share of events in some trials.</summary>
internal abstract class BinaryFamily(string name) : Family(name)
{
    internal override bool HasTrials => true;

    internal override string? Objection(double response, bool hasWeights) =>
        response is 0 or 1 || (hasWeights && response is > 0 and < 1) ? null
            : "0 or 1. Recode it, or give shares from 0 to 1 with the numbers of trials in LinearModelOptions.Weights";

    internal override int SideOf(double response) => response == 0 ? -1 : response == 1 ? 1 : 0;

    internal override double Start(double response, double average) => 2 * response - 1;

    internal override double Draw(Random random, double mean, double weight, double dispersion)
    {
        double trials = Math.Round(weight), left = trials, events = 0;

        // The middle one of many uniform numbers is a beta variate, and settles half of them at once.
        while (left > 32)
        {
            double rank = Math.Ceiling(left / 2), middle = Beta.Sample(random, rank, left + 1 - rank);
            (events, left, mean) = middle < mean
                ? (events + rank, left - rank, (mean - middle) / (1 - middle))
                : (events, rank - 1, mean / middle);
        }

        for (; left > 0; left--)
            events += random.NextDouble() < mean ? 1 : 0;
        return events / trials;
    }
}

internal sealed class LogisticFamily() : BinaryFamily("logistic")
{
    internal override bool IsCanonical => true;

    internal override double Mean(double index) => index < -Antilogarithm.Limit ? 0 : 1 / (1 + Antilogarithm.Of(-index));

    [MethodImpl(Simd.Hot)]
    internal override void Means(ReadOnlySpan<double> index, Span<double> means)
    {
        Antilogarithm.Of(index, means);
        foreach (ref double odds in means)
            odds /= 1 + odds;
    }

    [MethodImpl(Simd.Hot)]
    internal override void Slopes(ReadOnlySpan<double> index, Span<double> slopes)
    {
        // The index stands in for a response, and the scores that it gives are overwritten.
        Antilogarithm.Of(index, slopes);
        Likelihoods.Logistic(index, slopes, slopes);
    }

    internal override double Bend(double index, double mean) => 1 - 2 * mean;

    internal override void Derivatives(
        ReadOnlySpan<double> index, ReadOnlySpan<double> response, Span<double> scores, Span<double> curvatures)
    {
        Antilogarithm.Of(index, curvatures);
        Likelihoods.Logistic(response, scores, curvatures);
    }
}

internal sealed class ProbitFamily() : BinaryFamily("probit")
{
    private const double PeakDensity = 0.3989422804014327;

    internal override double Mean(double index)
    {
        if (!(Math.Abs(index) < MillsRatio.Limit))
            return Math.Clamp(index, 0, 1);
        double tail = PeakDensity * Antilogarithm.Of(-0.5 * index * index) * MillsRatio.Of(Math.Abs(index));
        return index < 0 ? tail : 1 - tail;
    }

    [MethodImpl(Simd.Hot)]
    internal override void Slopes(ReadOnlySpan<double> index, Span<double> slopes)
    {
        Elementwise.Multiply(index, index, slopes);
        Elementwise.ShiftAndScale(slopes, 0, -0.5, slopes);
        Antilogarithm.Of(slopes, slopes);
        Elementwise.ShiftAndScale(slopes, 0, PeakDensity, slopes);
    }

    internal override double Bend(double index, double mean) => -index;

    [MethodImpl(Simd.Hot)]
    internal override void Information(ReadOnlySpan<double> index, Span<double> information)
    {
        Slopes(index, information);
        for (int row = 0; row < index.Length; row++)
        {
            (double up, double down) = Hazards(index[row], information[row]);
            information[row] = up * down;
        }
    }

    [MethodImpl(Simd.Hot)]
    internal override void Derivatives(
        ReadOnlySpan<double> index, ReadOnlySpan<double> response, Span<double> scores, Span<double> curvatures)
    {
        Slopes(index, curvatures);
        for (int row = 0; row < index.Length; row++)
        {
            double y = response[row], z = Math.Clamp(index[row], -MillsRatio.Limit, MillsRatio.Limit);
            (double up, double down) = Hazards(z, curvatures[row]);
            scores[row] = y * up - (1 - y) * down;
            curvatures[row] = y * up * (up + z) + (1 - y) * down * (down - z);
        }
    }

    /// <summary>The density over the probability of an event, and over that of none.</summary>
    [MethodImpl(Simd.Inline)]
    private static (double Up, double Down) Hazards(double index, double density)
    {
        double size = Math.Abs(index), ratio = MillsRatio.Of(size < MillsRatio.Limit ? size : MillsRatio.Limit);
        double likely = density / (1 - density * ratio), unlikely = 1 / ratio;
        return index < 0 ? (unlikely, likely) : (likely, unlikely);
    }
}
