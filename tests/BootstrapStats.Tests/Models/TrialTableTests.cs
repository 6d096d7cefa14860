namespace BootstrapStats.Tests;

/// <summary>Generalized linear models of a few rows, each of which counts many events.</summary>
public class TrialTableTests
{
    private static readonly GeneralizedLinearModel TwoArms = GeneralizedLinearModel.Fit(
        [0.12, 0.18], [("arm", new[] { 0, 1 })], Family.Logistic, new() { Weights = [1000, 1000] });

    [Fact]
    public void Two_shares_give_the_log_odds_ratio_and_Woolf_s_error()
    {
        double estimate = Math.Log(180.0 * 880 / (820 * 120));
        double error = Math.Sqrt(1 / 120.0 + 1 / 880.0 + 1 / 180.0 + 1 / 820.0);
        TwoArms.Coefficients["arm"].ShouldBeNear(estimate);
        TwoArms.StandardErrors()["arm"].ShouldBeNear(error);
        ConfidenceInterval interval = Bootstrap.Run(TwoArms, Seeded(1999))["arm"].Interval();
        interval.Limits().ShouldBeNear([estimate - 1.96 * error, estimate + 1.96 * error], 0.03);
        interval.Warnings.Should().BeEmpty();

        ConfidenceInterval difference = Bootstrap.Run(TwoArms.MarginalEffects(), Seeded(1999))[0].Interval();
        error = Math.Sqrt((0.12 * 0.88 + 0.18 * 0.82) / 1000);
        difference.Limits().ShouldBeNear([0.06 - 1.96 * error, 0.06 + 1.96 * error], 0.03);
        difference.Warnings.Should().BeEmpty();
    }

    [Fact]
    public void Two_counts_give_the_log_rate_ratio()
    {
        var model = GeneralizedLinearModel.Fit([30, 60], [("arm", new[] { 0, 1 })], Family.Poisson);
        model.StandardErrors()["arm"].ShouldBeNear(Math.Sqrt(1 / 30.0 + 1 / 60.0));
        Bootstrap.RateRatios(model, options: Seeded())["arm"].Interval().Contains(2).Should().BeTrue();
    }

    [Fact]
    public void What_needs_residuals_is_refused()
    {
        Refuses(() => Bootstrap.Run(TwoArms, Resampler.Pairs), "*Resampler.Parametric()*");
        Refuses(() => Bootstrap.Run(TwoArms, Resampler.Wild()), "*Resampler.Parametric()*");
        Refuses(() => TwoArms.StandardErrors(CovarianceType.HC1), "*Classical*");
        Refuses(() => GeneralizedLinearModel.Fit([1.0, 2], [("arm", new[] { 0, 1 })], Family.Gamma), "*at least 3*");
    }

    [Fact]
    public void Six_doses_say_how_to_resample_their_trials()
    {
        var model = GeneralizedLinearModel.Fit(
            [0.05, 0.2, 0.45, 0.65, 0.9, 1], [("dose", new[] { 0, 1, 2, 3, 4, 5 })], Family.Logistic,
            new() { Weights = Enumerable.Repeat(20.0, 6) });
        Bootstrap.Run(model, Seeded())["dose"].Interval().Warnings[0].Message.Should().Contain("Resampler.Parametric()");
        ConfidenceInterval ofTrials = Bootstrap.Run(model, Resampler.Parametric(), Seeded())["dose"].Interval();
        ofTrials.Width.ShouldBeNear(2 * 1.96 * model.StandardErrors()["dose"], 0.1);
        ofTrials.Warnings.Should().BeEmpty();
    }
}
