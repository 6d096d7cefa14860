using BootstrapStats.Benchmarks.Audit;
using MathNet.Numerics.Distributions;
using MathNet.Numerics.Statistics;

namespace BootstrapStats.Tests;

/// <summary>
/// Functions that are biased, folded, tied to their size or their labels, or at the mercy of a few rows.
/// </summary>
public class OwnFunctionTests
{
    private static readonly BootstrapOptions Options = Seeded(1999);

    [Fact]
    public void A_lag_across_the_joins_of_blocks_keeps_its_width_and_is_sent_to_OfWindows()
    {
        double[] lynx = Array.ConvertAll(Reference("lynx"), Math.Log);
        foreach (DataResampler blocks in new[] { Resampler.Stationary(), Resampler.MovingBlock(4) })
        {
            BootstrapResult result = Bootstrap.Run(lynx, x => Correlation.Pearson(x[1..], x[..^1]), blocks, Options);
            result.Interval().Lower.Should().BeLessThan(result.Estimate - result.StandardError);
            result.Interval().Upper.Should().BeGreaterThan(result.Estimate + result.StandardError);
            result.Interval().Warnings.Should().Contain(warning => warning.Message.Contains("OfWindows"));
        }
    }

    [Theory]
    [InlineData(200, 190)]
    [InlineData(200, 199)]
    [InlineData(60, 57)]
    public void A_function_of_a_fixed_size_gets_a_default_from_the_resamples_alone(int count, int from)
    {
        Statistic<double> top = Statistic.Of<double>(x => x.Length == count || count == 200
            ? x.Order().ToArray()[from..].Average()
            : throw new NotSupportedException());
        BootstrapResult result = Bootstrap.Run(Lognormal(count), top, Options);
        result.Interval().Limits().Should().Equal(result.Interval(IntervalMethod.ExpandedPercentile).Limits());
        result.Interval().Reasons[0].Message.Should().Contain("failed on samples of another size");
        result.ToString().Should().Contain("failed on samples of another size");

        BootstrapPlan<BootstrapResult> plan = Bootstrap.Plan(Lognormal(count), top, options: Options);
        plan.Merge([plan.RunRange(0, plan.ReplicateCount)]).Interval().Should().Be(result.Interval());
    }

    [Fact]
    public void A_named_method_still_passes_on_what_the_function_throws()
    {
        BootstrapResult result = Bootstrap.Run(Lognormal(50), x => x[49] + x.Average(), Options);
        result.Interval().Method.Should().Be(IntervalMethod.ExpandedPercentile);
        Refuses<IndexOutOfRangeException>(() => result.Interval(IntervalMethod.BCa), "*");
    }

    [Fact]
    public void A_distance_within_one_population_may_be_zero_and_says_so()
    {
        ConfidenceInterval Gap(double shift) => Bootstrap.Compare<double>(
            [Normals(40).Select(x => x + shift), Normals(40, 2)],
            both => Math.Abs(both[0].Average() - both[1].Average()), options: Options).Interval();
        Gap(0).Lower.Should().Be(0);
        Gap(0).Warnings.Codes().Should().Contain(WarningCode.Boundary);
        Gap(2).Lower.Should().BeGreaterThan(1);
        Gap(2).Warnings.Should().BeEmpty();
    }

    [Fact]
    public void So_does_one_that_folds_elsewhere()
    {
        ConfidenceInterval Parity(double shift) => Bootstrap.Compare<double>(
            [Normals(40).Select(x => 10 + x + shift), Normals(40, 2).Select(x => 10 + x)],
            both => both.Min(own => own.Average()) / both.Max(own => own.Average()), options: Options).Interval();
        Parity(0).Warnings.Should().Contain(warning => warning.Message.Contains("crowd up to about 1 "));
        Parity(2).Warnings.Should().BeEmpty();
    }

    [Theory]
    [InlineData(135, 15, 15, 135)]
    [InlineData(60, 440, 15, 485)]
    public void A_skewed_ratio_is_no_distance(int a, int b, int c, int d)
    {
        IEnumerable<int> cells = new[] { a, b, c, d }.SelectMany((count, cell) => Enumerable.Repeat(cell, count));
        BootstrapResult odds = Bootstrap.Run(
            cells, x => (double)x.Count(0) * x.Count(3) / x.Count(1) / x.Count(2), Options);
        odds.Interval().Limits().Should().Equal(odds.Interval(IntervalMethod.ExpandedBCa).Limits());
        odds.Interval().Warnings.Codes().Should().NotContain(WarningCode.Boundary);
    }

