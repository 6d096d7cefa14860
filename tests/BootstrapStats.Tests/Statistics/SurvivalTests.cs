namespace BootstrapStats.Tests;

public class SurvivalTests
{
    private static readonly (double, double)[] Lung = [.. Reference("lung.time").Zip(Reference("lung.died"))];
    private static readonly PairedStatistic Year = Statistic.SurvivalAt(365), Median = Statistic.SurvivalQuantile(0.5),
        Mean = Statistic.RestrictedMeanSurvival(500);

    [Fact]
    public void Estimates_and_errors_equal_those_of_R()
    {
        new[] { Year.Evaluate(Lung), Year.StandardError(Lung) }.ShouldBeNear(Reference("lung.at"));
        new[] { Mean.Evaluate(Lung), Mean.StandardError(Lung) }.ShouldBeNear(Reference("lung.rmean"));
        new[] { 0.25, 0.5, 0.9 }.Select(p => Statistic.SurvivalQuantile(p).Evaluate(Lung))
            .ShouldBeNear(Reference("lung.quantiles"));
        new[] { (1, 1), (0, 1), (0, 0) }.Select(e => Median.Evaluate([(1, 1), (2, 1), (4, e.Item1), (9, e.Item2)]))
            .ShouldBeNear(Reference("survival.flat"));
        Bootstrap.SurvivalCurve(Lung, null, Seeded(99), [0, 11, 300, 1022]).Estimates
            .ShouldBeNear(Reference("lung.curve"));
    }

    [Fact]
    public void Fast_paths_agree_with_plain_ones()
    {
        DataResampler[] schemes =
        [
            Resampler.Iid, Resampler.Bayesian, Resampler.Stratified(Lung.Select((_, row) => row % 3)),
            Resampler.Cluster(Lung.Select((_, row) => row % 23)),
        ];
        foreach (DataResampler scheme in schemes)
        {
            Array.ForEach([Year, Median, Mean], statistic => PlainPath.AssertAgrees(Lung, statistic, scheme));
        }
    }

    [Fact]
    public void No_events_give_the_limit_of_Clopper_and_Pearson() =>
        Bootstrap.Run(Lung, Statistic.SurvivalAt(1), options: Seeded()).Interval().Limits()
            .ShouldBeNear([Math.Pow(0.025, 1.0 / Lung.Length), 1], 1e-8);

    [Fact]
    public void A_curve_that_may_fall_short_gives_unbounded_limits()
    {
        (int, bool)[] rows = [.. Enumerable.Range(1, 60).Select(day => (day, day <= 32))];
        ConfidenceInterval one = Bootstrap.Run(rows, Median, options: Seeded()).Interval(),
            two = Bootstrap.Compare(rows, rows, Median, options: Seeded()).Interval();

        one.Upper.Should().Be(double.PositiveInfinity);
        one.Warnings.Codes().Should().Contain(WarningCode.UnboundedInterval);
        two.Limits().Should().Equal(double.NegativeInfinity, double.PositiveInfinity);
    }

    [Fact]
    public void A_restricted_mean_allows_for_survivors_that_the_sample_lacks()
    {
        // With none in 50, up to 1 − 0.025^(1/50) = 7.1% may live to the horizon, which alone is an area of 0.71.
        IEnumerable<(double, bool)> rows = Enumerable.Range(1, 50).Select(row => (row / 125.0, true));
        Bootstrap.Run(rows, Statistic.RestrictedMeanSurvival(10), options: Seeded(199)).Interval()
            .Upper.Should().BeInRange(0.71, 0.71 + 0.4);
    }

    [Fact]
    public void TimeSpans_print_with_their_unit_and_days_are_not_taken_for_seconds()
    {
        (TimeSpan, double)[] rows = [.. Lung.Select(row => (TimeSpan.FromDays(row.Item1), row.Item2))];
        Action[] inDays =
        [
            () => Bootstrap.Run(rows, Year), () => Bootstrap.Run(rows, row => row, Mean),
            () => Bootstrap.Compare(rows, rows, Year), () => Bootstrap.SurvivalCurve(rows, times: [30, 365]),
        ];
        foreach (Action call in inDays)
            call.Should().Throw<ArgumentException>().WithMessage("*in seconds*FromDays*");
        BootstrapResult year = Bootstrap.Run(rows, Statistic.SurvivalAt(365 * 86_400), options: Seeded(99));
        year.Estimate.ShouldBeNear(Reference("lung.at")[0]);
        year.Interval().ToString().Should().NotContain("ms");
        Bootstrap.Run(rows, Median, options: Seeded(99)).ToString().Should().MatchRegex(@"survival +310\.0 d ");
    }

    [Fact]
    public void An_event_at_the_time_counts_though_it_was_rounded_up()
    {
        // Three of the ten have died by 0.3.
        (float, bool)[] floats = [.. Enumerable.Range(1, 10).Select(step => (step / 10f, true))];
        (double, bool)[] steps = [.. Enumerable.Range(1, 10).Select(step => (step * 0.1, true))];
        Bootstrap.Run(floats, Statistic.SurvivalAt(0.3), options: Seeded(99)).Estimate.ShouldBeNear(0.7);
        Bootstrap.Run(steps, Statistic.SurvivalAt(0.3), options: Seeded(99)).Estimate.ShouldBeNear(0.7);
        Bootstrap.SurvivalCurve(floats, null, Seeded(99), [0.1, 0.3]).Estimates.ShouldBeNear([0.9, 0.7]);
    }

    [Fact]
    public void Bad_data_is_refused()
    {
        static void Refuses((double, double)[] rows, PairedStatistic statistic, string message) =>
            FluentActions.Invoking(() => Bootstrap.Run(rows, statistic))
                .Should().Throw<ArgumentException>().WithMessage(message);
        Refuses([(1, 400), (0, 500)], Year, "*(time, event)*");
        Refuses([(-1, 1), (400, 0)], Year, "*negative time -1*");
        Refuses(Lung, Statistic.SurvivalAt(2000), "*only to the time 1022*");
        Refuses(Lung, Statistic.SurvivalQuantile(0.99), "*does not reach 0.01*");
    }
}
