using MathNet.Numerics.Distributions;

namespace BootstrapStats.Tests;

public class PlannedExperimentTests
{
    private static readonly (int Arm, double Value)[] Rows =
        [.. Normals(4000).Select((z, row) => (row % 2, 10 + z + 0.15 * (row % 2)))];

    private static Experiment<(int Arm, double Value), int> Plain =>
        Experiment.Of(Rows, row => row.Arm, 0).Mean("y", row => row.Value);

    [Theory]
    [InlineData(16_000, 2)]
    [InlineData(4000, 1)]
    [InlineData(3000, 1)]
    public void A_limit_is_2_241_over_the_root_of_the_share_standard_errors_away(int planned, double factor)
    {
        ExperimentResult table = Plain.WithPlannedUnits(planned).Run(contrast: Contrast.Difference, options: Seeded(9999));
        double error = table[0].Result.StandardError;
        (table[0].Interval.Width / 2 / error).ShouldBeNear(2.241 * factor, 0.03);
        table.Warnings.Codes().Should().Equal(planned < 4000 ? [WarningCode.PastPlannedUnits] : []);
        table[0].Verdict(0.01).Warnings.Should().Equal(table.Warnings);
        (table[0].Estimate - table[0].Verdict(0.01).Lower).ShouldBeNear(1.96 * factor * error, 0.04);
        table.Summary().PlannedUnits.Should().Be(planned);
    }

    [Theory]
    [InlineData(Contrast.Difference, 0)]
    [InlineData(Contrast.RelativeChange, 0)]
    [InlineData(Contrast.Ratio, 1)]
    public void The_p_value_is_where_a_limit_reaches_no_effect_also_in_other_tables(Contrast contrast, double none)
    {
        ExperimentResult table = Plain.WithPlannedUnits(16_000).Run(contrast: contrast, options: Seeded());
        foreach (IntervalMethod method in new[] { null, IntervalMethod.Percentile })
        {
            double p = table.Summary(method).Rows[0].PValue;
            p.Should().BeInRange(0.001, 0.5);
            table.Summary(method, 1 - p).Rows[0].Interval.Lower.Should().BeApproximately(none, 1e-9);
        }
    }

    [Fact]
    public void An_adjustment_starts_from_the_planned_p_values()
    {
        ExperimentResult table = Plain.Mean("square", row => row.Value * row.Value).WithPlannedUnits(16_000)
            .Run(PValueAdjustment.Stepdown, options: Seeded());
        table.Should().OnlyContain(row => row.AdjustedPValue >= row.PValue && row.PValue > 3 * row.Result.Test(0).PValue);
    }

    [Fact]
    public void Daily_looks_at_no_effect_seldom_find_one()
    {
        int found = Enumerable.Range(0, 100).Count(seed =>
        {
            var random = new Random(seed);
            (int Arm, double Value)[] rows = [.. Enumerable.Range(0, 700)
                .Select(row => (row % 2, random.NextDouble() < 0.1 ? LogNormal.Sample(random, 0, 1) : 0))];
            return Enumerable.Range(1, 7).Any(day => Experiment.Of(rows[..(100 * day)], row => row.Arm, 0)
                .WithPlannedUnits(700).Mean("y", row => row.Value).Run(options: Seeded(199, seed))[0].PValue <= 0.05);
        });
        found.Should().BeLessThanOrEqualTo(6);
    }

    [Fact]
    public void One_step_of_a_quantile_of_whole_numbers_is_no_sure_effect_early_on()
    {
        // The control's median is 14 and the treatment's 15, each in about 99.5% of resamples.
        ExperimentRow row = Experiment.Of(Enumerable.Range(0, 200), own => own % 2, 0).WithPlannedUnits(1000)
            .Metric("ms", own => own < 126 == (own % 2 == 0) ? 14 : 15, Statistic.Median)
            .Run(options: Seeded())[0];
        (row.Control, row.Treatment).Should().Be((14, 15));
        row.PValue.Should().BeGreaterThan(0.05);
        row.Interval.Contains(0).Should().BeTrue();
    }

    [Fact]
    public void A_very_early_table_keeps_the_digits_of_the_arms() => Experiment
        .Of(Enumerable.Range(0, 600), row => row % 2, 0).WithPlannedUnits(100_000).Share("bought", row => row < 12)
        .Run(options: Seeded()).ToString(null, System.Globalization.CultureInfo.InvariantCulture)
        .Should().Contain(" 0.020");

    [Fact]
    public void An_arm_of_zeros_is_no_sure_loss_against_two_sales()
    {
        ConfidenceInterval lift = Bootstrap.Compare(
            new double[30], [1.5, 2, .. new double[28]], Statistic.Mean, Contrast.RelativeChange, Seeded()).Interval();
        lift.Lower.Should().Be(-1);
        lift.Upper.Should().BePositive();
    }

    [Fact]
    public void A_row_with_no_lift_has_no_verdict_on_one()
    {
        ExperimentRow row =
            Experiment.Of(Rows, own => own.Arm, 0).Mean("y", own => own.Value - 10).Run(options: Seeded())[0];
        (row.Contrast, row.Verdict(0.01).Kind).Should().Be((Contrast.Difference, VerdictKind.Inconclusive));
        Refuses(() => Plain.WithPlannedUnits(0), "units is 0*all the arms*");
    }
}
