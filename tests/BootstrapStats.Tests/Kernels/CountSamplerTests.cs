using MathNet.Numerics.Distributions;

namespace BootstrapStats.Tests;

/// <summary>The samplers against exact probabilities, which follow from the ratio of neighbouring ones.</summary>
public class CountSamplerTests
{
    private const int Draws = 400_000;

    [Theory]
    [InlineData(1, 1, 3)]
    [InlineData(2, 2, 3)]
    [InlineData(19, 1, 2)]
    [InlineData(20, 1, 2)]
    [InlineData(101, 9, 10)]
    [InlineData(1000, 1, 99)]
    [InlineData(1_000_000, 3, 7)]
    [InlineData(1_000_000_000, 2, 1_000_000_000)]
    [InlineData(1_000_000_000_000, 9, 1_000_000_000_000)]
    [InlineData(1_000_000_000_000, 11, 1_000_000_000_000)]
    [InlineData(1_000_000_000_000, 999_999_999_950, 1_000_000_000_000)]
    [InlineData(1_000_000_000_000, 3, 10)]
    public void Binomial_draws_have_the_exact_distribution(long n, long part, long whole) => ShouldFollow(
        key => new CountSampler(key).Draw(n, part, whole), (long)((double)n * part / whole),
        k => (double)(n - k) / (k + 1) * part / (whole - part));

    [Theory]
    [InlineData(3, 4, 9)]
    [InlineData(20, 25, 40)]
    [InlineData(990, 500, 1000)]
    [InlineData(500_000_000_000, 6, 1_000_000_000_000)]
    [InlineData(300_000_000, 400_000_000, 1_000_000_000)]
    public void Draws_without_replacement_have_the_exact_distribution(long n, long part, long whole) => ShouldFollow(
        key => new CountSampler(key).DrawDistinct(n, part, whole), (long)((double)n * part / whole),
        k => (double)(part - k) * (n - k) / (k + 1) / (whole - part - n + k + 1));

    /// <summary>A chi-squared test whose cells narrow towards both tails, down to 1 in 20,000.</summary>
    private static void ShouldFollow(Func<ulong, long> draw, long middle, Func<long, double> ratioToNext)
    {
        List<double> above = [1], below = [];
        while (above[^1] * ratioToNext(middle + above.Count - 1) is var next and > 1e-14)
            above.Add(next);
        for (double mass = 1; middle > below.Count
            && (mass /= ratioToNext(middle - below.Count - 1)) is > 1e-14 and < 1e9;)
        {
            below.Add(mass);
        }

        double[] masses = [.. Enumerable.Reverse(below), .. above];
        (double total, double passed, int[] cellOf, List<double> expected) =
            (masses.Sum(), 0, new int[masses.Length], [0]);
        for (int k = 0; k < masses.Length; k++)
        {
            if (expected[^1] >= Math.Max(20, Math.Min(passed, Draws - passed) / 3) && Draws - passed >= 20)
                expected.Add(0);
            (cellOf[k], passed) = (expected.Count - 1, passed + Draws * masses[k] / total);
            expected[^1] += Draws * masses[k] / total;
        }

        double[] seen = new double[expected.Count];
        for (ulong i = 0; i < Draws; i++)
            seen[cellOf[draw(SplitMix.Output(7, i)) - middle + below.Count]]++;
        double statistic = seen.Zip(expected, (count, mean) => (count - mean) * (count - mean) / mean).Sum();
        ChiSquared.CDF(seen.Length - 1, statistic).Should().BeLessThan(0.999);
    }
}
