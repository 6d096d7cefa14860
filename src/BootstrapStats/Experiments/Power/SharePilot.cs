namespace BootstrapStats;

/// <summary>Independent rows that are events or not, of which only the chance matters. A lift changes that chance.</summary>
internal sealed class SharePilot(double share) : Pilot
{
    public override double LargestTried => Math.Min(EnoughEvents / Math.Min(share, 1 - share), MostTalliedRows);

    public override bool DrawsLift => true;

    [MethodImpl(Simd.Hot)]
    public override Analysis Arm(ReplicateRandom random, int units, double lift = 0)
    {
        // One number for each unit, so that a larger lift only adds events and the power rises smoothly.
        int events = 0;
        for (int unit = 0; unit < units; unit++)
            events += random.NextDouble() < share * (1 + lift) ? 1 : 0;
        var data = Dataset<double>.Of(Counting.OfEntries<double>([(0, units - events), (1, events)]), "pilot");
        return SampleAnalysis<double>.Create(data with { Measure = Measure.Events }, Statistic.Mean.Estimator, null);
    }

    public override double UnitError(int units) => Math.Sqrt((1 - share) / share);

    public override double VarianceUnder(double lift) => OfEvents(share, lift);
}
