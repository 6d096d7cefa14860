namespace BootstrapStats.Tests;

public class LabelTextTests
{
    private const string Composed = "S\u00E3o", Decomposed = "Sa\u0303o";

    private static readonly BootstrapOptions Options = new() { Replicates = 99, Seed = 1 };
    private static readonly double[] X = [.. Enumerable.Range(0, 40).Select(i => Math.Cos(3.0 * i * i))];
    private static readonly double[] Y = [.. X.Select((x, i) => x + Math.Sin(i * i))];
    private static readonly string[] Clean = Cycle(Composed, "Faro", Composed, "Beja");
    private static readonly string[] Mixed = Cycle(Decomposed, "Faro", Composed, "Beja");

    // The forms are those of Python's unicodedata.
    [Theory]
    [InlineData("\u1EC7", "e\u0323\u0302")]
    [InlineData("\u00EA\u0323", "e\u0323\u0302")]
    [InlineData("\u212B", "A\u030A")]
    [InlineData("\uD55C\uAC00", "\u1112\u1161\u11AB\u1100\u1161")]
    [InlineData("\u304C", "\u304B\u3099")]
    [InlineData("\u00B2\uFB01", "\u00B2\uFB01")]
    public void Text_is_decomposed_canonically(string text, string form) =>
        UnicodeForm.Decompose(text).Should().Be(form);

    [Fact]
    public void Unicode_forms_are_one_label()
    {
        foreach (Func<string[], DataResampler> make in
            new Func<string[], DataResampler>[] { Resampler.Cluster, Resampler.Stratified })
        {
            Bootstrap.Run(Y, Statistic.Mean, make(Mixed), Options).Replicates.Should().Equal(
                Bootstrap.Run(Y, Statistic.Mean, make(Clean), Options).Replicates);
        }

        Mixed[0].Should().Be(Decomposed);
        LinearModel model = LinearModel.Fit(Y, [("city", Mixed)]);
        model.Coefficients.Names.Should().Equal("intercept", "city=Faro", $"city={Composed}");
        model.Coefficients[$"city={Decomposed}"].Should().Be(LinearModel.Fit(Y, [("city", Clean)]).Coefficients[2]);
        LinearModel.Fit(Y, [Factor.Of("city", Mixed, Decomposed)]).Coefficients.Names.Should().Equal(
            "intercept", "city=Beja", "city=Faro");
        Absorbing(Mixed).Coefficients.Should().Equal(Absorbing(Clean).Coefficients);
        Experiment.Of(Y.Zip(Mixed), row => row.Second, Decomposed).WithSplit((Decomposed, 2), ("Faro", 1), ("Beja", 1))
            .Mean("y", row => row.First).Run(options: Options)["y", "Faro"].ControlCount.Should().Be(20);
    }

    [Theory]
    [InlineData("porto ", true)]
    [InlineData("Porto.", true)]
    [InlineData("POR\u00A0TO", true)]
    [InlineData("\uFF30\uFF4Frto", true)]
    [InlineData("Porta", false)]
    [InlineData("P\u00F4rto", false)]
    public void Similar_labels_are_warned_of_wherever_they_are_used(string other, bool warns)
    {
        string[] labels = Cycle("Porto", "Faro", other, "Beja");
        int[] weeks = [.. X.Select((_, row) => row % 5)];
        LinearModel model = LinearModel.Fit(Y, [("x", X)]);
        IEnumerable<BootstrapWarning>[] all =
        [
            Bootstrap.Run(Y, Statistic.Mean, Resampler.Cluster(labels), Options).Interval().Warnings,
            Bootstrap.Run(Y, Statistic.Mean, Resampler.Stratified(labels), Options).Warnings,
            Bootstrap.Run(model, Resampler.Cluster(labels), Options).Warnings,
            Bootstrap.Run(model, Resampler.WildCluster(labels), Options).Warnings,
            Bootstrap.Run(LinearModel.Fit(Y, [("city", labels)]), options: Options).Warnings,
            Bootstrap.Run(QuantileModel.Fit(Y, [("city", labels)], 0.5), options: Options).Warnings,
            Bootstrap.Run(Absorbing(labels), options: Options).Warnings,
            PermutationTest.Groups(Y, labels, Options).Warnings,
            PermutationTest.Groups(Y, weeks, labels, Options).Warnings,
            Experiment.Of(Y.Zip(labels), row => row.Second, "Faro").Mean("y", row => row.First)
                .Run(options: Options).Warnings,
            Experiment.Of(Enumerable.Range(0, 40), row => row % 2, 0).WithUnits(row => labels[row])
                .Mean("y", row => Y[row]).Run(options: Options).Warnings,
        ];
        all.Select(warnings => warnings.Count(
            own => own.Code == WarningCode.SimilarLabels && own.Message.Contains("'Porto'", StringComparison.Ordinal)
                && own.Message.Contains($"'{other}'", StringComparison.Ordinal)))
            .Should().Equal(all.Select(_ => warns ? 1 : 0));
    }

    [Fact]
    public void Names_stay_text_in_every_part_of_a_table()
    {
        const string Name = "<b>|[a](b)\n";
        var page = new Page(new(Name, [Name], [new(Name)], [new(WarningCode.Custom, Name)]));
        HtmlForm.Of(page).Should().NotContain("<b>");
        MarkdownForm.Of(page).Split(@"&lt;b&gt;\|\[a\](b) ").Should().HaveCount(5);
    }

    private static string[] Cycle(params string[] labels) => [.. X.Select((_, row) => labels[row % labels.Length])];

    private static LinearModel Absorbing(string[] labels) =>
        LinearModel.Fit(Y, [("x", X)], new() { Absorb = [Factor.Of("city", labels)] });
}
