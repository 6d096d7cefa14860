namespace BootstrapStats.Tests;

/// <summary>This assembly sees only the public surface, so these prove the interfaces.</summary>
public class ExtensionTests
{
    [Fact]
    public void A_resampler_a_statistic_and_a_method_from_outside_work_together_as_the_built_in_ones_do()
    {
        int[] data = [3, 5, 7, 18, 43, 85, 91, 98, 100, 130, 230, 487];
        var options = new BootstrapOptions { Replicates = 999, Seed = 42 };
        BootstrapResult own = Bootstrap.Run(data, new Average(), new Uniform(), options),
            builtIn = Bootstrap.Run(data, Statistic.Mean, options: options);
        own.Interval(new Reflected()).Upper.Should().BeApproximately(
            builtIn.Interval(IntervalMethod.Basic).Upper, 1e-10);
        own.Interval().Upper.Should().BeApproximately(builtIn.Interval().Upper, 1e-10);
        own.Interval(new Reflected()).MonteCarloError.Upper.Should().BePositive();
    }

    private sealed class Uniform() : RowResampler("uniform")
    {
        protected override void Draw(Span<int> rows, ReplicateRandom random) => random.NextIndices(rows, rows.Length);
    }

    private sealed class Average() : NumericStatistic("average")
    {
        public override bool HasStandardError => true;

        public override double Evaluate(double[] sample) => sample.Average();

        public override double StandardError(double[] sample) =>
            MathNet.Numerics.Statistics.ArrayStatistics.StandardDeviation(sample) / Math.Sqrt(sample.Length);
    }

    private sealed class Reflected() : IntervalMethod("reflected")
    {
        protected override double Limit(IntervalContext context, double probability) =>
            2 * context.Estimate - context.Quantile(1 - probability);
    }
}
