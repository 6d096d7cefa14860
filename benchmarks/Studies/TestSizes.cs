using MathNet.Numerics.Distributions;
using MathNet.Numerics.Statistics;
using static BootstrapStats.Benchmarks.Simulation;

namespace BootstrapStats.Benchmarks;

/// <summary>How often each test rejects a true null at 5%.</summary>
internal static class TestSizes
{
    private const int N = 30;

    // Both have mean 0 and variance 1.
    private static readonly (Func<Random, double> Draw, double Median)[] Shapes =
        [(random => Normal.Sample(random, 0, 1), 0), (random => Exponential.Sample(random, 1) - 1, Math.Log(2) - 1)];

    private static readonly VectorStatistic<double[]> Means = Statistic.OfVector<double[]>(
        rows => Columns(rows, ArrayStatistics.Mean),
        rows => Columns(rows, column => Math.Sqrt(ArrayStatistics.Variance(column) / column.Length)));

    private delegate bool Rejects(Func<int, double[]> draw, double median, BootstrapOptions options);

    public static void Print()
    {
        Heading("Size at 5%; n = 30 (and 15), 10,000 samples, B = 999", "Test", "Normal", "Exponential");
        Line("one sample, mean, equal-tailed",
            (draw, _, o) => BootstrapTest.OneSample(draw(N), Statistic.Mean, 0, options: o).PValue <= 0.05);
        foreach (Alternative alternative in new[]
        {
            Alternative.TwoSidedSymmetric,
            Alternative.Less,
            Alternative.Greater
        })
        {
            Line($"one sample, mean, {alternative}",
                (draw, _, o) => BootstrapTest.OneSample(draw(N), Statistic.Mean, 0, alternative, o).PValue <= 0.05);
        }

        Line("one sample, median",
            (draw, median, o) => BootstrapTest.OneSample(draw(N), Statistic.Median, median, options: o).PValue <= 0.05);
        Line("paired, mean",
            (draw, _, o) => BootstrapTest.Paired(draw(N), draw(N), Statistic.Mean, options: o).PValue <= 0.05);
        Line("two samples, mean, spreads 1 and 2",
            (draw, _, o) => BootstrapTest.Independent(
                draw(N), draw(N / 2).Select(x => 2 * x), Statistic.Mean, options: o).PValue <= 0.05);
        Line("under a null model: lag-1 products, shuffled", (draw, _, o) =>
            BootstrapTest.UnderNull(draw(N), x =>
                Correlation.Pearson(x[1..], x[..^1]), Resampler.Iid, options: o).PValue <= 0.05);
        Line("permutation, two samples",
            (draw, _, o) =>
                PermutationTest.Independent(draw(N), draw(N / 2), Statistic.Mean, options: o).PValue <= 0.05);
        Line("permutation, paired",
            (draw, _, o) => PermutationTest.Paired(draw(N), draw(N), Statistic.Mean, options: o).PValue <= 0.05);
        Line("permutation, association",
            (draw, _, o) =>
                PermutationTest.Association(draw(N), draw(N), Statistic.Correlation, options: o).PValue <= 0.05);
        Line("joint Wald, 5 correlated means", (draw, _, o) => FiveMeans(draw, o).JointTest().PValue <= 0.05);
        Line("the same, nested (2,000 samples, B = 199, 100 inner)",
            (draw, _, o) => FiveMeans(draw, o with { Replicates = 199, NestedReplicates = 100 }).JointTest(
                nest: true).PValue <= 0.05, 2000);
        Line("simultaneous intervals, any miss",
            (draw, _, o) => FiveMeans(draw, o).SimultaneousIntervals().Any(interval => !interval.Contains(0)));
        Line("stepdown, family-wise, all 5 null", (draw, _, o) => FiveMeans(draw, o).StepdownPValues().Min() <= 0.05);
        Line("stepdown, family-wise, 3 of 5 null",
            (draw, _, o) => FiveMeans(draw, o).StepdownPValues([-2, -2, 0, 0, 0]).Skip(2).Min() <= 0.05);
    }

    private static double[] Columns(double[][] rows, Func<double[], double> statistic) =>
        [.. Enumerable.Range(0, rows[0].Length)
            .Select(column => statistic(Array.ConvertAll(rows, row => row[column])))];

    private static VectorResult FiveMeans(Func<int, double[]> draw, BootstrapOptions options) =>
        Bootstrap.Run(
            draw(N).Select(shared => Array.ConvertAll(draw(5), own => own + shared)), Means, options: options);

    private static void Line(string name, Rejects rejects, int samples = 10_000) =>
        Row(name, Rates(samples, 999, (random, options) =>
            Array.ConvertAll(
                Shapes, shape => rejects(count => Sample(count, () => shape.Draw(random)), shape.Median, options))));
}
