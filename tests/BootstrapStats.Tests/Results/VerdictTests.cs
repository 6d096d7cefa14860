using System.Globalization;

namespace BootstrapStats.Tests;

public class VerdictTests
{
    /// <summary>The replicates are 0.001 to 0.999 about a shift, so the 5% and 95% points are 0.45 from it.</summary>
    private static Verdict Around(double shift, double margin) => Bootstrap
        .FromReplicates(shift, Enumerable.Range(1, 999).Select(b => shift - 0.5 + b / 1000.0))
        .Verdict(margin, method: IntervalMethod.Percentile);

    [Theory]
    [InlineData(1.5, VerdictKind.Higher, true, false, "is above")]
    [InlineData(1.4, VerdictKind.Inconclusive, true, false, "may be inside or above")]
    [InlineData(0.5, VerdictKind.Equivalent, true, true, "is inside")]
    [InlineData(-0.6, VerdictKind.Inconclusive, false, true, "may be inside or below")]
    [InlineData(-1.5, VerdictKind.Lower, false, true, "is below")]
    public void Each_bound_is_a_one_sided_test(double shift, VerdictKind kind, bool isNoLower, bool isNoHigher, string words)
    {
        Verdict verdict = Around(shift, 1);
        new[] { verdict.Lower, verdict.Upper }.ShouldBeNear([shift - 0.45, shift + 0.45]);
        (verdict.Kind, verdict.IsNoWorse(higherIsBetter: true), verdict.IsNoWorse(higherIsBetter: false))
            .Should().Be((kind, isNoLower, isNoHigher));
        verdict.ToString().Should().StartWith($"{kind}: ").And.Contain(words);
    }

    [Fact]
    public void The_margin_lies_about_no_effect_and_prints_in_the_unit_of_the_result()
    {
        double[] before = [.. Normals(200).Select(z => 100 + z)], after = [.. Normals(200, 2).Select(z => 110 + z)];
        Verdict Of(Contrast contrast, double margin) =>
            Bootstrap.Compare(after, before, Statistic.Mean, contrast, Seeded()).Verdict(margin);
        Of(Contrast.Ratio, 0.2).Kind.Should().Be(VerdictKind.Equivalent);
        Bootstrap.Compare([after, before], x => x[0].Average() / x[1].Average(), options: Seeded())
            .Verdict(0.2, nullValue: 1).Kind.Should().Be(VerdictKind.Equivalent);
        Of(Contrast.Ratio, 0.03).Kind.Should().Be(VerdictKind.Higher);
        Of(Contrast.RelativeChange, 0.03).ToString(null, CultureInfo.InvariantCulture).Should().Match(
            "Higher: the relative change in mean is *% (95% bounds *% and *%), so the true value is above the margin of "
            + "-3.0*% to 3.0*%.");
    }

    [Fact]
    public void It_keeps_the_warnings_of_its_bounds()
    {
        BootstrapResult result = Bootstrap.Run([3.0, 5, 7, 18], Statistic.Mean, Seeded());
        result.Verdict(1).Warnings.Should().NotBeEmpty().And.Equal(result.Interval(0.9).Warnings);
        result.Verdict(1).ToString().Should().Contain("Warning SmallSample");
    }

    [Theory]
    [InlineData(0)]
    [InlineData(-1)]
    [InlineData(double.NaN)]
    [InlineData(double.PositiveInfinity)]
    public void A_margin_must_be_positive(double margin) => Refuses(() => Around(0, margin), "margin is*positive*");

    [Fact]
    public void Any_list_of_p_values_is_adjusted_as_in_R()
    {
        double[] given = Reference("experiment.p");
        PValues.Adjust(given, PValueAdjustment.Stepdown).ShouldBeNear(Reference("decision.holm"));
        PValues.Adjust(given, PValueAdjustment.None).Should().Equal(Reference("experiment.p"));
        PValues.Adjust([], PValueAdjustment.FalseDiscoveryRate).Should().BeEmpty();
        Refuses(() => PValues.Adjust([0.1, double.NaN], PValueAdjustment.Stepdown), "pValues[1] is NaN*pass 1*");
    }
}
