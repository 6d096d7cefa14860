namespace BootstrapStats;

/// <summary>Independent rows that are events or not, of which only the chance matters. A lift changes that chance.</summary>
internal sealed class SharePilot(double share) : Pilot
{
    public override double LargestTried => EnoughEvents / Math.Min(share, 1 - share);

    public override bool DrawsLift => true;

    [MethodImpl(Simd.Hot)]
    public override Analysis Arm(ReplicateRandom random, int units, double lift = 0)
    {
        // Stepping from one rare row to the next costs nothing for the size, and a lift moves the count smoothly.
        double treated = Math.Min(1, share * (1 + lift)), rarer = share < 0.5 ? treated : 1 - treated;
        int count = rarer == 1 ? units : 0;
        for (double row = 0; rarer is > 0 and < 1; count++)
        {
            row += 1 + Math.Floor(Math.Abs(Logarithm.Of(1 - random.NextDouble()) / Logarithm.Of(1 - rarer)));
            if (!(row <= units))
                break;
        }

        int events = share < 0.5 ? count : units - count;
        var data = Dataset<double>.Of(Counting.OfEntries<double>([(0, units - events), (1, events)]), "pilot");
        return SampleAnalysis<double>.Create(data with { Measure = Measure.Events }, Statistic.Mean.Estimator, null);
    }

    public override double UnitError(int units) => Math.Sqrt((1 - share) / share);

    public override double VarianceUnder(double lift) => OfEvents(share, lift);
}
