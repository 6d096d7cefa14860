namespace BootstrapStats.Tests;

/// <summary>Replicate weights as files really give them, and designs with next to nothing in a stratum.</summary>
public class ReplicateWeightTests
{
    private static readonly (double, double)[] Rows = [.. Enumerable.Range(1, 40).Select(y => ((double)y, 50.0))];

    [Fact]
    public void Factors_that_are_given_as_weights_are_warned_of()
    {
        static BootstrapResult Total(double weight) => Bootstrap.Run(Rows, Statistic.WeightedTotal,
            Resampler.ReplicateWeights(
                Rows.Select(row => row.Item2),
                Rows.Select((_, left) => Rows.Select((_, row) => row == left ? 0 : weight * 40 / 39)), 39 / 40.0));
        Total(1).Interval().Warnings.Should().ContainSingle(warning => warning.Code == WarningCode.MismatchedWeights)
            .Which.Message.Should().Contain("factors");

        // 2,000 times the standard error of the mean of 1 to 40.
        Total(50).StandardError.ShouldBeNear(2000 * Math.Sqrt(41 / 12.0));
        Total(50).Warnings.Should().BeEmpty();
    }

    [Theory]
    [InlineData(4)]
    [InlineData(200)]
    public void Chance_is_no_mismatch_but_factors_are_one_even_where_the_weights_average_one(int replicates)
    {
        double[] weights = [.. Lognormal(300).Select(value => value / Math.Exp(0.5))];
        double[][] factors = [.. Enumerable.Range(0, replicates).Select(seed => Normals(300, 10 + seed)
            .Select(z => z > 0 ? 1.5 : 0.5).ToArray())];
        IEnumerable<WarningCode> Codes(IEnumerable<IEnumerable<double>> given) => Bootstrap.Run(
            Normals(300).Zip(weights), Statistic.WeightedMean, Resampler.ReplicateWeights(weights, given, 4.0 / replicates))
            .Warnings.Codes();
        Codes(factors.Select(own => own.Zip(weights, (a, b) => a * b))).Should().NotContain(WarningCode.MismatchedWeights);
        Codes(factors).Should().Contain(WarningCode.MismatchedWeights);
    }

    [Fact]
    public void Half_sample_factors_are_noticed_beside_weights_near_one()
    {
        double[] weights = [.. Enumerable.Range(0, 30).Select(row => 1.3 + row % 5 / 10.0)];
        IEnumerable<WarningCode> Codes(Func<int, double> scale) => Bootstrap.Run(
            Normals(30).Zip(weights), Statistic.WeightedTotal, Resampler.ReplicateWeights(
                weights, Enumerable.Range(0, 16).Select(r => weights.Select((_, row) =>
                    scale(row) * 2 * ((int.PopCount(r & (row / 2 + 1)) + row) % 2))), 1 / 16.0)).Warnings.Codes();
        Codes(_ => 1).Should().Contain(WarningCode.MismatchedWeights);
        Codes(row => weights[row]).Should().NotContain(WarningCode.MismatchedWeights);
    }

    [Fact]
    public void A_replicate_weight_may_be_negative()
    {
        double[] y = [10, 20, 30, 40], weights = [5, 8, 6, 7];
        double[][] replicates = [[9, 2, 6, 8], [-1, 13, 7, 7], [5, 9, 10, 2], [7, 8, 1, 11]];
        SurveyResampler design = Resampler.ReplicateWeights(weights, replicates, 1);
        BootstrapResult mean = Bootstrap.Run(y.Zip(weights), Statistic.WeightedMean, design);
        mean.StandardError.ShouldBeNear(3.594767, 1e-6);
        mean.Warnings.Codes().Should().NotContain(WarningCode.MismatchedWeights);

        var options = new LinearModelOptions { Weights = weights };
        Bootstrap.Run(LinearModel.Fit(y, [], options), design)[0].StandardError.ShouldBeNear(3.594767, 1e-6);
        LinearModel absorbed =
            LinearModel.Fit(y, [("x", new[] { 1, 2, 3, 5 })], options with { Absorb = [Factor.Of("g", "aabb")] });
        Refuses(() => Bootstrap.Run(absorbed, design), "*negative weights*as predictors*");
    }

    [Fact]
    public void Strata_of_one_unit_give_the_design_s_interval()
    {
        int[] strata = [.. Rows.Select((_, row) => row % 6)], clusters = [.. Rows.Select((_, row) => row % 12)];
        ConfidenceInterval alone =
            Bootstrap.Run(Rows[..6], Statistic.WeightedMean, Resampler.Survey(strata[..6]), Seeded()).Interval();
        alone.MethodName.Should().Be("design t");
        alone.Warnings.Codes().Should().Contain(WarningCode.SingleUnitStratum);

        DataResampler half = Resampler.Survey(strata, clusters).Subgroup(clusters.Select(cluster => cluster < 6));
        Bootstrap.Run(Rows.Where((_, row) => clusters[row] < 6), Statistic.WeightedMean, half, Seeded()).Interval()
            .MethodName.Should().Be("design t");
    }
}