    [Fact]
    public void Simulated_groups_keep_their_centre()
    {
        // With lme4's variances, the variance of six batch means is theirs times χ²(5)/5.
        double[] variances = Reference("dyestuff.variances");
        double expected = variances[0] + variances[1] / 5;
        BootstrapResult result = Bootstrap.Run(
            Reference("dyestuff.yield").Select((yield, row) => (Group: row / 5, Y: yield)),
            rows => rows.GroupBy(row => row.Group).Select(batch => batch.Average(row => row.Y)).Variance(),
            SimulatedGroupCells.RandomIntercepts(size: 5), Seeded(9999));
        result.Estimate.ShouldBeNear(expected, 1e-6);
        Math.Abs(result.Bias).Should().BeLessThan(4 * result.MonteCarloError.Bias);
        result.Interval(IntervalMethod.Percentile).Limits().ShouldBeNear(
            [expected * ChiSquared.InvCDF(5, 0.025) / 5, expected * ChiSquared.InvCDF(5, 0.975) / 5], 0.03);
        result.Interval().Width.Should().BeGreaterThan(3 * result.StandardError);

        // The exact upper limit is over twice the percentile one, and the jackknife of single rows cannot tell.
        double exact = expected * 5 / ChiSquared.InvCDF(5, 0.025);
        result.Interval().Upper.Should().BeApproximately(exact, 0.2 * exact);
        result.Interval().Reasons.Select(reason => reason.Rule).Should().Contain("SimulatedGroups");
    }

    [Fact]
    public void A_product_near_zero_is_not_studentized_to_less_than_its_percentiles()
    {
        BootstrapResult result = Bootstrap.Run(
            Normals(60).Zip(Normals(60, 2)),
            rows => rows.Average(row => row.First) * rows.Average(row => row.Second), Options);
        result.Interval().Reasons.Select(reason => reason.Rule).Should().Contain("ShortPivot");
        result.Interval().Width.Should().BeGreaterThanOrEqualTo(result.Interval(IntervalMethod.Percentile).Width);
    }

    [Fact]
    public void Independent_records_are_still_pooled_for_their_centre()
    {
        // Under independence the true R² is 0, and its mean in samples of n is 1/(n − 1).
        DataResampler independent = Resampler.Parametric<(double, double), int>(
            _ => 0, (_, random) => (Normal.Sample(random, 0, 1), Normal.Sample(random, 0, 1)));
        BootstrapResult result = Bootstrap.Run(
            Normals(21).Zip(Normals(21).Zip(Normals(21, 2), (x, z) => x + z)),
            rows => Math.Pow(Statistic.Correlation.Evaluate(rows), 2), independent, Seeded(9999));
        result.Bias.Should().BeApproximately(0.05, 0.005);
        result.Interval().Reasons.Select(reason => reason.Rule).Should().NotContain("SimulatedGroups");
    }

    [Theory]
    [InlineData(42)]
    [InlineData(1)]
    public void A_few_wild_resamples_do_not_set_a_band(int seed)
    {
        (double, double)[] rows = [.. Reference("mcycle.times").Zip(Reference("mcycle.accel"))];
        CurveResult curve = Bootstrap.Curve(
            rows, own => at => SmootherCells.LocalLinearAt(own, at, gap => Math.Exp(-gap * gap / 4.5)),
            [15.5, 25.5, 35.5, 45.5, 55.5], options: Seeded(1999, seed));
        ConfidenceBand band = curve.PointwiseBand();
        new[] { band.Lower[^1], band.Upper[^1] }
            .ShouldBeNear(curve.Points[4].Interval(IntervalMethod.Percentile).Limits(), 0.1);
        curve.SimultaneousBand().Lower[^1].Should().BeInRange(-15, band.Lower[^1]);
    }

    [Fact]
    public void One_infinite_replicate_does_not_open_a_band()
    {
        double[] data = Normals(50);
        double wild = Bootstrap.Run(data, x => x.Average(), Options).Replicates[7];
        CurveResult curve = Bootstrap.Curve(
            data, x => at => x.Average() == wild ? double.PositiveInfinity : at + x.Average(), [0, 1], options: Options);
        curve.Points.FailedCount.Should().Be(1);
        curve.SimultaneousBand().Upper.Concat(curve.SimultaneousBand().Lower)
            .Should().OnlyContain(own => Math.Abs(own) < 2);
    }
}
