using System.Globalization;

namespace BootstrapStats.Tests;

public class ExperimentTests
{
    private static readonly Session[] Sessions = [.. Lognormal(1068).Zip(Normals(1068, 2))
        .Select((pair, row) => new Session(row / 4, "ABC"[row / 4 % 3].ToString(), pair.First, pair.Second))];

    private static Experiment<Session, string> Three => Experiment.Of(Sessions, s => s.Arm, "A");

    private static Experiment<Session, string> Two => Experiment.Of(Sessions.Where(s => s.Arm != "C"), s => s.Arm, "A");

    [Fact]
    public void A_metric_that_hardly_varies_leaves_the_other_lifts_readable()
    {
        // The means of the arms are 11.5 and 10.
        ExperimentResult table = Experiment.Of(Enumerable.Range(0, 60), row => row % 2, control: 0)
            .Mean("spend", row => 9 + row % 3 + 1.5 * (row % 2)).Mean("stamp", row => 1e12 + row)
            .Run(options: Seeded());
        table.ToString(null, CultureInfo.InvariantCulture).Should().Contain(" 15.0%").And.NotContain("E+");
    }

    [Fact]
    public void With_two_arms_each_row_is_the_comparison_of_its_own()
    {
        ExperimentResult table = Two.WithUnits(s => s.User).Mean("mean", s => s.Spend).Mean("rare", s => s.Noise > 2.2)
            .Ratio("ratio", s => s.Spend, s => s.Noise > 0).Metric("median", s => s.Spend, Statistic.Median)
            .Run(options: Seeded());
        Session[] b = Arm("B"), a = Arm("A");
        DataResampler first = Resampler.Cluster(b.Select(s => s.User)), second = Resampler.Cluster(a.Select(s => s.User));
        BootstrapResult Compare<T>(Func<Session, T> value, Statistic<T> statistic) => Bootstrap.Compare(
            b.Select(value), a.Select(value), statistic, Contrast.RelativeChange, first, second, Seeded());
        BootstrapResult[] expected =
        [
            Compare(s => s.Spend, Statistic.Mean), Compare(s => s.Noise > 2.2 ? 1.0 : 0, Statistic.Mean),
            Compare(s => (s.Spend, s.Noise > 0 ? 1.0 : 0), Statistic.RatioOfSums),
                Compare(s => s.Spend, Statistic.Median),
        ];
        table.Select(row => (row.Estimate, row.Interval.Lower, row.Interval.Upper, row.PValue)).Should().Equal(
            expected.Select(own => (own.Estimate, own.Interval().Lower, own.Interval().Upper, own.Test().PValue)));
        (table[0].ControlCount, table[0].TreatmentCount).Should().Be((89, 89));
        table["mean"].Control.ShouldBeNear(a.Average(s => s.Spend));
    }

    [Fact]
    public void Metrics_and_comparisons_share_one_resample_of_each_arm()
    {
        ExperimentResult table = Three.WithUnits(s => s.User).Mean("mean", s => s.Spend)
            .TotalPerUnit("total", s => s.Spend).Metric("p90", s => s.Spend, Statistic.Quantile(0.9))
            .Run(options: Seeded());
        table["mean", "C"].Result.ResampleIndices(5, 1).Should().Equal(table["p90", "B"].Result.ResampleIndices(5, 1));
        table["mean", "C"].Result.ResampleIndices(5).Should().Equal(table["p90", "C"].Result.ResampleIndices(5))
            .And.NotEqual(table["mean", "B"].Result.ResampleIndices(5));

        // Every user has four sessions.
        table["total", "C"].Result.Replicates.ShouldBeNear(table["mean", "C"].Result.Replicates);
        table["total", "C"].Control.ShouldBeNear(4 * table["mean", "C"].Control);
    }

