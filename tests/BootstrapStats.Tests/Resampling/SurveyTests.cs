namespace BootstrapStats.Tests;

/// <summary>Against R's survey, on California schools.</summary>
public class SurveyTests
{
    [Theory]
    [InlineData("apistrat")]
    [InlineData("apiclus")]
    public void Estimates_errors_and_subgroups_match_R(string name)
    {
        double[] Of(string column) => Reference($"{name}.{column}");
        double[] w = Of("pw");
        SurveyResampler design = name == "apistrat"
            ? Resampler.Survey(strata: Of("stype"), populationSizes: Of("fpc"))
            : Resampler.Survey(clusters: Of("dnum"), populationSizes: Of("fpc"));
        void Check(string what, IEnumerable<(double, double)> rows, PairedStatistic statistic, DataResampler by)
        {
            BootstrapResult result = Bootstrap.Run(rows, statistic, by, Seeded(9999));
            result.Estimate.ShouldBeNear(Of(what)[0]);
            result.StandardError.ShouldBeNear(Of(what)[1], what is "total" or "high" ? 0.025 : 0.1, what);
        }

        bool[] high = [.. Of("stype").Select(type => type == 2)];
        Check("mean", Of("api00").Zip(w), Statistic.WeightedMean, design);
        Check("total", Of("enroll").Zip(w), Statistic.WeightedTotal, design);
        Check("high", Of("enroll").Zip(w).Where((_, i) => high[i]), Statistic.WeightedTotal, design.Subgroup(high));
        Check(
            "ratio", w.Select((own, i) => (own * Of("api00")[i], own * Of("api99")[i])), Statistic.RatioOfSums, design);
        Enumerable.Range(1, 3)
            .Select(j => Bootstrap.Run(Of("api00").Zip(w), Statistic.WeightedQuantile(j / 4.0), design, Seeded(99)))
            .Select(result => result.Estimate).ShouldBeNear(Of("quartiles"));
    }

    [Fact]
    public void Given_jackknife_weights_match_R_exactly()
    {
        static double[] Of(string column) => Reference($"apiclus.{column}");
        (double[] w, double[] district) = (Of("pw"), Of("dnum"));
        SurveyResampler design = Resampler.ReplicateWeights(
            w, district.Distinct().Select(left => w.Select((own, i) => district[i] == left ? 0 : own * 15 / 14)),
            14.0 / 15);
        BootstrapResult mean = Bootstrap.Run(Of("api00").Zip(w), Statistic.WeightedMean, design);
        mean.Interval().Limits().Prepend(mean.StandardError).ShouldBeNear(Of("jk.mean"), 1e-8);
        Bootstrap.Run(Of("enroll").Zip(w), Statistic.WeightedTotal, design).StandardError
            .ShouldBeNear(Of("jk.total")[0]);
        BootstrapResult slope =
            Bootstrap.Run(LinearModel.Fit(Of("api00"), [("ell", Of("ell"))], new() { Weights = w }), design)["ell"];
        new[] { slope.Estimate, slope.StandardError }.ShouldBeNear([Of("jk.linear")[1], Of("jk.linear")[3]], 1e-8);
        slope.Interval().Upper.Should().BeGreaterThan(slope.Estimate + 2.1 * slope.StandardError);
    }

    [Fact]
    public void A_lone_unit_counts_in_full_and_warns()
    {
        (double, double)[] rows = [(3, 1), (1, 1), (5, 1)];
        BootstrapResult result =
            Bootstrap.Run(rows, Statistic.WeightedTotal, Resampler.Survey(strata: "abb"), Seeded(9999));
        result.StandardError.ShouldBeNear(5, 0.02);
        result.Warnings.Codes().Should().Contain(WarningCode.SingleUnitStratum);
    }
}
