namespace BootstrapStats.Tests;

/// <summary>Segments, and the metrics of units.</summary>
public class SegmentTests
{
    private static readonly Visit[] Visits = [.. Lognormal(900).Select((spend, row) =>
        new Visit(row / 3, row / 3 % 2, row < 600 ? "DE" : "FR", row % 7 < 2 ? spend : 0))];

    [Fact]
    public void A_segment_has_the_values_and_sizes_of_its_own_experiment()
    {
        static Experiment<Visit, int> Of(IEnumerable<Visit> visits) => Experiment.Of(visits, v => v.Arm, 0)
            .Share("bought", v => v.Spend > 0).TotalPerUnit("revenue", v => v.Spend, v => v.User % 5)
            .Metric("p90", v => v.Spend, Statistic.Quantile(0.9));
        ExperimentResult table = Of(Visits).By(v => v.Country).WithUnits(v => v.User).Run(options: Seeded());
        table.Where(row => row.Segment is null).Select(row => row.Interval)
            .Should().Equal(Of(Visits).WithUnits(v => v.User).Run(options: Seeded()).Select(row => row.Interval));
        foreach (ExperimentRow alone in Of(Visits[600..]).WithUnits(v => v.User).Run(options: Seeded()))
        {
            ExperimentRow part = table[alone.Metric, 1, "FR"];
            (part.Estimate, part.ControlCount, part.TreatmentCount).Should().Be((alone.Estimate, 50, 50));
            part.Result.StandardError.ShouldBeNear(alone.Result.StandardError, 0.15);
        }

        table["revenue"].Segment.Should().BeNull();
    }

    [Fact]
    public void The_test_of_a_difference_is_Cochran_s()
    {
        int[,] events = { { 400, 440 }, { 800, 800 }, { 200, 270 } };
        var rows = from segment in Enumerable.Range(0, 3)
                   from arm in Enumerable.Range(0, 2)
                   from row in Enumerable.Range(0, 4000)
                   select (Segment: segment, Arm: arm, Bought: row < events[segment, arm]);
        var experiment = Experiment.Of(rows, row => row.Arm, 0).Share("bought", row => row.Bought).By(row => row.Segment);

        // With two degrees of freedom, p = exp(−Q/2).
        double p = experiment.Run(options: Seeded(19_999))[0].SegmentsDifferPValue.Value;
        (-2 * Math.Log(p)).ShouldBeNear(Reference("decision.q")[0], 0.08);
        experiment.WithPlannedUnits(48_000).Run(options: Seeded(19_999))[0].SegmentsDifferPValue.Value
            .ShouldBeNear(2 * Math.Sqrt(p));
    }

    [Fact]
    public void A_segment_that_lacks_an_arm_does_not_stop_the_others()
    {
        ExperimentResult table = Experiment.Of(Visits, v => v.Arm, 0).WithUnits(v => v.User).Mean("spend", v => v.Spend)
            .By(v => v.User == 1 ? "alone" : "rest").Run(PValueAdjustment.Stepdown, options: Seeded());
        ExperimentRow row = table["spend", 1, "alone"];
        (row.ControlCount, row.TreatmentCount, row.Result).Should().Be((0, 1, null));
        row.Warnings.Codes().Should().Equal(WarningCode.UndefinedMetric);
        table["spend"].SegmentsDifferPValue.Should().Be(double.NaN);
    }

    [Fact]
    public void A_segment_whose_control_has_no_events_counts_in_the_test() => Experiment
        .Of(Enumerable.Range(0, 1200), row => row % 2, 0).By(row => row / 400)
        .Share("bought", row => row % 10 < 2 && (row >= 400 || row % 2 == 1))
        .Run(options: Seeded())[0].SegmentsDifferPValue.Should().BeLessThan(0.001);

    [Fact]
    public void Each_segment_has_its_own_cap_and_its_own_check_of_the_split()
    {
        ExperimentResult table = Experiment.Of(Enumerable.Range(0, 600), row => row % 3 == 0 == row < 300, false)
            .WithSplit((true, 1), (false, 1)).By(row => row < 300).Mean("y", row => row).CappedAt(0.5)
            .Run(options: Seeded());
        table.Select(row => row.Cap).Should().Equal(300, 449.5, 150);
        table.SampleRatioPValue.Should().Be(1);
        table[0].Verdict(0.1).Warnings.Where(own => own.Code == WarningCode.SampleRatioMismatch).Should().HaveCount(2);
    }

    [Fact]
    public void Segments_that_split_a_unit_or_are_too_many_are_refused()
    {
        Experiment<Visit, int> plain =
            Experiment.Of(Visits, v => v.Arm, 0).WithUnits(v => v.User).Mean("spend", v => v.Spend);
        Refuses(() => plain.By(v => v.Spend > 0).Run(), "segment gives 'True' for rows[0] and 'False' for rows[2]*");
        Refuses(() => plain.By(v => v.User), "segment gives 300*at most 100*");
        Refuses(() => plain.Run(options: Seeded(99))["spend", 1, "DE"], "*Call By*");
        Refuses<InvalidOperationException>(() => plain.By(v => v.Country).By(v => v.Arm), "*tuple*");
    }

    [Fact]
    public void A_share_counts_each_unit_once()
    {
        (int Arm, bool Bought)[] users =
            [.. Visits.GroupBy(v => v.User).Select(own => (own.First().Arm, own.Any(v => v.Spend > 0)))];
        Experiment.Of(Visits, v => v.Arm, 0).WithUnits(v => v.User).Share("y", v => v.Spend > 0).Run(options: Seeded())[0]
            .Result.Replicates.Should()
            .Equal(Experiment.Of(users, u => u.Arm, 0).Mean("y", u => u.Bought).Run(options: Seeded())[0].Result.Replicates);
    }

    [Fact]
    public void A_cap_is_one_quantile_of_the_positive_totals_of_all_arms()
    {
        // The totals are 0, 2, 4, 100 and 0, 6, 8, 0. The 75% quantile of the five that are positive is 8.
        double[] halves = [0, 0, 1, 3, 2, 4, 50, 0];
        var users = Experiment.Of(Enumerable.Range(0, 16), row => row % 2, 0).WithUnits(row => row % 8);
        ExperimentResult table = users.TotalPerUnit("y", row => halves[row % 8]).CappedAt(0.75).Run(options: Seeded());
        (table[0].Cap, table[0].Control, table[0].Treatment).Should().Be((8, 3.5, 3.5));
        table.ToString().Should().Contain("capped at 8");
        Refuses<InvalidOperationException>(() => users.Share("y", row => row > 3).CappedAt(0.9), "*Mean or TotalPerUnit*");
        Refuses(() => users.Mean("y", row => row).CappedAt(99), "quantile is 99*0.99*");
    }

    private sealed record Visit(int User, int Arm, string Country, double Spend);
}
