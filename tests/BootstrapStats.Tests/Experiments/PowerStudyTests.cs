namespace BootstrapStats.Tests;

public class PowerStudyTests
{
    private static readonly PowerStudy Conversion =
        PowerStudy.Of(Tally.Binary(5_000, 100_000), Statistic.Mean, options: Seeded());

    [Fact]
    public void Large_experiments_have_the_sizes_that_R_gives()
    {
        ((double)Conversion.UnitsFor(0.1)).ShouldBeNear(Reference("decision.shareUnits")[0], 0.005);
        Conversion.PowerAt(-0.2, 5000).ShouldBeNear(Reference("decision.sharePower")[0], 0.01);
        ((double)PowerStudy.Of(Reference("cps.wage"), Statistic.Mean, options: Seeded()).UnitsFor(0.02, 0.9))
            .ShouldBeNear(Reference("decision.meanUnits")[0], 0.005);
    }

    [Fact]
    public void The_three_answers_agree()
    {
        int units = Conversion.UnitsFor(0.07, 0.9);
        Conversion.PowerAt(0.07, units).Should().BeInRange(0.9, 0.9001);
        Conversion.PowerAt(0.07, units - 1).Should().BeLessThan(0.9);
        Conversion.LeastLift(units, 0.9).ShouldBeNear(0.07, 0.002);
        Conversion.PowerAt(0, units).ShouldBeNear(0.05, 0.001);
    }

    [Fact]
    public void A_share_is_known_however_it_is_written()
    {
        bool[] bought = [.. Enumerable.Range(0, 4000).Select(row => row % 20 == 0)];
        int[] sizes =
        [
            PowerStudy.Of(bought, Statistic.Mean, options: Seeded(99)).UnitsFor(0.1),
            PowerStudy.Of(bought, row => row ? 100 : 0, Statistic.Mean, options: Seeded(99)).UnitsFor(0.1),
            PowerStudy.Of(bought, rows => rows.Count(row => row) / (double)rows.Length, options: Seeded(99)).UnitsFor(0.1),
        ];
        sizes.Should().OnlyContain(size => size == Conversion.UnitsFor(0.1));
    }

    [Fact]
    public void Copies_within_a_cluster_add_nothing()
    {
        double[] values = Lognormal(500);
        int rows = PowerStudy.Of(values, Statistic.Mean, options: Seeded(99)).UnitsFor(0.05);
        PowerStudy.Of(
                values.Index().SelectMany(own => Enumerable.Repeat(own, 3)), own => own.Item, Statistic.Mean,
                Resampler.Cluster(((int Index, double Item) own) => own.Index), options: Seeded(99))
            .UnitsFor(0.05).Should().BeCloseTo(rows, 1);
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void A_small_experiment_has_the_power_of_real_runs(bool isMedian)
    {
        NumericStatistic statistic = isMedian ? Statistic.Median : Statistic.Mean;
        double predicted = PowerStudy.Of(Lognormal(5000), statistic, samples: 500, options: Seeded(199)).PowerAt(1, 32);
        double real = Enumerable.Range(0, 500).Average(seed => Bootstrap.Compare(
                Lognormal(64, seed + 2)[..32].Select(value => 2 * value), Lognormal(64, seed + 2)[32..], statistic,
                Contrast.RelativeChange, Seeded(199, seed)).Interval().Contains(0) ? 0.0 : 1);

        // Each has a standard error of 0.022. The study "power" measures them closely.
        predicted.Should().BeApproximately(real, 0.07);
    }

    [Fact]
    public void A_quantile_is_warned_of_where_few_rows_lie_near_it_or_they_are_rounded()
    {
        IEnumerable<WarningCode> Codes(IEnumerable<double> pilot, double p) =>
            PowerStudy.Of(pilot, Statistic.Quantile(p), options: Seeded()).Warnings.Codes();
        Codes(Lognormal(5000), 0.5).Should().BeEmpty();
        Codes(Lognormal(5000), 0.99).Should().Equal(WarningCode.SmallSample);
        Codes(Lognormal(5000).Select(value => Math.Round(20 * value)), 0.5).Should().Equal(WarningCode.LumpyDistribution);
    }

    [Fact]
    public void What_cannot_be_planned_is_refused_and_a_small_pilot_is_warned_of()
    {
        foreach (double power in new[] { 1, 0.05, 80, double.NaN })
            Refuses(() => Conversion.UnitsFor(0.1, power), "power is*pass 0.8*");
        Refuses(() => Conversion.UnitsFor(0), "lift is 0*");
        Refuses(() => Conversion.UnitsFor(1e-7), "lift is 1E-07*over*");
        Refuses(() => Conversion.PowerAt(20, 1000), "lift is 20*at most 19*");
        Refuses(() => Conversion.PowerAt(0.1, 1), "unitsPerArm is 1*");
        Refuses(() => PowerStudy.Of([-1.0, -2, 1], Statistic.Mean), "*pilot's mean*positive*");
        Refuses(() => PowerStudy.Of([2.0, 2, 2], Statistic.Mean), "*same on every resample*");
        Refuses(() => PowerStudy.Of(Lognormal(50), Statistic.Mean, Resampler.Stationary()), "resampler is stationary*");
        PowerStudy.Of(Normals(15).Select(z => z + 10), Statistic.Mean, options: Seeded()).Warnings
            .Should().ContainSingle().Which.Message.Should().StartWith("The pilot has only 15 units");
    }
}
