namespace BootstrapStats;

/// <summary>
/// The difference of each two components, in standard errors, and how large the largest of them gets by chance. Ranks
/// rest on these (Mogstad, Romano, Shaikh and Wilhelm 2024), since the ranks of the replicates themselves are too sure
/// of near ties.
/// </summary>
internal sealed class PairwiseDifferences
{
    private readonly VectorResult result;
    private readonly double[,] errors;
    private readonly double[][] largest;
    private readonly double[]? weights;

    public PairwiseDifferences(VectorResult result)
    {
        (this.result, errors) = (result, new double[result.Count, result.Count]);
        (ReplicateTable table, int[] all) = (result.Run.Table, [.. Enumerable.Range(0, result.Count)]);
        double[][] replicates = table.Complete(all);
        if (replicates[0].Length < Math.Max(2, table.Attempted / 2.0))
        {
            throw new InvalidOperationException(Invariant(
                $"Only {replicates[0].Length} of {table.Attempted} resamples have a finite value for every component, "
                + $"which is too few to rank them. Leave out those that fail, such as "
                + $"'{result.MaxBy(own => own.FailedCount)!.Name}'."));
        }

        weights = result.Run.Analysis.Enumeration?.Weights() is { } own ? table.Complete(all, own) : null;
        largest = Array.ConvertAll(replicates, values => new double[values.Length]);
        double[] difference = new double[replicates[0].Length];
        foreach (int first in all)
        {
            Cancellation.Heed();
            for (int second = 0; second < first; second++)
            {
                replicates[first].CopyTo(difference, 0);
                Elementwise.AddScaled(replicates[second], -1, difference);
                Add(first, second, difference);
            }
        }
    }

    /// <summary>How many standard errors one component lies above another.</summary>
    public double Score(int first, int second)
    {
        double difference = result[first].Estimate - result[second].Estimate;
        double slack = result[first].Distribution.Slack() + result[second].Distribution.Slack();

        // Within the slack of binned data the order still counts, but nothing is sure.
        return Math.Abs(difference) <= Resolution(first, second) ? 0
            : Math.Abs(difference) <= slack ? Math.CopySign(double.Epsilon, difference)
            : (difference - Math.CopySign(slack, difference)) / errors[first, second];
    }

    /// <summary>For each component, the score beyond which another surely differs from it.</summary>
    public double[] CriticalValues(double level, bool simultaneous)
    {
        // A survey's replicates give only variances, so Bonferroni's bound stands in for their maximum.
        double pairs = (result.Count - 1) * (simultaneous ? result.Count / 2.0 : 1);
        bool isSurvey = result.Run.Analysis.Design.IsSurvey;
        double Critical(double[] maxima) => Expanded(isSurvey
            ? -Gaussian.Quantile((1 - level) / (2 * pairs))
            : Quantiles.Of(new(maxima, weights), level, QuantileRule.Type6, out _));
        return simultaneous
            ? [.. Enumerable.Repeat(Critical([.. largest[0].Select((_, b) => largest.Max(own => own[b]))]), result.Count)]
            : Array.ConvertAll(largest, Critical);
    }

    public BootstrapWarning[] WarningsAt(double level) =>
        weights is null && !result.Run.Analysis.Design.IsSurvey
        && Quantiles.Snap((largest[0].Length + 1) * level) > largest[0].Length
            ? [Quantiles.TooFew(level, largest[0].Length)]
            : [];

    /// <summary>Allows for standard errors that are themselves estimates, as an expanded interval does.</summary>
    private double Expanded(double z) => result.Run.Analysis.Size is not { } size ? z
        : result.Run.Analysis.Design.IsSurvey ? -StudentT.Quantile(Gaussian.Cdf(-z), size.DegreesOfFreedom)
        : -size.Expand(Gaussian.Cdf(-Math.Min(z, Gaussian.Far)));

    private double Resolution(int first, int second) =>
        result[first].Distribution.Resolution + result[second].Distribution.Resolution;

    [MethodImpl(Simd.Hot)]
    private void Add(int first, int second, double[] difference)
    {
        var spread = new Descriptives(difference, weights);
        if (Rounding.IsNoSpread(spread.Min, spread.Max, Resolution(first, second)))
            return;
        double error = errors[first, second] = errors[second, first] = spread.Deviation(spread.Count);
        double centre = result[first].Centre - result[second].Centre;
        (double[] ofFirst, double[] ofSecond) = (largest[first], largest[second]);
        for (int b = 0; b < difference.Length; b++)
        {
            double score = Math.Abs(difference[b] - centre) / error;
            (ofFirst[b], ofSecond[b]) = (Math.Max(ofFirst[b], score), Math.Max(ofSecond[b], score));
        }
    }
}
