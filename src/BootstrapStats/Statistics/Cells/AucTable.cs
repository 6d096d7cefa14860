namespace BootstrapStats;

/// <summary>
/// The area under the ROC curve. A level is a run of negatives and the run of positives above it, or one tie.
/// </summary>
internal sealed class AucTable((double, double)[] rows) : ScoreTable(
    rows, static (below, own) => own != Classes.Both && (below == own || below == Classes.Negative))
{
    /// <summary>With fewer rows than this out of order, resamples often lack them all.</summary>
    private const int Few = 10;

    private const int SmallClass = 20;

    [MethodImpl(Simd.Hot)]
    public override double Evaluate(
        ReadOnlySpan<double> weights, Span<double> influences, bool wantsInfluences, Span<double> work)
    {
        ReadOnlySpan<double> ties = Ties, negative = weights[..ties.Length],
            positive = weights.Slice(ties.Length, ties.Length);
        Span<double> ofNegative = influences[..ties.Length], ofPositive = influences.Slice(ties.Length, ties.Length);
        double negatives = 0, positives = 0;

        // For each row, the weight of the other class that lies below it.
        for (int level = 0; level < ties.Length; level++)
        {
            negatives += negative[level];
            ofPositive[level] = negatives - ties[level] * negative[level];
            ofNegative[level] = positives + ties[level] * positive[level];
            positives += positive[level];
        }

        double right = Sums.Weighted(positive, ofPositive), wrong = Sums.Weighted(negative, ofNegative);
        double pairs = right + wrong;
        if (wantsInfluences)
        {
            Elementwise.ShiftAndScale(ofPositive, -right / positives, 1 / pairs, ofPositive);
            Elementwise.ShiftAndScale(ofNegative, -wrong / negatives, -1 / pairs, ofNegative);
        }

        return right / pairs;
    }

    /// <summary>DeLong's variance divides by each class's size less 1, in place of the sample's.</summary>
    public override void CorrectInplace(ReadOnlySpan<double> weights, Span<double> influences)
    {
        static double Bessel(double count) => count / Math.Max(1, count - 1);
        (double negatives, double positives) = (Sums.Of(weights[..Levels]), Sums.Of(weights[Levels..]));
        double all = Bessel(negatives + positives);
        Elementwise.ShiftAndScale(influences[..Levels], 0, Math.Sqrt(Bessel(negatives) / all), influences[..Levels]);
        Elementwise.ShiftAndScale(influences[Levels..], 0, Math.Sqrt(Bessel(positives) / all), influences[Levels..]);
    }

    /// <summary>The trials are those of Newcombe's (2006) model variance, where it is greatest.</summary>
    public override ShareForm ShareOf(ReadOnlySpan<double> weights)
    {
        (double negatives, double positives) = (Sums.Of(weights[..Levels]), Sums.Of(weights[Levels..]));

        // The fewest mistakes of any threshold, in either direction.
        double mistakes = negatives, fewest = Math.Min(negatives, positives);
        for (int level = 0; level < Levels; level++)
        {
            double between = mistakes - weights[level];
            mistakes = between + weights[Levels + level];
            fewest = Math.Min(fewest, Math.Min(Ties[level] > 0 ? mistakes : between, negatives + positives - mistakes));
        }

        return new(3 * negatives * positives / (1 + negatives + positives))
        {
            IsSparse = fewest < Few || Math.Min(negatives, positives) < SmallClass,
        };
    }
}
