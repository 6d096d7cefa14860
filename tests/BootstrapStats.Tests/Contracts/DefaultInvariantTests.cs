using System.Globalization;

namespace BootstrapStats.Tests;

/// <summary>
/// What must not change the conclusion of a default interval, under every scheme and on every kind of data.
/// </summary>
public class DefaultInvariantTests
{
    private static readonly BootstrapOptions Options = Seeded(199) with { MaxDegreeOfParallelism = 1 };

    /// <summary>Each kind of data has rules of its own.</summary>
    private static readonly Dictionary<string, double[]> Columns = new()
    {
        ["skewed"] = Lognormal(Catalogue.Rows, 5),
        ["two speeds"] = [.. Normals(Catalogue.Rows, 6).Select((z, row) => (row % 9 == 4 ? 2 : 1) + z / 50)],
        ["rare events"] = Sparse(1, 1),
        ["common events"] = [.. Normals(Catalogue.Rows, 7).Select(z => z > 0 ? 1.0 : 0)],
        ["wins and losses"] = Sparse(1, 1, -1, 1),
        ["rare amounts"] = Sparse(3.5, 1.25, 8),
    };

    public static TheoryData<string> Schemes => [.. Catalogue.Schemes.Keys];

    public static TheoryData<string> Data => [.. Columns.Keys];

    [Theory]
    [MemberData(nameof(Schemes))]
    public void Units_sums_and_functions_change_no_limit(string scheme)
    {
        DataResampler resampler = Catalogue.Schemes[scheme];

        // New values need not follow the units, a function takes no weights, and 36 rows cannot be enumerated.
        if (resampler.MakesValues || resampler == Resampler.Exact)
            return;
        foreach ((string name, double[] column) in Columns)
        {
            ConfidenceInterval Of(Statistic<double> statistic, double unit = 1) =>
                Attempt(() => Bootstrap.Run(column.Select(value => unit * value), statistic, resampler, Options));
            foreach (var statistic in new[] { Statistic.Mean, Statistic.StandardDeviation, Statistic.Median })
            {
                string because = $"{statistic} of {name}";
                ShouldBeAlike(Of(statistic), Of(statistic, 128), 128, because);

                // A function's jackknife swaps unequal clusters within strata, which is reweighting only to first order.
                ShouldBeAlike(
                    Of(statistic), Of(Statistic.Of<double>(statistic.Evaluate)), 1, because + " as a function",
                    scheme.StartsWith("stratified cluster", StringComparison.Ordinal) ? 0.05 : 1e-7);
            }

            ShouldBeAlike(Of(Statistic.Mean), Of(Statistic.Of<double>(x => 128 * x.Average())), 128, name + " scaled");

            // Resampled clusters differ in their number of rows, so there a sum is another statistic.
            if (!scheme.Contains("cluster"))
                ShouldBeAlike(Of(Statistic.Mean), Of(Statistic.Sum), column.Length, name + " summed");
        }
    }

    [Theory]
    [MemberData(nameof(Data))]
    public void Nor_do_they_in_a_comparison_or_a_stream(string data)
    {
        foreach (double[] other in Columns.Values.Append(new double[Catalogue.Rows]))
        {
            foreach (Contrast contrast in Enum.GetValues<Contrast>())
            {
                ConfidenceInterval Of(Statistic<double> statistic, double unit = 1) => Attempt(() => Bootstrap.Compare(
                    other.Select(x => unit * x), Columns[data].Select(x => unit * x), statistic, contrast,
                    options: Options));
                double factor = contrast == Contrast.Difference ? 128 : 1;
                ShouldBeAlike(Of(Statistic.Mean), Of(Statistic.Mean, 128), factor, $"{contrast} in other units");
                ShouldBeAlike(
                    Of(Statistic.Mean), Of(Statistic.Of<double>(x => 128 * x.Average())), factor, $"{contrast}");
            }
        }

        ConfidenceInterval Streamed(double unit) =>
            Bootstrap.Stream(Columns[data].Select(x => unit * x), Statistic.Mean, Options).Interval();
        ShouldBeAlike(Streamed(1), Streamed(128), 128, "a stream");
    }

    [Fact]
    public void Six_wins_and_a_loss_in_200_rows_are_no_effect_in_any_form()
    {
        double[] rows = [1, 1, 1, 1, 1, 1, -1, .. new double[193]];
        ConfidenceInterval mean = Bootstrap.Run(rows, Statistic.Mean, Seeded(9999)).Interval();
        mean.Contains(0).Should().BeTrue();
        ShouldBeAlike(mean, Bootstrap.Run(rows, Statistic.Sum, Seeded(9999)).Interval(), 200, "a sum");
        ShouldBeAlike(mean, Bootstrap.Run(rows, x => 100 * x.Average(), Seeded(9999)).Interval(), 100, "percent");

        ConfidenceInterval Paired(Statistic<double> statistic) =>
            Bootstrap.ComparePaired(rows, new double[200], statistic, options: Seeded(9999)).Interval();
        Paired(Statistic.Mean).Contains(0).Should().BeTrue();
        ShouldBeAlike(Paired(Statistic.Mean), Paired(Statistic.Of<double>(x => 100 * x.Average())), 100, "paired");
    }

    [Theory]
    [MemberData(nameof(Schemes))]
    public void Interval_test_and_table_agree(string scheme)
    {
        foreach ((AnyStatistic statistic, double[] column) in Catalogue.Statistics
            .Select(own => (own, Columns["skewed"]))
            .Concat(Columns.Values.Select(own => (AnyStatistic.Of(Statistic.Mean, x => x), own))))
        {
            BootstrapResult result = null;
            if (Attempt(() => result = statistic.Run(column, Catalogue.Schemes[scheme], Options)) is not { } interval)
                continue;
            result.ToString("R", CultureInfo.InvariantCulture).Should().ContainAll(
                interval.Limits().Select(limit => limit.ToString("R", CultureInfo.InvariantCulture)));
            if (result.Default.Procedure.IsDescriptive || !double.IsFinite(interval.Width) || interval.Width == 0)
                continue;
            foreach (double limit in interval.Limits())
            {
                foreach (double value in new[] { limit - interval.Width / 1000, limit + interval.Width / 1000 })
                    interval.Contains(value).Should().Be(result.Test(value).PValue > 0.05, $"{statistic} at {value}");
            }
        }
    }

    private static double[] Sparse(params double[] values) =>
        [.. Enumerable.Range(0, Catalogue.Rows).Select(row => row % 8 == 3 ? values.ElementAtOrDefault(row / 8) : 0)];

    /// <summary>Null if the run is refused. <see cref="InvariantTests"/> holds the refusals to a list.</summary>
    private static ConfidenceInterval Attempt(Func<BootstrapResult> run)
    {
        BootstrapResult result;
        try
        {
            result = run();
        }
        catch (Exception refusal) when (refusal is ArgumentException or InvalidOperationException)
        {
            return null;
        }

        return result.Interval();
    }

    private static void ShouldBeAlike(
        ConfidenceInterval one, ConfidenceInterval other, double factor, string because, double tolerance = 1e-7)
    {
        if (one is not null && other is not null)
            other.Limits().Select(limit => limit / factor).ShouldBeNear(one.Limits(), tolerance, because);
    }
}
