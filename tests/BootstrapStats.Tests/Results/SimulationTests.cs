using MathNet.Numerics.Statistics;

namespace BootstrapStats.Tests;

public class SimulationTests
{
    private static readonly double[] Weeks = [4, 7, 2, 5, 0, 6, 9, 3, 5, 4, 8, 1];

    [Theory]
    [InlineData(1)]
    [InlineData(60)]
    public void A_total_has_the_variance_of_its_steps_and_that_of_the_history_s_mean(int steps)
    {
        // Var = h·E(variance of a resample) + h²·Var(mean of a resample).
        SimulationResult totals = Bootstrap.Simulate(Weeks, steps, path => path.Sum(), Seeded(40_000));
        totals.Outcomes.Mean().ShouldBeNear(steps * Weeks.Mean(), 0.01);
        totals.Outcomes.Variance().ShouldBeNear(Weeks.PopulationVariance() * (steps * 11.0 + steps * steps) / 12, 0.02);
    }

    [Fact]
    public void Chances_and_quantiles_are_those_of_enumeration()
    {
        // Two steps come from the same row of the resample with chance 1/5, so both are 1 with 1/5·2/5 + 4/5·4/25.
        SimulationResult both = Bootstrap.Simulate([1, 0, 0, 1, 0], 2, path => path.Sum(), Seeded(100_000));
        both.ChanceAbove(1).ShouldBeNear(0.208, 0.02);
        (both.ChanceAbove(1) + both.ChanceAtMost(1)).ShouldBeNear(1);
        (both.Quantile(0.3), both.Quantile(0.5), both.Quantile(0.8)).Should().Be((0, 1, 2));
    }

    [Fact]
    public void Blocks_keep_their_whole_length_and_rows_keep_their_series_together()
    {
        (int Time, int Twice)[] history = [.. Enumerable.Range(0, 200).Select(time => (time, 2 * time))];
        double Continues((int Time, int Twice)[] path) => path.Any(row => row.Twice != 2 * row.Time) ? double.NaN
            : path.Zip(path.Skip(1)).Average(pair => (pair.First.Time + 1) % 200 == pair.Second.Time ? 1.0 : 0);
        foreach (DataResampler blocks in new[] { Resampler.CircularBlock(5), Resampler.Stationary(5), Resampler.Block(5) })
        {
            SimulationResult paths = Bootstrap.Simulate(history, 500, Continues, blocks, Seeded(200));
            paths.FailedCount.Should().Be(0);
            paths.Outcomes.Mean().ShouldBeNear(0.8, 0.015);
        }
    }

    [Fact]
    public void Threads_and_a_function_that_overwrites_its_path_change_nothing()
    {
        static double Sorted(double[] path)
        {
            Array.Sort(path);
            return path[3];
        }

        Bootstrap.Simulate(Weeks, 20, Sorted, Resampler.Stationary(2), Seeded()).Outcomes.Should().Equal(Bootstrap.Simulate(
            Weeks, 20, path => path.Order().ElementAt(3), Resampler.Stationary(2),
            Seeded() with { MaxDegreeOfParallelism = 1 }).Outcomes);
    }

    [Fact]
    public void What_never_happens_keeps_its_rank_and_NaN_is_warned_of()
    {
        SimulationResult Late(double never) => Bootstrap.Simulate(Weeks, 1, path => path[0] > 6 ? never : path[0], Seeded());
        Late(double.PositiveInfinity).Quantile(0.85).Should().Be(double.PositiveInfinity);
        Late(double.PositiveInfinity).ChanceAbove(1e9).ShouldBeNear(0.25, 0.15);
        Late(double.NaN).Warnings.Codes().Should().Equal(WarningCode.FailedReplicates);
        Late(7).Warnings.Should().BeEmpty();
    }

    [Fact]
    public void A_history_that_does_not_suit_its_resampler_is_warned_of()
    {
        IEnumerable<WarningCode> Codes(double persistence, DataResampler resampler)
        {
            double level = 0;
            double[][] history = [.. Normals(240).Select(z => new[] { 1, level = persistence * level + z })];
            return Bootstrap.Simulate(history, 9, path => path.Sum(row => row[1]), resampler, Seeded(99)).Warnings.Codes();
        }

        Codes(0.6, Resampler.Iid).Should().Equal(WarningCode.SerialCorrelation);
        Codes(0.6, Resampler.CircularBlock(6)).Should().BeEmpty();
        Codes(0.6, Resampler.MovingBlock(6)).Should().Equal(WarningCode.OffCentre);
        Codes(1, Resampler.CircularBlock(6)).Should().Equal(WarningCode.UnitRoot);
    }

    [Theory]
    [InlineData(12, 0, 0, 0, 0.01)]
    [InlineData(240, 0.5, 0, 0, 0.01)]
    [InlineData(240, 0.9, 0, 0, 0.02)]
    [InlineData(12, 0, 8, 0.9, 1)]
    [InlineData(1000, 0.5, 1.5, 0.98, 1)]
    public void A_trend_is_warned_of(int steps, double persistence, double rise, double least, double most)
    {
        bool IsWarned(int seed)
        {
            double[] history =
                [.. Series.Autoregressive(persistence, steps, new(seed)).Select((z, step) => z + rise * step / steps)];
            return Bootstrap.Simulate(history, 1, path => path[0], Resampler.CircularBlock(1), Seeded(19))
                .Warnings.Codes().Any(code => code == WarningCode.Trend || (rise > 0 && code == WarningCode.UnitRoot));
        }

        (Enumerable.Range(0, 500).Count(IsWarned) / 500.0).Should().BeInRange(least, most);
    }

    [Fact]
    public void What_cannot_be_simulated_is_refused()
    {
        static double Total(double[] path) => path.Sum();
        Refuses(() => Bootstrap.Simulate(Weeks[..4], 5, Total), "history has 4 steps*at least 5*");
        Refuses(() => Bootstrap.Simulate(Weeks, 0, Total), "steps is 0*");
        Refuses(() => Bootstrap.Simulate(Weeks, 5, Total, Resampler.CircularBlock(7)), "history*two blocks*");
        Refuses(() => Bootstrap.Simulate(Weeks, 5, Total, Resampler.Bayesian), "resampler is Bayesian*");
        Refuses(() => Bootstrap.Simulate(Weeks, 5, Total, Seeded(99)).Quantile(0.001), "probability is 0.001*Replicates*");
        Bootstrap.Simulate(Weeks[..6], 5, Total, Seeded()).Warnings.Codes().Should().Equal(WarningCode.SmallSample);
    }
}
