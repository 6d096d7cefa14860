namespace BootstrapStats.Tests;

public class EngineTests
{
    private static readonly double[] Digits = [0, 1, 2, 3, 4, 5, 6, 7, 8, 9];

    [Theory]
    [InlineData(3, 8)]
    [InlineData(37, 2)]
    [InlineData(1001, 7)]
    public void There_are_exactly_as_many_replicates_as_asked(int replicates, int threads)
    {
        int calls = 0;
        Bootstrap.Run(
            Digits, _ => (double)Interlocked.Increment(ref calls),
            options: Seeded(replicates) with { MaxDegreeOfParallelism = threads })
            .Replicates.Should().BeEquivalentTo(
                Enumerable.Range(2, replicates).Select(call => (double)call),
                options => options.WithoutStrictOrdering());
    }

    [Fact]
    public void Non_finite_replicates_are_counted_left_out_and_warned_of()
    {
        BootstrapResult result = Bootstrap.Run(
            Digits, x => x[0] == 1 ? double.NaN : x[0] == 2 ? double.NegativeInfinity : x.Sum(), options: Seeded());
        result.FailedReplicates.Should().Equal(
            Enumerable.Range(0, 999).Where(b => result.ResampleIndices(b)[0] is 1 or 2));
        result.Replicates.Should().HaveCount(999 - result.FailedCount).And.OnlyContain(value => double.IsFinite(value));
        result.Interval(IntervalMethod.Percentile).Warnings.Codes().Should().Contain(WarningCode.FailedReplicates);
        Refuses<InvalidOperationException>(
            () => Bootstrap.Run(Digits, x => x[0] > 3 ? double.NaN : x.Sum(), options: Seeded()), "*too few*");
    }

    [Fact]
    public void An_exception_is_rethrown_as_itself_or_counted()
    {
        static double Fragile(double[] x) => x[0] == 9 ? throw new FormatException("nine") : x.Sum();
        BootstrapResult counted =
            Bootstrap.Run(Digits, Fragile, options: Seeded() with { CountExceptionsAsFailures = true });
        FormatException exception =
            Refuses<FormatException>(() => Bootstrap.Run(Digits, Fragile, options: Seeded()), "nine");
        exception.Data["Replicate"].Should().Be(counted.FailedReplicates[0]);
        exception.Data["Seed"].Should().Be(42L);
    }

    [Fact]
    public void Cancellation_stops_a_run_at_once()
    {
        using var source = new CancellationTokenSource();
        int calls = 0;
        double Cancelling(double[] x)
        {
            if (Interlocked.Increment(ref calls) >= 50)
                source.Cancel();
            return 0;
        }

        Refuses<OperationCanceledException>(
            () => Bootstrap.Run(Digits, Cancelling, options: Seeded(99_999) with { CancellationToken = source.Token }),
            "*");
        calls.Should().BeLessThan(1000);
    }

    [Fact]
    public void Progress_rises_to_the_total()
    {
        var reports = new Recorder();
        Bootstrap.Run(Digits, Statistic.Mean, options: Seeded(9999) with { Progress = reports });
        reports.Select(report => report.Completed).Should().BeInAscendingOrder().And.EndWith(9999)
            .And.HaveCountGreaterThan(50);
    }

    [Fact]
    public void A_pass_made_under_the_consoles_lock_lets_other_threads_have_it()
    {
        int shutOut = 0;
        double Writing(double[] x)
        {
            if (Monitor.TryEnter(Console.Out, TimeSpan.FromSeconds(Volatile.Read(ref shutOut) == 0 ? 20 : 0)))
                Monitor.Exit(Console.Out);
            else
                Interlocked.Increment(ref shutOut);
            return x.Order().ElementAt(500);
        }

        BootstrapResult result = Bootstrap.Run(Lognormal(1000), Writing, options: Seeded(9));
        lock (Console.Out)
        {
            result.Interval();
            Monitor.IsEntered(Console.Out).Should().BeTrue();
        }

        shutOut.Should().Be(0);
    }

    [Fact]
    public void Built_in_statistics_allocate_nothing_for_a_replicate()
    {
        double[] data = Lognormal(50);
        long Allocated(NumericStatistic statistic, int replicates)
        {
            long before = GC.GetAllocatedBytesForCurrentThread();
            Bootstrap.Run(data, statistic, options: Seeded(replicates) with { MaxDegreeOfParallelism = 1 });
            return GC.GetAllocatedBytesForCurrentThread() - before;
        }

        foreach (NumericStatistic statistic in NumericStatistics)
        {
            (Allocated(statistic, 11_000) - Allocated(statistic, 1000)).Should().BeLessThan(
                10_000 * (sizeof(double) + 2), statistic.Name);
        }
    }

    [Fact]
    public void More_than_two_billion_draws_work()
    {
        double[] data = Normals(220_000);
        Bootstrap.Run(data, Statistic.Mean, options: Seeded(9999))
            .StandardError.ShouldBeNear(1 / Math.Sqrt(data.Length), 0.03);
    }

    private sealed class Recorder : List<BootstrapProgress>, IProgress<BootstrapProgress>
    {
        public void Report(BootstrapProgress value) => Add(value);
    }
}
