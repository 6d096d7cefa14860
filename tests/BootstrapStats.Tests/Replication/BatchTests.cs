namespace BootstrapStats.Tests;

/// <summary>Replicates that are counted and summed a batch at a time are the same as those taken alone.</summary>
[Trait("Runs", "OnEveryPath")]
public class BatchTests
{
    [Fact]
    public void A_replicate_has_the_same_bits_in_any_batch()
    {
        (double, double)[] data = [.. Lognormal(1300).Zip(Normals(1300, 2))];
        BootstrapResult result = Bootstrap.Run(data, Statistic.Correlation, Seeded(101));
        Replicator alone = result.Run.Analysis.CreateReplicator(result.Run.Key, studentize: true);
        double[] both = new double[2];
        foreach (int replicate in new[] { 100, 0, 33, 32, 33 })
        {
            alone.Compute(replicate, both);
            both.Should().Equal(result.Replicates[replicate], result.Distribution.ReplicateErrors()[replicate]);
        }
    }

    [Fact]
    public void A_resampler_that_throws_fails_only_its_own_replicates()
    {
        double[] data = Lognormal(20);
        BootstrapOptions lenient = Seeded(199) with { CountExceptionsAsFailures = true };
        BootstrapResult plain = Bootstrap.Run(data, Statistic.Variance.AsFunction(), new Moody(), lenient);
        plain.FailedCount.Should().BeInRange(2, 40);
        Bootstrap.Run(data, Statistic.Variance, new Moody(), lenient)
            .FailedReplicates.Should().Equal(plain.FailedReplicates);
        Refuses<TimeoutException>(() => Bootstrap.Run(data, Statistic.Variance, new Moody(), Seeded(199)), "*")
            .Data["Replicate"].Should().Be(plain.FailedReplicates[0]);
    }

    [Theory]
    [InlineData(1)]
    [InlineData(3)]
    public void Metrics_that_share_their_counts_are_those_of_separate_runs(int rowsPerUnit)
    {
        (double[] x, double[] y, BootstrapOptions options) = (Lognormal(50_000), Lognormal(50_000, 2), Seeded(39));
        Experiment<int, int> bare =
            Experiment.Of(Enumerable.Range(0, x.Length), row => row / rowsPerUnit % 3, control: 0);
        bare = rowsPerUnit == 1 ? bare : bare.WithUnits(row => row / rowsPerUnit);
        Func<Experiment<int, int>, Experiment<int, int>>[] metrics =
        [
            own => own.Mean("mean", row => x[row]), own => own.Ratio("ratio", row => x[row], row => y[row]),
            own => own.Mean("CUPED", row => x[row] + y[row], row => y[row]),
            own => own.Mean("gaps", row => row % 100 == 0 ? double.NaN : y[row]),
        ];
        IEnumerable<double> Limits(Experiment<int, int> own) => own
            .Run(PValueAdjustment.Stepdown, options: options with { DropNonFinite = true })
            .SelectMany(row => row.Interval.Limits());
        Limits(metrics.Aggregate(bare, (own, add) => add(own)))
            .ShouldBeNear(metrics.SelectMany(add => Limits(add(bare))));
    }

    private sealed class Moody() : RowResampler("moody")
    {
        protected internal override void Draw(Span<int> rows, ReplicateRandom random)
        {
            random.NextIndices(rows, rows.Length);
            if (rows[0] == 7)
                throw new TimeoutException();
        }
    }
}
