namespace BootstrapStats.Tests;

/// <summary>Wherever values are ranked, grouped or fitted, a difference that is only rounding is no difference.</summary>
public class RoundingTieTests
{
    private static readonly BootstrapOptions Options = Seeded(99);

    [Fact]
    public void Times_that_were_subtracted_tie_with_each_other()
    {
        // One event among six at 0.3, with two censored then: 5/6, as R's survfit gives.
        (double, int)[] rows = [(1.3 - 1.0, 1), (0.5 - 0.2, 0), (0.7 - 0.4, 0), (0.6, 1), (0.9, 0), (1.2, 1)];
        Bootstrap.Run(rows, Statistic.SurvivalAt(0.5), Options).Estimate.ShouldBeNear(5 / 6.0);
        Bootstrap.SurvivalCurve(rows, options: Options).Grid.Should().Equal(0, 0.3, 0.6, 0.9, 1.2);
    }

    [Theory]
    [InlineData(1.0)]
    [InlineData(100.0)]
    [InlineData(2020.0)]
    [InlineData(1e6)]
    public void Every_statistic_gives_the_same_on_values_that_were_worked_out(double origin)
    {
        for (int seed = 0; seed < 3; seed++)
        {
            var random = new Random(seed);
            double[] clean = [.. Enumerable.Range(0, Catalogue.Rows).Select(_ => random.Next(1, 9) / 10.0)];
            double[] starts = [.. clean.Select(_ => origin * (1 + random.NextDouble()))];
            double[] worked = [.. clean.Zip(starts, (value, start) => start + value - start)];
            bool[] events = [.. clean.Select((_, row) => row % 3 != 0)];
            IEnumerable<double> Of(double[] x) =>
            [
                .. Numbers(Bootstrap.Run(events.Zip(x), Statistic.Auc, Options)),
                .. Numbers(Bootstrap.Run(events.Zip(x), Statistic.AveragePrecision, Options)),
                .. Numbers(Bootstrap.Run(x.Zip(x.Reverse()), Statistic.Spearman, Options)),
                .. Numbers(Bootstrap.Run(x.Zip(x.Reverse()), Statistic.Kendall, Options)),
                .. Numbers(Bootstrap.Run(x.Zip(events), Statistic.SurvivalAt(0.3), Options)),
                .. Numbers(Bootstrap.Run(x.Zip(events), Statistic.SurvivalQuantile(0.3), Options)),
                .. Numbers(Bootstrap.Run(x.Zip(events), Statistic.RestrictedMeanSurvival(0.6), Options)),
                .. Numbers(Bootstrap.Run(starts, Statistic.Mean, Resampler.Cluster(x), Options)),
                .. Numbers(Bootstrap.Run(starts, Statistic.Mean, Resampler.Survey(strata: x), Options)),
                .. Bootstrap.RocCurve(events.Zip(x), options: Options).PointwiseBand().Lower,
                .. Bootstrap.SurvivalCurve(x.Zip(events), options: Options).PointwiseBand().Lower,
                .. LinearModel.Fit(starts, [Factor.Of("dose", x, 0.1 + 0.2)]).Coefficients,
                PermutationTest.Groups(starts, x, Options).PValue,
            ];
            Of(worked).Zip(Of(clean)).Should().OnlyContain(
                pair => pair.First == pair.Second || Math.Abs(pair.First - pair.Second) < 1e-9 * origin);
        }

        static double[] Numbers(BootstrapResult result) => [result.Estimate, .. result.Interval().Limits()];
    }

    [Theory]
    [InlineData(1e-300, 1e-200)]
    [InlineData(0, 1e-20)]
    [InlineData(1 - 3e-12, 1 - 1e-12)]
    [InlineData(1e15, 1e15 + 1)]
    [InlineData(1.7e9 + 0.001, 1.7e9 + 0.003)]
    public void Small_real_differences_keep_their_order(double lower, double higher) =>
        Statistic.Auc.Evaluate([(0, lower), (1, higher), (0, -1), (0, lower - 1e-6)]).Should().Be(1);

    [Fact]
    public void Saturated_and_halving_probabilities_and_a_precise_clock_keep_their_digits()
    {
        Statistic.Auc.Evaluate([(0, 0.1), (0, 0.4), (0, 1 - 9e-11), (0, 1 - 5e-11), (1, 1 - 1e-11), (1, 1 - 1e-12)])
            .Should().Be(1);
        Statistic.Spearman.Evaluate([.. Enumerable.Range(0, 100).Select(i => (Math.Pow(0.5, i), (double)i))])
            .ShouldBeNear(-1);
        Statistic.StandardDeviation.Evaluate([.. Normals(100).Select(z => 9192631770 + 1e-4 * z)])
            .ShouldBeNear(1e-4 * Statistic.StandardDeviation.Evaluate(Normals(100)), 0.01);
    }

    [Fact]
    public void What_a_subtraction_leaves_of_zero_is_zero()
    {
        Statistic.Auc.Evaluate([(0, 0.3 - 0.1 - 0.2), (1, 0.1 + 0.2 - 0.3), (0, 0.5), (1, 0.5)]).Should().Be(0.5);
        Statistic.Auc.Evaluate([(0, 0), (1, 0.1 + 0.2 - 0.3)]).Should().Be(0.5);
        Statistic.SurvivalAt(1).Evaluate([(0.3 - 0.1 - 0.2, 0), (0, 1), (2, 0), (3, 1)]).Should().Be(0.75);
    }

    [Fact]
    public void A_bucket_s_edge_parts_no_tie() =>
        Tally.Binned([0.3 / 0.1, 3, -0.3 / 0.1, -3]).Counts.Should().Equal(2, 2);

    [Theory]
    [InlineData(0.7, 0)]
    [InlineData(17.1, 0)]
    [InlineData(0.1, 0.3)]
    public void A_covariate_that_varies_only_by_rounding_is_constant(double price, double less)
    {
        double[] y = Normals(60), x = [.. y.Select((_, row) => row * price + 0.3 - row * price - less)];
        x.Distinct().Should().HaveCountGreaterThan(2);
        Refuses(() => LinearModel.Fit(y, [("x", x)]), "*'x'*cannot be estimated*");
        Refuses(() => Bootstrap.Run(x.Zip(y), Statistic.Correlation, Options), "*constant*");
        double Effect(Func<int, double> covariate) => Experiment.Of(Enumerable.Range(0, 60), row => row % 2, 0)
            .Mean("y", row => y[row], covariate).Run(contrast: Contrast.Difference, options: Options)[0].Estimate;
        Effect(row => x[row]).ShouldBeNear(Effect(_ => 0.3));
    }
}