    [Fact]
    public void A_metric_with_no_baseline_or_no_value_keeps_to_its_own_row()
    {
        ExperimentResult table = Two.Mean("spend", s => s.Spend)
            .Mean("new", s => s.Arm == "B" && s.Noise > 1).Mean("never", _ => false)
            .Mean("new revenue", s => s.Arm == "B" && s.Noise > 1 ? s.Spend : 0)
            .Mean("loss", s => s.Noise - 3).Mean("weak", s => s.Noise + (s.Arm == "B" ? 2 : 0.1))
            .Ratio("no orders", s => s.Spend, s => s.Arm == "B")
            .Mean("missing", s => s.Arm == "A" ? (double?)null : s.Spend)
            .Run(PValueAdjustment.Stepdown, options: Seeded() with { DropNonFinite = true });
        table["spend"].Warnings.Should().BeEmpty();
        table.Skip(1).Take(5).Should().OnlyContain(row => row.Contrast == Contrast.Difference
            && row.Warnings.Codes().Contains(WarningCode.WeakDenominator) && double.IsNormal(row.Interval.Width));
        table.Where(row => row.AdjustedPValue < 0.05).Select(row => row.Metric).Should()
            .Equal("new", "new revenue", "weak");
        table.Skip(6).Should().OnlyContain(row => row.Result == null && row.AdjustedPValue == 1
            && row.Warnings.Single().Code == WarningCode.UndefinedMetric);
        table.ToString().Should().Contain("difference").And.Contain("no value");
    }

    [Fact]
    public void False_discovery_rates_are_those_of_R() =>
        PValues.Adjust(Reference("experiment.p"), PValueAdjustment.FalseDiscoveryRate)
            .ShouldBeNear(Reference("experiment.bh"));

    [Fact]
    public void Stepdown_is_Sidaks_for_independent_or_tied_replicates_and_free_for_identical_ones()
    {
        const int Count = 49_999;
        double[] own = [0.03, 0.01, 0.2];
        double[] Adjust(Func<int, double[]> replicates) =>
            AdjustedPValues.Stepdown(own, [.. own.Select((_, at) => replicates(at))], Count, StreamKey.FromSeed(1));
        double[] sidak = [1 - Math.Pow(0.97, 2), 1 - Math.Pow(0.99, 3), 0.2];
        Adjust(at => Normals(Count, 100 * at * at + 7)).ShouldBeNear(sidak, 0.005);
        Adjust(_ => new double[Count]).ShouldBeNear(sidak, 0.005);
        Adjust(_ => Normals(Count)).ShouldBeNear(own);
    }

    [Theory]
    [InlineData(PValueAdjustment.Stepdown)]
    [InlineData(PValueAdjustment.FalseDiscoveryRate)]
    public void An_adjusted_p_value_is_never_below_its_own(PValueAdjustment adjustment)
    {
        var experiment = Three.Mean("spend", s => s.Spend).Mean("rare", s => s.Noise > 2.5)
            .Metric("p99", s => s.Spend, Statistic.Quantile(0.99));
        ExperimentResult table = experiment.Run(adjustment, options: Seeded());
        table.Should().OnlyContain(row => row.AdjustedPValue >= row.PValue && row.AdjustedPValue <= 1);
        table.Select(row => row.PValue).Should().Equal(experiment.Run(options: Seeded()).Select(row => row.PValue));
        experiment.Run(adjustment, options: Seeded(199)).Warnings[0].Message.Should().Contain("at least 239");
    }

    [Fact]
    public void The_pooled_test_is_Students_for_arms_of_one_size()
    {
        // R's sleep data, for which t.test(extra ~ group, sleep, var.equal = TRUE) gives 0.07919.
        var sleep = new Comparison("extra", "2", Contrast.Difference, (2.33, 0.75), (10, 10));
        (sleep with { Errors = (0.6331666, 0.5657345) }).PooledPValue().Should().BeApproximately(0.07919, 1e-5);
    }

