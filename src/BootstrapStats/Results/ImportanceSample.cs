namespace BootstrapStats;

/// <summary>
/// Equally many replicates under each of several tilts, weighted as draws from their mixture. One tilt is 0, which
/// bounds the weights however badly the others were aimed.
/// </summary>
internal sealed class ImportanceSample
{
    private const int FewestInTail = 10;

    private readonly (double Value, double Weight)[][] parts;

    /// <param name="law">The law of the sums.</param>
    /// <param name="rowCount">The number of terms in a sum.</param>
    /// <param name="runs">The replicates of each tilt, and the sum of each resample.</param>
    public ImportanceSample(TiltedSum law, int rowCount, (double Tilt, double[] Values, double[] Sums)[] runs)
    {
        (double Tilt, double Offset)[] tilts =
            [.. runs.Select(run => (run.Tilt, rowCount * law.Cumulants(run.Tilt).Value))];
        double Weight(double sum) => 1 / tilts.Average(own => Math.Exp(own.Tilt * sum - own.Offset));
        parts = [.. runs.Select(run => run.Values.Zip(run.Sums.Select(Weight)).ToArray())];
    }

    public (double Value, double MonteCarloError) AtLeast(double limit)
    {
        (double Value, double MonteCarloError)[] means =
            [.. parts.Select(part => Mean([.. part.Select(own => own.Value >= limit ? own.Weight : 0)]))];
        double error = means.Aggregate(0.0, (all, own) => double.Hypot(all, own.MonteCarloError)) / parts.Length;
        bool isReached = parts.Sum(part => part.Count(own => own.Value >= limit)) >= FewestInTail;
        return (Math.Min(1, means.Average(own => own.Value)), isReached ? error : double.NaN);
    }

    /// <summary>Its error is half the distance between the quantiles at one standard error either side.</summary>
    public (double Value, double MonteCarloError) UpperQuantile(double probability)
    {
        (double Value, double Weight)[] sorted =
            [.. parts.SelectMany(part => part).OrderByDescending(own => own.Value)];
        double At(double tail)
        {
            (double total, int rank) = (sorted[0].Weight, 0);
            while (total < tail * sorted.Length && rank < sorted.Length - 1)
                total += sorted[++rank].Weight;
            return sorted[rank].Value;
        }

        double value = At(probability), error = AtLeast(value).MonteCarloError;
        return (value, double.IsNaN(error) ? error : (At(probability - error) - At(probability + error)) / 2);
    }

    public static (double Value, double MonteCarloError) Mean(double[] terms)
    {
        Descriptives summary = new EmpiricalDistribution(terms).Summary;
        return (summary.Mean, summary.Deviation(terms.Length - 1) / Math.Sqrt(terms.Length));
    }
}
