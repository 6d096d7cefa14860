namespace BootstrapStats;

/// <summary>
/// Replays the resamples twice, in the order of their replicates: once for each row's moments, and once to count up to
/// its quantiles. So it holds a few numbers for each row, and nothing of size n·B.
/// </summary>
internal static class AfterBootstrapPass
{
    private const double Tail = 0.05;

    public static InfluenceResult Run(BootstrapResult result, int sampleNumber)
    {
        BoundSample sample = result.SampleAt(sampleNumber);
        if (sample.Scheme.Form is not (ResampleForm.Rows or ResampleForm.Blocks)
            || result.Distribution.Replicates.IsExact)
        {
            throw new InvalidOperationException(
                $"The jackknife-after-bootstrap needs random resamples that leave rows out, which the "
                + $"{sample.Scheme.Name} resampler does not give. Use Resampler.Iid or Pairs, or Jackknife.Run.");
        }

        int n = sample.Scheme.RowCount;
        Descriptives spread = result.Distribution.Replicates.Summary;
        (int[] counts, int[] seen) = (new int[n], new int[n]);
        (double[] sums, double[] squares, double[] lower, double[] upper) =
            (new double[n], new double[n], new double[n], new double[n]);
        Replay(result, sampleNumber, (value, weights) =>
        {
            double deviation = (value - spread.Mean) * spread.Scale;
            for (int row = 0; row < n; row++)
            {
                int absent = weights[row] == 0 ? 1 : 0;
                (counts[row], sums[row], squares[row]) =
                    (counts[row] + absent, sums[row] + absent * deviation,
                        squares[row] + absent * deviation * deviation);
            }
        });
        int[] depths = Array.ConvertAll(counts, count => Math.Max(1, (int)Math.Round((count + 1) * Tail)));
        Replay(result, sampleNumber, (value, weights) =>
        {
            for (int row = 0; row < n; row++)
            {
                if (seen[row] < depths[row])
                    lower[row] = value;
                if (seen[row] <= counts[row] - depths[row])
                    upper[row] = value;
                seen[row] += weights[row] == 0 ? 1 : 0;
            }
        });
        return new(result, Enumerable.Range(0, n).Where(row => counts[row] > 1).Select(row => new RowInfluence(
            sample.Origin.PositionOf(row), counts[row],
            spread.IsDegenerate ? 0 : -sums[row] / counts[row] / spread.Scale / result.StandardError,
            Math.Sqrt(MomentFormula.CentredSquares(counts[row], sums[row], squares[row]) / (counts[row] - 1))
            / spread.Scale, lower[row], upper[row])));
    }

    /// <summary>On one thread, which keeps the order.</summary>
    private static void Replay(BootstrapResult result, int sampleNumber, Action<double, double[]> visit)
    {
        BootstrapRun run = result.Run;
        Scheme scheme = run.Analysis.Samples[sampleNumber].Scheme;
        int[] replicates = [.. Enumerable.Range(0, run.Table.Attempted)
            .Where(replicate => result.FailedReplicates.BinarySearch(replicate) < 0)];
        double[] values = [.. result.Replicates], weights = new double[scheme.RowCount];
        Array.Sort(values, replicates);
        (ReplicateRandom random, Draw draw) = (new(run.Analysis.KeyOf(sampleNumber, run.Key)), new());
        Engine.Run(new(BootstrapStage.Jackknife, values.Length, 0, () => Replicator.From((rank, _) =>
        {
            scheme.Draw(random.Start(replicates[rank]), draw);
            draw.CopyWeights(weights);
            visit(values[rank], weights);
        })), run.Options.ForLaterPass() with { MaxDegreeOfParallelism = 1 });
    }
}