    [Fact]
    public void The_split_is_tested_in_units()
    {
        var experiment = Three.WithUnits(s => s.User).Mean("spend", s => s.Spend);
        ExperimentResult uneven = experiment.WithSplit(("A", 50), ("B", 25), ("C", 25)).Run(options: Seeded());
        uneven.SampleRatioPValue.Value.ShouldBeNear(Reference("experiment.split")[0]);
        uneven.Warnings[0].Code.Should().Be(WarningCode.SampleRatioMismatch);
        experiment.WithSplit(("A", 1), ("B", 1), ("C", 1)).Run(options: Seeded()).Warnings.Codes()
            .Should().NotContain(WarningCode.SampleRatioMismatch);
        experiment.WithSplit(("A", 1), ("B", 1), ("C", 1), ("D", 1)).Run(options: Seeded()).Warnings[0].Message
            .Should().Contain("D has 0");
    }

    [Fact]
    public void Many_rows_are_counted_and_give_the_same_interval_but_for_chance()
    {
        var experiment = Experiment.Of(Enumerable.Range(0, 60_000), row => row % 2 == 1, control: false)
            .Mean("share", row => row % 23 == 0);
        ExperimentRow counted = experiment.Run(options: Seeded(1999))["share", true];
        ExperimentRow listed = experiment.Run(PValueAdjustment.Stepdown, options: Seeded(1999))[0];
        (counted.ControlCount, counted.Control).Should().Be((30_000, listed.Control));
        counted.Interval.Limits().ShouldBeNear(listed.Interval.Limits(), 0.1);
    }

    [Fact]
    public void Names_stay_text_and_times_stay_times()
    {
        ExperimentResult table = Experiment.Of(Sessions, s => $"<b>|{s.Arm}", "<b>|A")
            .Mean("<i>*load*", s => TimeSpan.FromMilliseconds(100 * s.Spend)).Mean("<i>", _ => 0).Run(options: Seeded());
        table.ToHtml(null, CultureInfo.InvariantCulture).Should().NotContainAny("<b>", "<i>");
        table.ToMarkdown(null, CultureInfo.InvariantCulture).Should().NotContainAny("<b>", "<i>", ";|", "*load*");
        table[0].ToString(null, CultureInfo.InvariantCulture).Should().MatchRegex(@"\d ms +[\d.]+ ms +-?[\d.]+%");
    }

    [Fact]
    public void Bad_input_is_refused_with_its_place()
    {
        Refuses(() => Experiment.Of(Sessions, s => s.Arm, "a"), "control is 'a'*A, B, C*");
        Refuses(() => Experiment.Of(Sessions, _ => 1, 1), "arm gives 1 different*");
        Refuses(() => Experiment.Of(Sessions, s => s.User == 1 ? null : s.Arm, "A"), "*no label for rows[4]*");
        Refuses(() => Three.WithUnits(s => s.User == 4 ? 3 : s.User), "unit gives 1 of 266*'3' in B and A*");
        Refuses(() => Three.WithUnits(s => s.Arm).Mean("x", s => s.Spend).Run(), "*units in arm 'B' is 1*");
        Refuses(() => Three.WithSplit(("A", 1), ("B", 1)), "*lacks the arm 'C'*");
        Refuses(() => Three.WithSplit(("A", 1), ("B", 0)), "*share of 'B' is 0*");
        Refuses(() => Three.Run(), "*number of metrics*");
        Refuses(() => Three.Mean("x", s => s.Spend).Mean("x", s => s.Noise), "*'x' twice*");
        Refuses(() => Three.Mean("x", s => s.Arm), "value holds String*");
        Refuses(() => Three.Metric("x", s => s.Spend, Statistic.Sum), "*TotalPerUnit*");
        Refuses(() => Three.Mean("x", s => s.User == 2 ? double.NaN : 1).Run(), "'x' of rows[8] is NaN*");
        Refuses(() => Three.Mean("x", s => s.Spend, _ => (int?)null), "covariate is NaN for rows[0]*");
        Refuses(() => Three.Mean("x", s => s.Spend).Run(options: Seeded())["x"], "*several arms*");
    }

    private static Session[] Arm(string arm) => Array.FindAll(Sessions, s => s.Arm == arm);

    private sealed record Session(int User, string Arm, double Spend, double Noise);
}
