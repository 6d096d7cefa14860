namespace BootstrapStats;

/// <summary>
/// The mean over the positives of the precision at each one's score. A level is a score with positives, and the run of
/// negatives above it.
/// </summary>
internal sealed class AveragePrecisionTable((double, double)[] rows)
    : ScoreTable(rows, static (_, own) => own == Classes.Negative)
{
    public override int Workspace => Levels;

    [MethodImpl(Simd.Hot)]
    public override double Evaluate(
        ReadOnlySpan<double> weights, Span<double> influences, bool wantsInfluences, Span<double> work)
    {
        ReadOnlySpan<double> negative = weights[..Levels], positive = weights[Levels..];
        Span<double> precisions = influences[Levels..];
        double hits = 0, flagged = 0, sum = 0;
        for (int level = Levels - 1; level >= 0; level--)
        {
            hits += positive[level];
            flagged += positive[level] + negative[level];
            (precisions[level], work[level]) = flagged > 0 ? (hits / flagged, positive[level] / flagged) : (1, 0);
            sum += positive[level] * precisions[level];
        }

        // A row moves the precision of every positive at or below its score.
        double value = sum / hits, up = 0, down = 0, unit = 1 / hits;
        for (int level = 0; wantsInfluences && level < Levels; level++)
        {
            up += work[level] * (1 - precisions[level]);
            down += work[level] * precisions[level];
            (influences[level], precisions[level]) = (-down * unit, (precisions[level] + up - value) * unit);
        }

        return value;
    }

    /// <summary>A trial for each positive (Boyd, Eng and Page, 2013).</summary>
    public override ShareForm ShareOf(ReadOnlySpan<double> weights) => new(Sums.Of(weights[Levels..]));
}
