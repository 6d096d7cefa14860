namespace BootstrapStats.Tests;

/// <summary>Every form of the predictors gives the fit of its 0/1 and numeric columns.</summary>
public class PredictorTests
{
    private static readonly double[] X = Normals(40), Y = Normals(40, 2);
    private static readonly string[] Regions =
        [.. Enumerable.Range(0, 40).Select(row => row < 2 ? "west" : row % 2 == 0 ? "east" : "north")];

    private static LinearModel ByHand(params string[] levels) => LinearModel.Fit(
        Y, [("x", X),
            .. levels.Select(level => ($"region={level}", Array.ConvertAll(Regions, own => own == level ? 1.0 : 0)))]);

    [Fact]
    public void A_category_has_a_column_for_each_level_but_its_reference()
    {
        LinearModel text = LinearModel.Fit(Y, [("x", X), ("region", Regions)]);
        text.Coefficients.Names.Should().Equal("intercept", "x", "region=north", "region=west");
        text.Coefficients.Should().Equal(ByHand("north", "west").Coefficients);
        LinearModel.Fit(Y, [("x", X), Factor.Of("region", Regions, "north")]).Coefficients.Should()
            .Equal(ByHand("east", "west").Coefficients);
        LinearModel.Fit(Y, [("region", Regions)], new() { Intercept = false })
            .Coefficients["region=west"].ShouldBeNear((Y[0] + Y[1]) / 2);
        text.Predict(text.At(("region", "west"), ("x", 2))).Should().Be(text.Predict([2, 0, 1]));
        Refuses(() => text.At(("region", "south"), ("x", 2)), "*no level 'south'*east, north, west*");
        Refuses(() => LinearModel.Fit(Y, [Factor.Of("region", Regions, "south")]), "*reference*'south'*");
        Refuses(() => LinearModel.Fit(Y, [("region", Regions.Select(own => own == "west" ? null : own))]),
            "region[0] is missing*");
    }

    [Fact]
    public void Records_and_jagged_arrays_are_predictors_too()
    {
        (double X, string Region, int Site)[] rows = [.. X.Select((x, row) => (x, Regions[row], row % 20))];
        LinearModel selected =
            LinearModel.Fit(Y, Predictors.Of(rows, ("x", row => row.X), ("region", row => row.Region)));
        Bootstrap.Run(selected, Resampler.WildCluster(((double, string, int Site) row) => row.Site),
            Seeded())["x"].Replicates.Should()
            .Equal(Bootstrap.Run(
            ByHand("north", "west"), Resampler.WildCluster(rows.Select(row => row.Site)), Seeded())["x"].Replicates);
        LinearModel.Fit(Y, Array.ConvertAll(X, x => new[] { x, x * x })).Coefficients
            .Should().Equal(LinearModel.Fit(Y, [("x1", X), ("x2", X.Select(x => x * x))]).Coefficients);
        LinearModel.Fit(Y, Predictors.FromRows(X.Select(x => new[] { x, x * x }), ["x", "square"])).Coefficients
            .Should().Equal(LinearModel.Fit(Y, [("x", X), ("square", X.Select(x => x * x))]).Coefficients);
        Refuses(() => Predictors.FromRows([[1, 2], [3]]), "*rows[1]*");
    }

    [Theory]
    [InlineData("east", new[] { "region=west" })]
    [InlineData("west", new[] { "intercept", "region=east", "region=north" })]
    public void A_level_that_a_resample_lacks_costs_only_what_depends_on_it(string reference, string[] lost)
    {
        VectorResult result = Bootstrap.Run(
            LinearModel.Fit(Y, [("x", X), Factor.Of("region", Regions, reference)]), Resampler.Pairs, Seeded());
        result.Where(own => own.FailedCount > 0).Select(own => own.Name).Should().Equal(lost);
        int[] rows = result.ResampleIndices(result.FailedReplicates[0]);
        rows.Should().NotContain([0, 1]);
        result["x"].Replicates[result.FailedReplicates[0]].ShouldBeNear(
            LinearModel.Fit(rows.Select(row => Y[row]),
                [("x", rows.Select(row => X[row])), ("region", rows.Select(row => Regions[row]))])
                .Coefficients["x"]);
        result["x"].Interval().Warnings.Should().BeEmpty();
    }

    [Fact]
    public void A_contrast_of_levels_leaves_out_the_resamples_that_lack_one()
    {
        double[] y = Normals(40);
        string[] group = [.. y.Select((_, row) => row < 3 ? "z" : row % 2 == 0 ? "a" : "b")];
        double Mean(string level) => y.Where((_, row) => group[row] == level).Average();
        VectorResult result = Bootstrap.Run(LinearModel.Fit(y, [("group", group)]), Resampler.Pairs, Seeded());

        ConfidenceInterval contrast = result.Derive(b => b["group=z"] - b["group=b"]).Interval();
        contrast.Contains(Mean("z") - Mean("b")).Should().BeTrue();
        contrast.Warnings.Codes().Should().Contain(WarningCode.FailedReplicates);
    }

    [Fact]
    public void Labels_as_a_response_and_a_point_at_an_absorbed_level_are_refused_with_a_remedy()
    {
        double[] x = Normals(20);
        string[] labels = [.. x.Select((_, row) => row % 2 == 0 ? "yes" : "no")];
        Refuses(() => GeneralizedLinearModel.Fit(labels, [("x", x)], Family.Logistic), "response*label == *");
        var panel = LinearModel.Fit(Normals(20, 2), [("x", x)], new() { Absorb = [Factor.Of("store", labels)] });
        Refuses<NotSupportedException>(() => panel.At(("x", 1), ("store", "no")), "*'store'*to the predictors*");
    }
}
