namespace BootstrapStats.Tests;

/// <summary>
/// Every model under every resampler. A combination gives numbers that obey these rules, or is refused before any work.
/// </summary>
public class ModelInvariantTests
{
    private const int Rows = 96;

    private static readonly BootstrapOptions Options = Seeded(59) with { MaxDegreeOfParallelism = 1 };

    private static readonly int[] Own = [.. Enumerable.Range(0, Rows)], Firms = [.. Own.Select(row => row / 6)],
        Years = [.. Own.Select(row => row % 6)];

    private static readonly string[] Group = [.. Own.Select(row => row % 5 < 2 ? "a" : "b")];

    private static readonly double[] Z = Normals(Rows, 1), X = [.. Z.Zip(Normals(Rows, 2), (z, e) => z + e / 2)],
        Y = [.. X.Zip(Normals(Rows, 3), (x, e) => x / 2 + e)], Amounts = [.. Y.Select(y => Math.Exp(y / 2))],
        Counts = [.. Amounts.Select(Math.Floor)], Events = [.. Y.Select(y => y > 0 ? 1.0 : 0)];

    private static readonly Dictionary<string, Func<Predictors, LinearModelOptions, Model>> Fits = new()
    {
        ["linear"] = (x, options) => LinearModel.Fit(Y, x, options),
        ["one factor"] = (x, options) => LinearModel.Fit(Y, x, options with { Absorb = [Factor.Of("firm", Firms)] }),
        ["two factors"] = (x, options) =>
            LinearModel.Fit(Y, x, options with { Absorb = [Factor.Of("firm", Firms), Factor.Of("year", Years)] }),
        ["logistic"] = (x, options) => GeneralizedLinearModel.Fit(Events, x, Family.Logistic, options),
        ["probit"] = (x, options) => GeneralizedLinearModel.Fit(Events, x, Family.Probit, options),
        ["Poisson"] = (x, options) => GeneralizedLinearModel.Fit(
            Counts, x, Family.Poisson, options with { Offset = Years.Select(year => year / 10.0) }),
        ["gamma"] = (x, options) => GeneralizedLinearModel.Fit(Amounts, x, Family.Gamma, options),
        ["logistic effects"] = (x, options) =>
            GeneralizedLinearModel.Fit(Events, x, Family.Logistic, options).MarginalEffects(),
        ["Poisson effects"] = (x, options) =>
            GeneralizedLinearModel.Fit(Counts, x, Family.Poisson, options).MarginalEffects(),
        ["quantile"] = (x, options) => QuantileModel.Fit(Y, x, 0.6, options),
        ["quantiles"] = (x, options) => QuantileModel.Fit(Y, x, [0.3, 0.6], options),
        ["instrumental"] = (x, options) => InstrumentalModel.Fit(Y, [x.First()], [("z", Z)], [x.Last()], options),
        ["weakly instrumental"] = (x, options) => InstrumentalModel.Fit(
            Y, [x.First()], [("z", Z.Zip(Normals(Rows, 4), (z, e) => z + 2 * e))], [x.Last()], options),
    };

    private static readonly Resampler[] Resamplers =
    [
        Resampler.Pairs, Resampler.Balanced, Resampler.Bayesian, Resampler.Stratified(Years), Resampler.Cluster(Firms),
        Resampler.Cluster(Firms, Firms.Select(firm => firm % 2)), Resampler.MovingBlock(4), Resampler.Stationary(),
        Resampler.MOutOfN(70), Resampler.Subsampling(70), Resampler.Survey(clusters: Firms), Resampler.Residual(),
        Resampler.Residual(Resampler.CircularBlock(4)), Resampler.Parametric(), Resampler.Wild(),
        Resampler.Wild(WildWeights.Mammen, ResidualScaling.LeaveOneOut), Resampler.DependentWild(4),
        Resampler.WildCluster(Firms), Resampler.WildClusterJackknife(Firms), Resampler.WildTwoWay(Firms, Years),
        Resampler.WildSubcluster(Firms, Years),
    ];

    public static TheoryData<string> Models => [.. Fits.Keys];

    [Theory]
    [MemberData(nameof(Models))]
    public void A_slope_follows_the_units_of_its_predictor_and_ignores_its_origin(string model)
    {
        Model plain = Fit(model), moved = Fit(model, x: X.Select(x => 2000 + x / 64));
        foreach (Resampler resampler in Resamplers)
            AssertAlike(Numbers(moved, resampler, scale: 64), Numbers(plain, resampler), resampler);
    }

