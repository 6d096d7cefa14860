namespace BootstrapStats.Tests;

/// <summary>A warning offers a remedy that its call can take, and a table says it once.</summary>
public class AdviceTests
{
    [Fact]
    public void A_monotone_function_has_the_warnings_of_its_argument()
    {
        string[] names = ["lwt", "smoke", "ht", "ui"];
        GeneralizedLinearModel model = GeneralizedLinearModel.Fit(
            Reference("birthwt.low"), names.Select(name => (name, Reference($"birthwt.{name}"))).ToArray(),
            Family.Logistic);
        VectorResult coefficients = Bootstrap.Run(model, options: Seeded());
        ResultList<BootstrapResult> ratios = Bootstrap.OddsRatios(model, options: Seeded());
        foreach ((BootstrapResult ratio, BootstrapResult log) in ratios.Zip(coefficients))
        {
            ratio.Interval().Warnings.Should().Equal(log.Interval().Warnings);
            ratio.Warnings.Codes().Should().Equal(log.Warnings.Codes()).And.NotContain(WarningCode.HeavyTails);
        }
    }

    [Fact]
    public void A_function_that_leaves_its_domain_says_why_its_interval_is_open()
    {
        ConfidenceInterval interval =
            Bootstrap.Run(Normals(30).Select(z => z - Normals(30).Average() + 0.2), Statistic.Mean, Seeded())
                .Derive(Math.Log).Interval();
        interval.Lower.Should().Be(double.NegativeInfinity);
        interval.Warnings.Codes().Should().Equal(WarningCode.UnboundedInterval);
    }

    [Fact]
    public void A_median_is_offered_only_where_it_could_serve()
    {
        double[] times = [3, 5, 7, 18, 43, 85, 91, 98, 100, 130, 230, 487];
        static string Advice(BootstrapResult result) =>
            result.Interval().Warnings.Single(warning => warning.Code == WarningCode.HeavyTails).Message;
        Advice(Bootstrap.Run(times, Statistic.Mean, Seeded())).Should().Contain("Statistic.Median");
        BootstrapResult[] others =
        [
            Bootstrap.Run(times.Select(time => time / 500), Statistic.Mean, Seeded()),
            Bootstrap.Run(times, Statistic.Variance, Seeded()), Bootstrap.Stream(times, Statistic.Mean, Seeded()),
        ];
        others.Select(Advice).Should().OnlyContain(advice => advice.EndsWith("Collect more data."));
    }

    [Theory]
    [InlineData(400)]
    [InlineData(40_000)]
    [InlineData(60_000)]
    public void An_experiment_with_several_rows_for_each_user_is_told_of_WithUnits(int count)
    {
        double[] habits = Normals(count / 5, 2);
        var experiment = Experiment.Of(
                Normals(count).Select((noise, row) => (User: row / 5, Value: 10 + habits[row / 5] + noise)),
                row => row.User % 2, control: 0)
            .Mean("value", row => row.Value).Ratio("ratio", row => row.Value, _ => 2);
        ExperimentResult result = experiment.Run(options: Seeded(99));
        result.Should().OnlyContain(row => row.Warnings.Any(warning => warning.Message.Contains("WithUnits")));
        result.ToString().Should().NotContain("Resampler");
        experiment.WithUnits(row => row.User).Run(options: Seeded(99)).Warnings.Should().BeEmpty();
    }

    [Fact]
    public void A_single_sale_only_looks_like_a_share()
    {
        static ConfidenceInterval Of(double value) =>
            Bootstrap.Run([value, .. new double[19]], Statistic.Mean, Seeded()).Interval();
        Of(37.5).Warnings.Should().Contain(warning => warning.Message.Contains("Only one value"));
        Of(100).Warnings.Should().Equal(Of(1).Warnings).And.NotContain(Of(37.5).Warnings);
    }

    [Fact]
    public void A_table_keeps_apart_the_warnings_that_name_different_rows()
    {
        double[][] rows = [.. Normals(80).Select(z => 1 + 0.3 * z).Chunk(4)];
        for (int column = 0; column < 4; column++)
            rows[3 * column + 1][column] = -12;
        VectorResult means = Bootstrap.Run(
            rows, x => Enumerable.Range(0, 4).Select(column => x.Average(row => row[column])).ToArray(), Seeded());
        means.ToString().Should().ContainAll("data[1]", "data[4]", "data[7]", "data[10]");
    }

    [Fact]
    public void A_table_gives_once_a_warning_that_many_components_share()
    {
        VectorResult constants = Bootstrap.Run(Normals(20), _ => new double[12], Seeded(99));
        constants.Warnings.Should().HaveCount(12);
        string[] names = [.. constants.Names.Select(name => $"'{name}'")];
        foreach (Reportable table in new Reportable[] { constants, constants.SimultaneousIntervals() })
        {
            table.ToString().Split('\n').Where(line => line.StartsWith("Warning", StringComparison.Ordinal))
                .Should().ContainSingle().Which.Should().ContainAll(names[..10]).And.EndWith("and 2 more.");
        }

        Bootstrap.Run(Normals(20), _ => new double[2], Seeded(99)).ToString().Split("Warning").Should().HaveCount(3);
    }

    [Fact]
    public void So_does_the_table_of_an_experiment()
    {
        var experiment = Experiment.Of(Normals(12).Index(), row => row.Index % 2, control: 0);
        foreach (string name in new[] { "a", "b", "c" })
            experiment = experiment.Mean(name, row => 10 + row.Item);
        ExperimentResult result = experiment.Run(options: Seeded());
        result.Warnings.Codes().Count(code => code == WarningCode.SmallSample).Should().Be(6);
        result.ToString().Split("Warning SmallSample").Should().HaveCount(3, "each arm is named once");
    }
}
