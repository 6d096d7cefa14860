using CsCheck;
using MathNet.Numerics.Distributions;

namespace BootstrapStats.Tests;

/// <summary>Every statistic, resampler and interval together, on small awkward data.</summary>
public class CombinationTests
{
    private static readonly BootstrapOptions Options =
        Seeded(39) with { NestedReplicates = 6, MaxDegreeOfParallelism = 1 };
    private static readonly IntervalMethod[] Methods =
        [null, .. AllMethods, IntervalMethod.Calibrated, IntervalMethod.ABC];

    private static readonly Gen<double[]> Awkward = Gen.Select(
        Gen.OneOfConst(0.0, 0, 1, 1, 1, -1, 2.5, 0.1, 1e6, 1 + 1e-15).Array[2, 9],
        Gen.OneOfConst(1.0, 1, 1e-100, 1e100), Gen.OneOfConst(0.0, 0, 1e9),
        (values, scale, shift) => Array.ConvertAll(values, value => (value + shift) * scale));

    [Fact]
    public void Statistics_give_ordered_limits_or_a_documented_error() => ForAwkwardData(40, data =>
    {
        (double, double)[] pairs = [.. data.Zip(data.Reverse().Select(Math.Abs))];
        foreach (DataResampler resampler in RowResamplers(data.Length)
            .Concat(
                [Resampler.Smoothed(), Resampler.Sieve(),
                    Resampler.Parametric(x => new Normal(x[0], x.Max() - x.Min()))]))
        {
            foreach (Statistic<double> statistic in NumericStatistics.Concat(
                [Statistic.SharpeRatio, Statistic.Autocorrelation(), Statistic.Of<double>(x => x.Max() - x.Min())]))
            {
                Exercise(() => Bootstrap.Run(data, statistic, resampler, Options));
            }

            foreach (PairedStatistic statistic in PairedStatistics)
                Exercise(() => Bootstrap.Run(pairs, statistic, resampler, Options));
            Exercise(() =>
                Bootstrap.Compare(
                    data, data.Reverse(), Statistic.Mean, Contrast.Ratio, resampler, Resampler.Iid, Options));
        }

        Exercise(() => Bootstrap.Stream(data, Statistic.Variance, Options));
    });

    [Fact]
    public void Models_give_ordered_limits_or_a_documented_error() => ForAwkwardData(60, data =>
    {
        IEnumerable<double> trend = data.Select((_, t) => (double)(t % 4));
        Resampler[] resamplers =
        [
            .. RowResamplers(data.Length), Resampler.Residual(), Resampler.Residual(Resampler.Stationary()),
            Resampler.Parametric(), Resampler.Wild(),
            Resampler.WildCluster(trend), Resampler.WildCluster(trend, WildWeights.Webb),
        ];
        foreach (Resampler resampler in resamplers)
        {
            LinearModel Line() => LinearModel.Fit(data, [("x", trend)]);
            Exercise(() => Bootstrap.Run(Line(), resampler, Options)["x"]);
            Exercise(() => Bootstrap.Run(Line(), resampler, Options).Derive(b => b[0] + b[1]));
            Exercise(() => Bootstrap.Run(AutoregressiveModel.Fit(data, order: 1), resampler, Options)["lag1"]);
            Attempt(() => AssertOrdered(BootstrapTest.Coefficient(Line(), "x", 0, resampler, Options).Interval(0.8)));
            Attempt(() => AssertOrdered(Bootstrap.Predict(Line(), [2], resampler, Options).Interval()));
        }
    });

    private static void ForAwkwardData(int samples, Action<double[]> check)
    {
        var random = new PCG(1, 42);
        for (int sample = 0; sample < samples; sample++)
        {
            double[] data = Awkward.Generate(random, null, out _);
            check.Invoking(own => own(data)).Should().NotThrow(string.Join(", ", data));
        }
    }

    private static DataResampler[] RowResamplers(int n)
    {
        int[] labels = [.. Enumerable.Range(0, n).Select(row => row % 3)];
        return
        [
            Resampler.Iid, Resampler.Bayesian, Resampler.Balanced, n <= 4 ? Resampler.Exact : Resampler.Pairs,
            Resampler.Stratified(labels), Resampler.Cluster(labels),
            Resampler.Cluster(labels, Enumerable.Range(0, n).Select(row => row % 2)),
            Resampler.Unequal(labels.Select(label => (double)label)), Resampler.MOutOfN(2), Resampler.Subsampling(2),
            Resampler.Block(2), Resampler.MovingBlock(), Resampler.CircularBlock(n), Resampler.Stationary(),
        ];
    }

    private static void Exercise(Func<BootstrapResult> run) => Attempt(() =>
    {
        BootstrapResult result = run();
        foreach (IntervalMethod method in Methods)
            Attempt(() => AssertOrdered(result.Interval(method)));
        Attempt(() => Assert.InRange(result.Test().PValue, 0, 1));
        Assert.False(double.IsNaN(result.StandardError + result.Bias + result.MonteCarloError.StandardError));
    });

    private static void AssertOrdered(ConfidenceInterval interval) =>
        Assert.True(interval.Lower <= interval.Upper, interval.Method.Name);

    /// <summary>
    /// A documented error is one of two types, and thrown by the library's own checks rather than from inside the
    /// framework.
    /// </summary>
    private static void Attempt(Action action)
    {
        try
        {
            action();
        }
        catch (Exception exception)
            when (exception is ArgumentException or InvalidOperationException
                && exception.Source.StartsWith("BootstrapStats", StringComparison.Ordinal))
        {
            Assert.Contains(". ", exception.Message.Replace("; ", ". ").Replace("must be", ". "));
        }
    }
}