    [Theory]
    [MemberData(nameof(Models))]
    public void Weights_of_one_equal_no_weights(string model)
    {
        Model plain = Fit(model), weighted = Fit(model, weights: Own.Select(_ => 1.0));

        // A survey insists on being told its weights.
        foreach (Resampler resampler in Resamplers.Where(own => own is not SurveyResampler))
            AssertAlike(Numbers(weighted, resampler), Numbers(plain, resampler), resampler);
    }

    [Theory]
    [MemberData(nameof(Models))]
    public void Clusters_of_one_row_equal_rows(string model)
    {
        Model fit = Fit(model);
        AssertAlike(Numbers(fit, Resampler.Cluster(Own)), Numbers(fit, Resampler.Pairs), Resampler.Pairs);
        foreach ((Resampler clustered, ResidualScaling scaling) in new[]
        {
            (Resampler.WildCluster(Own), ResidualScaling.None),
            (Resampler.WildClusterJackknife(Own), ResidualScaling.LeaveOneOut),
        })
        {
            if (Numbers(fit, clustered) is { } own)
                AssertAlike(own, Numbers(fit, Resampler.Wild(scaling: scaling)), clustered);
        }

        // Clusters centre their scores, and those of a quantile fit do not quite add up to 0.
        if (!fit.Kind.IsStepwise)
            fit.StandardErrors(CovarianceType.CR1(Own)).ShouldBeNear(fit.StandardErrors(CovarianceType.HC1), 1e-7);
    }

    [Theory]
    [MemberData(nameof(Models))]
    public void Shards_merge_to_the_same_bits_and_never_with_those_of_other_data(string model)
    {
        double[] weights = [.. Own.Select(row => 1.0 + row % 3)];
        Model fit = Fit(model, weights: weights), other = Fit(model, weights: Enumerable.Reverse(weights));
        Resampler[] running = [.. Resamplers.Where(resampler => Numbers(fit, resampler) is not null)];
        running.Should().Contain(Resampler.Pairs);
        foreach (Resampler resampler in running)
        {
            BootstrapPlan<VectorResult> Plan(Model own) => Bootstrap.Plan(own, resampler, Options);
            BootstrapShard sent = BootstrapShard.FromBytes(Plan(fit).RunRange(20, 39).ToBytes());
            Read(Plan(fit).Merge([sent, Plan(fit).RunRange(0, 20)]), fit, 1)
                .Should().Equal(Numbers(fit, resampler), resampler.Name);
            Refuses(() => Plan(other).Merge([sent, Plan(other).RunRange(0, 20)]), "*");
        }
    }

    private static Model Fit(string model, IEnumerable<double> x = null, IEnumerable<double> weights = null) =>
        Fits[model]([("x", x ?? X), ("group", Group)], new() { Weights = weights });

    private static void AssertAlike(double[] actual, double[] expected, Resampler resampler)
    {
        (actual is null).Should().Be(expected is null, $"{resampler.Name} runs for both or neither");
        actual?.ShouldBeNear(expected, 1e-6, resampler.Name);
    }

    /// <summary>Null if the combination is refused.</summary>
    private static double[] Numbers(Model model, Resampler resampler, double scale = 1)
    {
        try
        {
            Bootstrap.Plan(model, resampler, Options);
        }
        catch (ArgumentException refusal) when (refusal.Source == "BootstrapStats")
        {
            return null;
        }

        return Read(Bootstrap.Run(model, resampler, Options), model, scale);
    }

    /// <summary>Of the slope of x over a scale, and of the last coefficient, which is that of the group.</summary>
    private static double[] Read(VectorResult result, Model model, double scale)
    {
        double[] Of(BootstrapResult own) =>
            [own.Estimate, own.Bias, own.StandardError, .. own.Interval().Limits(), .. own.Interval(0.8).Limits()];
        double[] slope = Of(result[model.Names.First(name => name[0] == 'x')]);
        slope.Should().NotContain(double.NaN);
        slope[0].Should().BeInRange(slope[3], slope[4]);
        return [.. slope.Select(value => value / scale), .. Of(result[model.Names[^1]])];
    }
}
