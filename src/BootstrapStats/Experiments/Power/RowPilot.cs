using System.Collections.Concurrent;

namespace BootstrapStats;

/// <summary>Draws rows or clusters of the pilot, with replacement.</summary>
internal sealed class RowPilot<T> : Pilot
{
    /// <summary>Amounts can be skewed, so they need more rows than events do.</summary>
    private const int EnoughUnits = 4 * EnoughEvents;

    /// <summary>The rows that an arm may have in a trial. Tallies and totals of clusters make more affordable.</summary>
    private const int MostRows = 4096, MostSummedRows = 32_768;

    private readonly ConcurrentDictionary<int, double> errors = new();
    private readonly T[] rows;
    private readonly Estimator<T> statistic;
    private readonly Analysis pilot;
    private readonly BootstrapOptions options;
    private readonly double[]? cumulativeCounts;
    private readonly bool isTallied;

    /// <param name="rows">Those of the pilot.</param>
    /// <param name="statistic">The caller's.</param>
    /// <param name="pilot">The same as the built-in statistic that it is, if it is one.</param>
    /// <param name="options">Resolved options.</param>
    public RowPilot(T[] rows, Estimator<T> statistic, Analysis pilot, BootstrapOptions options)
    {
        (this.rows, this.statistic, this.pilot, this.options, double sum) = (rows, statistic, pilot, options, 0);
        cumulativeCounts = Scheme.Counted?.Tree.Counts.Select(count => sum += count).ToArray();
        bool mayTally = rows is double[] && !statistic.MayBeBuiltIn && !HasClusters;

        // Only the rows in a tail, or those that are not zero, tell much.
        double enough = pilot.Kind switch
        {
            StatisticKind.Quantile { Probability: var p } => EnoughEvents / Math.Min(p, 1 - p),
            StatisticKind.TailMean tail => EnoughEvents / tail.ShareOfRows,
            _ => EnoughUnits / (1 - (pilot.Samples[0].Numbers is { } values ? values.CountOf(0) / values.Total : 0)),
        };
        isTallied = mayTally && enough > 2 * EnoughUnits;
        bool isSummed = isTallied || (HasClusters && statistic.Formula is not null);
        LargestTried = Math.Min(Math.Max(enough, EnoughUnits), (isSummed ? MostSummedRows : MostRows) / RowsPerUnit);
    }

    /// <summary>From 0 to 1, if the statistic is a share of the rows of clusters.</summary>
    public double? Share { get; init; }

    public override double LargestTried { get; }

    public override bool DrawsLift => false;

    private Scheme Scheme => pilot.Samples[0].Scheme;

    private bool HasClusters => Scheme.Dependence.Units.HasClusters;

    private double RowsPerUnit => HasClusters ? (double)rows.Length / Scheme.Dependence.Units.UnitCount : 1;

    public override Analysis Arm(ReplicateRandom random, int units, double lift = 0)
    {
        (T[] drawn, int[]? starts) = Draw(random, units);
        Dataset<T> data = isTallied ? Dataset<T>.Of(Counting.Of(drawn), "pilot")
            : new(drawn) { HasNonFinite = Dataset<T>.IndexOfNonFinite(drawn) >= 0 };
        BoundSample<T> sample = starts is null ? BoundSample<T>.Bind(data, null, 0)
            : new(data, new GroupedScheme(Scheme.Name, new(drawn.Length, null, starts, [0, units])));
        return SampleAnalysis<T>.Create(sample, statistic.Admit(data));
    }

    /// <summary>
    /// A statistic with no standard error of its own gets that of drawn arms, which for a quantile is much steadier than
    /// that of the whole pilot.
    /// </summary>
    public override double UnitError(int units) => pilot.HasStandardErrors
        ? errors.GetOrAdd(0, _ => pilot.StandardErrors()[0] / pilot.Estimates[0] * Math.Sqrt(Scheme.Total / RowsPerUnit))
        : errors.GetOrAdd((int)Math.Clamp(Math.Min(MostSummedRows, Scheme.Total) / RowsPerUnit, 2, units), OfDrawnArms);

    /// <summary>Where a lift multiplies each cluster's chance, it changes only the variance within clusters.</summary>
    public override double VarianceUnder(double lift) => Share is not { } share ? 1
        : 1 + Math.Min(1, (1 - share) / (share * RowsPerUnit * Math.Pow(UnitError(2), 2))) * (OfEvents(share, lift) - 1);

    private double OfDrawnArms(int units)
    {
        const int Arms = 4000;
        double[] drawn = Trials(
            Math.Min(Arms, options.Replicates), 1, options,
            (random, value) => value[0] = statistic.ValueOf(Draw(random, units).Rows));
        var values = new EmpiricalDistribution(Array.FindAll(drawn, double.IsFinite));
        double error = values.StandardDeviation / Math.Abs(values.Summary.Mean) * Math.Sqrt(units);
        return double.IsNaN(error) ? double.PositiveInfinity : error;
    }

    /// <summary>The rows of so many units and, if those are clusters, where each starts.</summary>
    [MethodImpl(Simd.Hot)]
    private (T[] Rows, int[]? Starts) Draw(ReplicateRandom random, int units)
    {
        int[] chosen = new int[units];
        SamplingUnits all = Scheme.Dependence.Units;
        if (cumulativeCounts is null)
            random.NextIndices(chosen, all.UnitCount);
        for (int unit = 0; unit < units && cumulativeCounts is not null; unit++)
            chosen[unit] = ~Array.BinarySearch(cumulativeCounts, random.NextInt64(Scheme.Total) + 0.5);
        if (!HasClusters)
            return (Array.ConvertAll(chosen, row => rows[row]), null);
        int[] starts = all.StartsOf(chosen), positions = new int[starts[^1]];
        for (int unit = 0; unit < units; unit++)
            all.RowsOf(chosen[unit], positions.AsSpan(starts[unit]));
        return (Array.ConvertAll(positions, row => rows[row]), starts);
    }
}
