namespace BootstrapStats;

/// <summary>
/// A series whose dependence fades within about a block's length. Its variances are long-run ones, under the lag window
/// that the blocks imply: Bartlett's for a fixed length, and a geometric one for the stationary bootstrap.
/// </summary>
internal sealed class SerialDependence : Dependence
{
    private readonly bool isGeometric;
    private readonly double correction;

    public SerialDependence(int rowCount, double length, bool isGeometric)
    {
        (RowCount, Length, this.isGeometric) = (rowCount, length, isGeometric);
        int blocks = Math.Max(2, (int)(rowCount / length));
        Units = new(
            rowCount, null,
            [.. Enumerable.Range(0, blocks + 1).Select(block => (int)((long)block * rowCount / blocks))], [0, blocks]);

        // Centring takes this share of the variance away; for a length of 1 it is the familiar 1/n.
        double share = 1.0 / rowCount, weight = 1;
        for (int lag = 1; lag < rowCount && weight > 1e-12; lag++)
        {
            weight = isGeometric ? weight * (1 - 1 / length) : 1 - lag / length;
            share += 2 * weight * (rowCount - lag) / rowCount / rowCount;
        }

        correction = 1 / Math.Sqrt(1 - share);
    }

    public override int RowCount { get; }

    public double Length { get; }

    public override double LagWeight(double lag) =>
        isGeometric ? Math.Pow(1 - 1 / Length, lag) : Math.Max(0, 1 - lag / Length);

    public override bool IsSerial => true;

    /// <summary>Consecutive blocks, for a delete-a-block jackknife.</summary>
    public override SamplingUnits Units { get; }

    public override int ScoreCount => isGeometric ? RowCount : RowCount + (int)Length - 1;

    [MethodImpl(Simd.Hot)]
    public override void Scores(ReadOnlySpan<double> terms, ReadOnlySpan<double> weights, Span<double> scores)
    {
        double mean = terms[0] + Sums.Deviations(terms, terms[0]) / RowCount, running = 0;
        if (isGeometric)
        {
            double keep = 1 - 1 / Length, factor = correction * Math.Sqrt(1 - keep * keep);
            for (int t = 0; t < terms.Length; t++)
                scores[t] = factor * (running = keep * running + (terms[t] - mean));

            // The last score stands for all those that would follow it as the filter dies away.
            scores[^1] = correction * running;
            return;
        }

        double scale = correction / Math.Sqrt(Length);
        for (int t = 0, length = (int)Length; t < scores.Length; t++)
        {
            scores[t] = scale
                * (running += (t < terms.Length ? terms[t] - mean : 0) - (t >= length ? terms[t - length] - mean : 0));
        }
    }
}

/// <summary>
/// A resample of blocks, which are independent by construction (Götze and Künsch, 1996). It is valid until the next
/// draw.
/// </summary>
internal sealed class BlockDependence(SerialDependence series, Scratch<int> lengths) : Dependence
{
    public override int RowCount => series.RowCount;

    public override SamplingUnits Units => series.Units;

    public override bool IsSerial => true;

    public override int ScoreCount => lengths.Length;

    /// <summary>Turns the total of each block into its score.</summary>
    [MethodImpl(Simd.Hot)]
    public static void ScoreInplace(Span<double> totals, ReadOnlySpan<int> lengths, double rowCount)
    {
        double mean = Sums.Of(totals) / rowCount, squares = 0;
        for (int block = 0; block < totals.Length; block++)
        {
            totals[block] -= lengths[block] * mean;
            squares += (double)lengths[block] * lengths[block];
        }

        Elementwise.ShiftAndScale(
            totals, 0, totals.Length > 1 ? 1 / Math.Sqrt(1 - squares / rowCount / rowCount) : 0, totals);
    }

    [MethodImpl(Simd.Hot)]
    public override void Scores(ReadOnlySpan<double> terms, ReadOnlySpan<double> weights, Span<double> scores)
    {
        ReadOnlySpan<int> sizes = lengths.Span;
        for (int block = 0, start = 0; block < sizes.Length; start += sizes[block++])
            scores[block] = Sums.Deviations(terms.Slice(start, sizes[block]), terms[0]);
        ScoreInplace(scores, sizes, RowCount);
    }
}
