using System.Globalization;
using Microsoft.Data.Analysis;

namespace BootstrapStats.Tests;

public class FrameTests
{
    private static readonly BootstrapOptions Options = new() { Replicates = 199, Seed = 42 };

    private static DataFrame Gappy => new(
        new Int32DataFrameColumn("y", new int?[] { 1, 2, null, 6, 3, 9, 4, 8 }),
        new StringDataFrameColumn("g", ["b", "b", "c", "b", "a", "a", null, "a"]));

    [Fact]
    public void A_regression_with_categories_equals_that_of_R()
    {
        DataFrame cps = DataFrame.LoadCsv(
            Path.Combine(AppContext.BaseDirectory, "cps1985.csv"),
            dataTypes: [typeof(double), typeof(int), typeof(int), typeof(string), typeof(string), typeof(string)],
            cultureInfo: CultureInfo.InvariantCulture);
        IEnumerable<double> expected = File.ReadAllText(Path.Combine(AppContext.BaseDirectory, "frames.txt")).Trim()
            .Split(' ').Skip(1).Select(word => double.Parse(word, CultureInfo.InvariantCulture));
        LinearModel model = cps.FitLinearModel("wage", ["education", "occupation", "gender"]);
        model.Coefficients.Should().Equal(expected, (ours, theirs) => Math.Abs(ours - theirs) < 1e-10);

        VectorResult result = Bootstrap.Run(model, Resampler.WildCluster(cps.Labels("experience")), Options);
        DataFrame tidy = result.ToDataFrame();
        tidy.Rows.Count.Should().Be(8);
        (tidy["name"][7], tidy["upper"][7]).Should().Be(("gender=male", result["gender=male"].Interval().Upper));
    }

    [Fact]
    public void Nulls_are_an_error_that_names_the_column_and_row()
    {
        Gappy.Invoking(frame => frame.Bootstrap("y", Statistic.Mean)).Should().Throw<ArgumentException>()
            .WithMessage("*'y' is null in row 2*DropNonFinite*");
        Gappy.Invoking(frame => frame.Labels("g")).Should().Throw<ArgumentException>()
            .WithMessage("*'g' is null in row 6*");
        Gappy.Invoking(frame => frame.Bootstrap("z", Statistic.Mean)).Should().Throw<ArgumentException>()
            .WithMessage("*no column 'z'*y, g*");
        Gappy.Invoking(frame => frame.Bootstrap("g", Statistic.Mean)).Should().Throw<ArgumentException>()
            .WithMessage("*'g' holds String*");
    }

    [Fact]
    public void Nulls_are_dropped_and_counted_on_request()
    {
        BootstrapOptions dropping = Options with { DropNonFinite = true };
        BootstrapResult column = Gappy.Bootstrap("y", Statistic.Mean, options: dropping);
        column.Replicates.Should().Equal(
            Bootstrap.Run([1, 2, 6, 3, 9, 4, 8], Statistic.Mean, options: Options).Replicates);
        column.DroppedCount.Should().Be(1);

        LinearModel model = Gappy.FitLinearModel("y", ["g"], new() { DropNonFinite = true });
        (model.DroppedCount, string.Join(" ", model.Coefficients.Names)).Should().Be((2, "intercept g=b"));
        model.Coefficients["g=b"].Should().BeApproximately(3 - 20 / 3.0, 1e-12);

        Gappy.Invoking(frame => frame.BootstrapByGroup("y", "g", Statistic.Mean, options: dropping))
            .Should().Throw<ArgumentException>().WithMessage("*group 'c'*");
        DataFrame frame = Gappy;
        frame["g"][2] = "a";
        GroupResults groups = frame.BootstrapByGroup("y", "g", Statistic.Mean, options: dropping);
        groups["a"].Replicates.Should().Equal(Bootstrap.Run([3, 9, 8], Statistic.Mean, options: Options).Replicates);
        (groups.DroppedCount, groups.ToDataFrame()["group"][0], groups.ToDataFrame()["estimate"][0]).Should().Be(
            (2, "b", 3.0));
    }
}
