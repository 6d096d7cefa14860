namespace BootstrapStats.Tests;

public class DependentWildTests
{
    private static readonly double[] Level = Reference("huron"), Years = [.. Level.Select((_, row) => row + 1.0)];
    private static readonly LinearModel Trend = LinearModel.Fit(Level, [("year", Years)]);

    [Fact]
    public void Standard_errors_are_those_of_Newey_and_West()
    {
        VectorResult result = Bootstrap.Run(Trend, Resampler.DependentWild(8), Seeded(20_000));
        for (int j = 0; j < 2; j++)
        {
            result[j].StandardError.ShouldBeNear(Reference("huron.newey.west")[j], 0.02);

            // What studentizes it differs only in the allowance for centring.
            double centring = Enumerable.Range(-7, 15).Sum(k => (1 - Math.Abs(k) / 8.0) * (98 - Math.Abs(k))) / 98 / 98;
            result[j].Distribution.OwnError()!.Value.ShouldBeNear(
                Reference("huron.newey.west")[j] * Math.Sqrt(97.0 / 98 / (1 - centring)), 1e-9);
        }

        result[1].Interval().Method.Should().Be(IntervalMethod.Studentized);
    }

    [Fact]
    public void A_restricted_test_keeps_the_bandwidth_of_the_fit_and_inverts()
    {
        int length = (int)Bootstrap.Run(Trend, Resampler.DependentWild(), Seeded(9)).BlockLength!.Value;
        length.Should().BeGreaterThan(2);
        TestResult Test(double slope, int? own = null) =>
            BootstrapTest.Coefficient(Trend, "year", slope, Resampler.DependentWild(own), Seeded());
        Test(0).PValue.Should().Be(Test(0, length).PValue);
        foreach (double limit in Test(0).Interval(0.8).Limits())
            Test(limit).PValue.Should().BeApproximately(0.2, 0.005);
        BootstrapTest.Joint(Trend, [("year", Trend.Coefficients["year"])], Resampler.DependentWild(), Seeded())
            .PValue.Should().BeGreaterThan(0.99);
    }

    [Fact]
    public void A_dummy_within_one_run_still_gets_an_interval()
    {
        double[] spell = [.. Years.Select(year => year < 4 ? 1.0 : 0)];
        LinearModel model = LinearModel.Fit(Level, [("year", Years), ("spell", spell)]);
        VectorResult result = Bootstrap.Run(model, Resampler.DependentWild(8), Seeded());
        result.ToString().Should().Contain("dependent wild, length 8");
        result["spell"].Interval().Warnings.Should().NotBeEmpty();
    }

    [Fact]
    public void Models_without_least_squares_on_fixed_predictors_are_refused()
    {
        Predictors year = [("year", Years)];
        Model[] models =
        [
            AutoregressiveModel.Fit(Level, 1), QuantileModel.Fit(Level, year),
            GeneralizedLinearModel.Fit(Level.Select(feet => Math.Round(feet)), year, Family.Poisson),
        ];
        foreach (Model model in models)
            Refuses(() => Bootstrap.Run(model, Resampler.DependentWild()), "The dependent wild resampler*");
        Refuses(() => Resampler.DependentWild(0), "length is 0*");
        Refuses(() => Bootstrap.Run(Trend, Resampler.DependentWild(99)), "length is 99*98 rows*");
    }
}
