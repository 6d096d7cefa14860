namespace BootstrapStats.Tests;

public class AutoregressionTests
{
    private static AutoregressiveModel Lynx => AutoregressiveModel.Fit(Reference("lynx").Select(Math.Log10), order: 2);

    [Fact]
    public void Fits_orders_and_forecasts_equal_those_of_R()
    {
        Lynx.Coefficients.ShouldBeNear(Reference("lynx.ar2"));
        Lynx.StandardErrors().ShouldBeNear(Reference("lynx.ar2.errors"));
        Lynx.Predict(5).ShouldBeNear(Reference("lynx.forecast"));
        Enum.GetValues<InformationCriterion>()
            .Select(criterion => (double)AutoregressiveModel.Fit(Reference("nile"), criterion).Order)
            .Should().Equal(Reference("nile.orders"));
    }

    [Fact]
    public void Every_scheme_reaches_the_asymptotic_standard_error()
    {
        AutoregressiveModel model = AutoregressiveModel.Fit(Series.Autoregressive(0.6, 2000, new(1)), order: 1);
        double rho = model.Coefficients["lag1"];
        foreach (Resampler resampler in new Resampler[]
        {
            Resampler.Residual(),
            Resampler.Wild(),
            Resampler.Parametric(),
            Resampler.Pairs
        })
        {
            Bootstrap.Run(model, resampler, Seeded(1999))["lag1"].StandardError.ShouldBeNear(
                Math.Sqrt((1 - rho * rho) / 2000), 0.07, resampler.Name);
        }
    }

    [Fact]
    public void Bias_correction_follows_Kendalls_formula_and_stays_stationary()
    {
        AutoregressiveModel model = AutoregressiveModel.Fit(Series.Autoregressive(0.6, 100, new(1)), order: 1);
        double rho = model.Coefficients[1];
        (model.BiasCorrected(options: Seeded(19_999)).Coefficients[1] - rho).ShouldBeNear((1 + 3 * rho) / 100, 0.1);

        AutoregressiveModel persistent = Enumerable.Range(0, 100)
            .Select(seed => AutoregressiveModel.Fit(Series.Autoregressive(0.99, 40, new(seed)), order: 1))
            .First(fit => fit.Coefficients[1] is > 0.96 and < 0.99);
        AutoregressiveModel corrected = persistent.BiasCorrected(options: Seeded());
        corrected.Coefficients[1].Should().BeInRange(0.99, 0.999);
        Bootstrap.Forecast(corrected, 5, options: Seeded()).Warnings.Codes().Should().Contain(WarningCode.UnitRoot);
    }

    [Fact]
    public void A_fit_that_is_not_stationary_is_refused()
    {
        double[] growing = [.. Normals(60).Select((error, t) => Math.Pow(1.2, t) + error)];
        AutoregressiveModel model = AutoregressiveModel.Fit(growing, order: 1);
        model.IsStationary.Should().BeFalse();
        Refuses(() => Bootstrap.Run(model), "*not stationary*differences*");
        Refuses(() => Bootstrap.Run(growing, Statistic.Mean, Resampler.Sieve()), "*not stationary*");
        Refuses(() => AutoregressiveModel.Fit(growing, order: 30), "order is 30*0 to 29*");
        Recursion.HasRootsWithin([0, 1.2, -0.35], 0.701).Should().BeTrue("the roots are 0.5 and 0.7");
        Recursion.HasRootsWithin([0, 1.2, -0.35], 0.699).Should().BeFalse();
    }

    [Fact]
    public void Forecast_intervals_widen_as_theory_says()
    {
        AutoregressiveModel model = AutoregressiveModel.Fit(Series.Autoregressive(0.8, 1000, new(1)), order: 1);
        Forecast forecast = Bootstrap.Forecast(model, 10, Resampler.Parametric(), Seeded(9999));
        double rho = model.Coefficients[1];
        forecast.Select(step => step.Interval().Width)
            .ShouldBeNear(
                Enumerable.Range(1, 10).Select(h =>
                    3.92 * model.ResidualStandardError * Math.Sqrt((1 - Math.Pow(rho, 2 * h)) / (1 - rho * rho))),
                0.03);
        forecast[3].Mean.Estimate.Should().Be(forecast[3].Estimate);
        forecast[3].Mean.StandardError.Should().BePositive();
    }

    [Fact]
    public void The_sieve_gives_the_long_run_standard_error_of_the_mean()
    {
        double[] series = Series.Autoregressive(0.6, 1000, new(1));
        AutoregressiveModel model = AutoregressiveModel.Fit(series, order: 1);
        BootstrapResult result = Bootstrap.Run(series, Statistic.Mean, Resampler.Sieve(1), Seeded(4999));
        result.StandardError.ShouldBeNear(
            model.ResidualStandardError / (1 - model.Coefficients[1]) / Math.Sqrt(1000), 0.03);
        result.Bias.Should().BeApproximately(0, 0.05 * result.StandardError);
    }
}
