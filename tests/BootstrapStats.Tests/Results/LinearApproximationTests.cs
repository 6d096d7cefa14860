using MathNet.Numerics.Distributions;

namespace BootstrapStats.Tests;

/// <summary>Against enumeration and closed forms. <see cref="MigrationTests"/> compares it with R's boot.</summary>
public class LinearApproximationTests
{
    private static readonly double[] Small = Lognormal(9, 3);

    [Theory]
    [InlineData(0)]
    [InlineData(1)]
    [InlineData(2)]
    public void Tails_and_bias_agree_with_enumeration(int kind)
    {
        NumericStatistic statistic = new[] { Statistic.Mean, Statistic.StandardDeviation, Statistic.Median }[kind];
        BootstrapResult exact = Bootstrap.Run(Small, statistic, Resampler.Exact);
        LinearApproximation linear = Bootstrap.Run(Small, statistic, Seeded(3999)).Linearize();
        foreach (double probability in new[] { 0.001, 0.3, 0.999 })
        {
            (double value, double error) = linear.ImportanceQuantile(probability);
            double tail = Math.Min(probability, 1 - probability);
            Share(exact, own => own < value - 4 * error - 1e-9).Should().BeLessThan(probability + 0.01 * tail);
            Share(exact, own => own <= value + 4 * error + 1e-9).Should().BeGreaterThan(probability - 0.01 * tail);
            ShouldHold(linear.ImportanceProbability(value), Share(exact, own => own <= value + 1e-12));
            ShouldHold(linear.ImportanceProbability(value, upper: true), Share(exact, own => own >= value - 1e-12));
        }

        ShouldHold(linear.AntitheticProbability(exact.Estimate), Share(exact, own => own <= exact.Estimate + 1e-12));
        ShouldHold(linear.AntitheticBias(), exact.Bias);
        ShouldHold(linear.ControlledBias(), exact.Bias);
    }

    [Fact]
    public void The_saddlepoint_agrees_with_enumeration()
    {
        BootstrapResult exact = Bootstrap.Run(Small, Statistic.Mean, Resampler.Exact);
        LinearApproximation linear = Bootstrap.Run(Small, Statistic.Mean, Seeded(99)).Linearize();
        foreach (double probability in new[] { 0.001, 0.025, 0.5, 0.975, 0.999 })
        {
            double value = linear.SaddlepointQuantile(probability);
            linear.SaddlepointProbability(value).Should().BeApproximately(probability, 1e-6);
            Share(exact, own => own <= value).Should()
                .BeApproximately(probability, 0.15 * Math.Min(probability, 1 - probability));
        }

        linear.SaddlepointProbability(Small.Max(), upper: true).ShouldBeNear(Math.Pow(9, -9));
        linear.SaddlepointProbability(Small.Min() - 0.01).Should().Be(0);
        linear.SaddlepointProbability(Small.Max()).Should().Be(1);
    }

    [Fact]
    public void A_count_has_binomial_tails()
    {
        LinearApproximation linear = Bootstrap.Run(
            Enumerable.Range(0, 60).Select(row => row < 12 ? 1.0 : 0), Statistic.Sum, Seeded()).Linearize();
        foreach (int count in new[] { 1, 5, 12, 20, 35 })
        {
            double upper = Enumerable.Range(count, 61 - count).Sum(own => Binomial.PMF(0.2, 60, own));
            linear.SaddlepointProbability(count, upper: true).ShouldBeNear(upper, 0.01);
            linear.SaddlepointProbability(count + 0.3).ShouldBeNear(Binomial.CDF(0.2, 60, count), 0.02);
            ShouldHold(linear.ImportanceProbability(count, upper: true), upper);
        }

        linear.SaddlepointQuantile(0.975).ShouldBeNear(18);
        linear.ImportanceProbability(61, upper: true).Should().Be((0, double.NaN));
    }

    [Fact]
    public void The_Monte_Carlo_error_falls()
    {
        BootstrapResult ratio =
            Bootstrap.Run(Reference("city.x").Zip(Reference("city.u")), Statistic.RatioOfSums, Seeded(9999));
        LinearApproximation linear = ratio.Linearize();
        (double tail, double error) = linear.ImportanceProbability(1.38, upper: true);
        error.Should().BeLessThan(Math.Sqrt(tail / (3 * 9999)) / 5);
        linear.ControlledBias().MonteCarloError.Should().BeLessThan(ratio.MonteCarloError.Bias / 5);
        linear.AntitheticBias().MonteCarloError.Should().BeLessThan(ratio.MonteCarloError.Bias / 2);
        ratio.Replicates.Zip(Bootstrap.Run(linear.Influence, Statistic.Mean, Seeded(9999)).Replicates)
            .Average(own => own.First - ratio.Estimate - own.Second).ShouldBeNear(linear.ControlledBias().Value);
        linear.ToString().Should().Contain("Controlled bias");
    }

    [Fact]
    public void Dropped_rows_threads_and_functions_change_nothing()
    {
        LinearApproximation plain = Bootstrap.Run(Small, Statistic.Sum, Seeded()).Linearize();
        LinearApproximation other = Bootstrap.Run(
            Small.Prepend(double.NaN), rows => new[] { rows.Max(), rows.Sum() },
            Seeded() with { DropNonFinite = true, MaxDegreeOfParallelism = 1 })[1].Linearize();
        other.Influence.ShouldBeNear([0, .. Small.Select(value => 9 * value - Small.Sum())]);
        double target = 1.2 * Small.Sum();
        other.Tilt(target).Skip(1).Zip(Small, (share, value) => 9 * share * value).Sum().ShouldBeNear(target);
        other.ImportanceProbability(target).Value.ShouldBeNear(plain.ImportanceProbability(target).Value);
        other.SaddlepointProbability(target).ShouldBeNear(plain.SaddlepointProbability(target), 1e-8);
    }

    [Fact]
    public void What_has_no_meaning_is_refused()
    {
        BootstrapResult mean = Bootstrap.Run(Small, Statistic.Mean, Seeded(99));
        Refuses(() => mean.Linearize().Tilt(Small.Max() + 1), "mean is*strictly between*");
        Refuses(() => mean.Linearize().ImportanceQuantile(1), "probability is 1*");
        Refuses(() => mean.Linearize().ImportanceProbability(double.NaN), "value is NaN*");
        Refuses<InvalidOperationException>(() => mean.Derive(Math.Log).Linearize(), "*one sample*");
        Refuses<InvalidOperationException>(
            () => Bootstrap.Run(Small, Statistic.Mean, Resampler.Stationary(2), Seeded(99)).Linearize(),
            "*independent*");
        Refuses<InvalidOperationException>(
            () => Bootstrap.Run(Small, Statistic.Variance, Seeded(99)).Linearize().SaddlepointQuantile(0.1),
            "*no mean*");
        Refuses<InvalidOperationException>(
            () => Bootstrap.Run(Small, _ => 1.0, Seeded(99)).Linearize(), "No single row*");
    }

    private static double Share(BootstrapResult exact, Func<double, bool> test) =>
        exact.Replicates.Zip(exact.ReplicateWeights).Where(own => test(own.First)).Sum(own => own.Second)
        / exact.ReplicateWeights.Sum();

    // A NaN error says that the tail beyond the value is all but empty.
    private static void ShouldHold((double Value, double MonteCarloError) estimate, double truth) => estimate.Value
        .Should().BeApproximately(truth, double.MaxNumber(4 * estimate.MonteCarloError, 0) + 1e-12);
}
