namespace BootstrapStats.Tests;

/// <summary>A regression on a series must not pass for one on independent rows.</summary>
public class SerialResidualsTests
{
    private static readonly double[] Time = [.. Enumerable.Range(0, 600).Select(day => (double)day)];
    private static readonly double[] Noise = Normals(600, 2), Drifting = Series.Autoregressive(0.6, 600, new(3));

    [Fact]
    public void A_slow_predictor_is_warned_of_and_an_independent_one_is_not()
    {
        VectorResult fit = Bootstrap.Run(LinearModel.Fit(Drifting, [("time", Time), ("noise", Noise)]), Seeded(199));
        IsWarned(fit["time"]).Should().BeTrue();
        IsWarned(fit["noise"]).Should().BeFalse();
    }

    [Fact]
    public void It_is_raised_for_independent_rows_alone()
    {
        LinearModel model = LinearModel.Fit(Drifting, [("time", Time)]);
        bool Under(Resampler resampler) => IsWarned(Bootstrap.Run(model, resampler, Seeded(199))["time"]);
        int[] months = [.. Time.Select(day => (int)day / 30)];
        new Resampler[] { Resampler.Pairs, Resampler.Residual(), Resampler.Parametric() }.Select(Under)
            .Should().AllBeEquivalentTo(true);
        new Resampler[]
        {
            Resampler.DependentWild(), Resampler.Stationary(), Resampler.Residual(Resampler.Stationary()),
            Resampler.WildCluster(months), Resampler.Cluster(months),
        }.Select(Under).Should().AllBeEquivalentTo(false);
    }

    [Fact]
    public void Tests_and_other_models_have_it_too()
    {
        BootstrapTest.Coefficient(LinearModel.Fit(Drifting, [("time", Time)]), "time", options: Seeded(199))
            .Warnings.Codes().Should().Contain(WarningCode.SerialCorrelation);
        IsWarned(Bootstrap.Run(QuantileModel.Fit(Drifting, [("time", Time)], 0.5), Seeded(199))["time"]).Should().BeTrue();
        var logistic = GeneralizedLinearModel.Fit(Drifting.Select(y => y > 0), [("time", Time)], Family.Logistic);
        IsWarned(Bootstrap.Run(logistic, Seeded(199))["time"]).Should().BeTrue();
    }

    [Fact]
    public void Sorted_rows_and_pairs_within_fixed_effects_are_not_taken_for_a_series()
    {
        double[] y = Normals(600, 4);
        Predictors predictors = [("noise", Noise)];
        Bootstrap.Run(LinearModel.Fit(y.Order(), predictors), Seeded(199)).Should().NotContain(own => IsWarned(own));
        var pairs = LinearModel.Fit(y, predictors, new() { Absorb = [Factor.Of("pair", Time.Select(row => (int)row / 2))] });
        IsWarned(Bootstrap.Run(pairs, Seeded(199))["noise"]).Should().BeFalse();
    }

    private static bool IsWarned(BootstrapResult result) =>
        result.Interval().Warnings.Codes().Contains(WarningCode.SerialCorrelation);
}
