using MathNet.Numerics.Statistics;

namespace BootstrapStats.Tests;

public class PermutationTests
{
    private static readonly double[] X = Reference("permutation.x"), Y = Reference("permutation.y");

    [Fact]
    public void Exact_p_values_equal_those_of_SciPy()
    {
        static double Welch(double[] a, double[] b) =>
            (a.Mean() - b.Mean()) / Math.Sqrt(a.Variance() / a.Length + b.Variance() / b.Length);
        static void Check(string name, Func<Alternative, TestResult> test) =>
            new[] { Alternative.TwoSided, Alternative.Less, Alternative.Greater }.Select(alternative =>
                test(alternative).PValue).ShouldBeNear(Reference("permutation." + name), because: name);
        Check("mean", alternative => PermutationTest.Independent(X, Y[..5], Statistic.Mean, alternative));
        Check("median", alternative => PermutationTest.Independent(X, Y[..5], Statistic.Median, alternative));
        Check("welch", alternative => PermutationTest.Independent(X, Y[..5], Welch, alternative));
        Check("paired", alternative => PermutationTest.Paired(X, Y, Statistic.Mean, alternative));
        Check("paired",
            alternative =>
                PermutationTest.Paired(X.Select(x => x + 1e9), Y.Select(y => y + 1e9), d => d.Average(), alternative));
        Check("association", alternative => PermutationTest.Association(X, Y, Statistic.Correlation, alternative));
        Check("association",
            alternative => PermutationTest.Association(X, Y, (a, b) => Correlation.Pearson(a, b), alternative));
    }

    [Fact]
    public void Small_cases_have_their_counted_p_values()
    {
        PermutationTest.Independent([1, 2, 3], [7, 8, 9], Statistic.Mean, Alternative.Less)
            .PValue.Should().Be(1 / 20.0);
        PermutationTest.Independent([1, 2, 3], [7, 8, 9], Statistic.Mean, options: Seeded(20))
            .Should().Match<TestResult>(test => test.PValue == 0.1 && test.IsExact);
        PermutationTest.Independent([0.1, 0.2], [0.3, 0], Statistic.Mean, Alternative.Greater)
            .PValue.Should().Be(4 / 6.0);
        PermutationTest.Independent([0.1, 0.2], [0.3, 0], x => x.Average(), Alternative.Greater)
            .PValue.Should().Be(4 / 6.0);
        TestResult random = PermutationTest.Independent(
            Lognormal(20).Select(x => x + 100), Lognormal(20), Statistic.Mean, Alternative.Greater, Seeded(19));
        (random.PValue, random.StrictPValue, random.IsExact).Should().Be((0.05, 0.0, false));
    }

    [Fact]
    public void Fast_paths_agree_with_the_plain_one()
    {
        foreach (NumericStatistic statistic in NumericStatistics)
        {
            PermutationTest.Independent(Lognormal(70), Lognormal(31, 2), statistic, options: Seeded(99)).Replicates
                .ShouldBeNear(
                    PermutationTest.Independent(
                        Lognormal(70), Lognormal(31, 2), statistic.AsFunction(), options: Seeded(99)).Replicates);
            PermutationTest.Paired(Lognormal(70), Lognormal(70, 2), statistic, options: Seeded(99)).Replicates
                .ShouldBeNear(
                    PermutationTest.Paired(
                        Lognormal(70), Lognormal(70, 2), statistic.AsFunction(), options: Seeded(99)).Replicates);
        }
    }

    [Fact]
    public void Random_arrangements_are_equally_likely()
    {
        // Powers of two, so that a sum names its subset. One replicate fewer than there are subsets keeps the draws
        // random.
        double[] powers = [.. Enumerable.Range(0, 7).Select(i => Math.ScaleB(1, i))];
        AssertUniform(
            35, seed =>
                PermutationTest.Independent(powers[..3], powers[3..], Statistic.Sum, options: Seeded(34, seed)));
        AssertUniform(
            32, seed => PermutationTest.Paired(powers[..5], new double[5], Statistic.Sum, options: Seeded(31, seed)));
        AssertUniform(
            24, seed => PermutationTest.Association(
                [1, 16, 256, 4096], powers[..4], (a, b) => a.Zip(b, (u, v) => u * v).Sum(), options: Seeded(23, seed)));
    }

    [Fact]
    public void Unequal_lengths_are_refused() =>
        Refuses(() => PermutationTest.Paired(X, Y[..5], Statistic.Mean), "second has 5 values but first has 7*");

    private static void AssertUniform(int cases, Func<int, TestResult> test)
    {
        double[] counts = [.. Enumerable.Range(0, 1000).SelectMany(seed => test(seed).Replicates)
            .CountBy(value => value).Select(pair => (double)pair.Value)];
        counts.Should().HaveCount(cases);
        MathNet.Numerics.Distributions.ChiSquared.CDF(cases - 1, cases * counts.PopulationVariance() / counts.Average())
            .Should().BeInRange(1e-3, 1 - 1e-3);
    }
}
