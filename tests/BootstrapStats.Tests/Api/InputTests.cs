using System.Globalization;

namespace BootstrapStats.Tests;

public class InputTests
{
    [Fact]
    public void Too_little_data_is_refused()
    {
        Refuses(() => Bootstrap.Run(Array.Empty<double>(), Statistic.Mean), "data has 0 observations*at least 2*");
        Refuses(() => Bootstrap.Run([1.0], x => x[0]), "data has 1 observation,*");
    }

    [Fact]
    public void Non_finite_data_is_refused_or_dropped_on_request()
    {
        double[] data = [1, 2, double.NaN, 6, double.PositiveInfinity];
        Refuses(() => Bootstrap.Run(data, Statistic.Mean), "data[2] is NaN*DropNonFinite*");
        Refuses(() => Bootstrap.Run(data.Zip(data), Statistic.Correlation), "data[2]*");
        BootstrapResult result = Bootstrap.Run(data, Statistic.Mean, options: Seeded() with { DropNonFinite = true });
        result.Estimate.Should().Be(3);
        result.Warnings.Codes().Should().Contain(WarningCode.DroppedRows);
        result.ResampleIndices(5).Select(row => data[row]).Should().Equal(result.Resample<double>(5));
    }

    [Fact]
    public void Bad_options_and_parameters_are_refused()
    {
        Refuses(() => Bootstrap.Run([1, 2], Statistic.Mean, options: new() { Replicates = 0 }), "*Replicates is 0*");
        Refuses(
            () => Bootstrap.Run([1, 2], Statistic.Mean, options: new() { MaxDegreeOfParallelism = 0 }),
            "*MaxDegreeOfParallelism is 0*");
        Refuses(() => Statistic.Quantile(90), "*probability is 90*0.9*");
        Refuses(() => Statistic.TrimmedMean(double.NaN), "*proportion is NaN*");
        Refuses(() => Bootstrap.Run([(1, 1), (2, -1)], Statistic.WeightedMean), "data[1]*weight -1*");
    }

    [Fact]
    public void A_function_may_ruin_its_array()
    {
        double[] data = Lognormal(20);
        static double Ruinous(double[] x)
        {
            Array.Sort(x);
            double value = x[5];
            Array.Clear(x);
            return value;
        }

        BootstrapResult ruinous = Bootstrap.Run(data, Ruinous, options: Seeded(99)),
            careful = Bootstrap.Run(data, x => x.Order().ElementAt(5), options: Seeded(99));
        ruinous.Replicates.Should().Equal(careful.Replicates);
        ruinous.Interval(IntervalMethod.BCa).Should().Be(careful.Interval(IntervalMethod.BCa));
        ruinous.Interval(IntervalMethod.Studentized).Should().Be(careful.Interval(IntervalMethod.Studentized));
        data.Should().Equal(Lognormal(20));
    }

    [Fact]
    public void The_data_is_read_once()
    {
        int read = 0;
        Bootstrap.Run(Lognormal(20).Select(x => x + 0 * read++), Statistic.Mean, options: Seeded())
            .Interval(IntervalMethod.BCa);
        read.Should().Be(20);
    }

    [Fact]
    public void Any_numeric_type_or_record_is_accepted()
    {
        double[] expected = [.. Bootstrap.Run([1.0, 2, 6], Statistic.Mean, options: Seeded()).Replicates];
        Bootstrap.Run([1m, 2m, 6m], Statistic.Mean, options: Seeded()).Replicates.Should().Equal(expected);
        Bootstrap.Run([1f, 2f, 6f], Statistic.Mean, options: Seeded()).Replicates.Should().Equal(expected);
        Bootstrap.Run([1m, 2m, 6m], x => x.Average(), options: Seeded()).Replicates.ShouldBeNear(expected);
        Bootstrap.Run([1m, 2m, 6m], x => new[] { x.Min(), x.Average() }, options: Seeded())[1].Replicates.ShouldBeNear(
            expected);
        Bootstrap.Run(["a", "bb", "cccccc"], words => words.Average(word => word.Length), options: Seeded())
            .Replicates.ShouldBeNear(expected);
    }

    [Theory]
    [InlineData("de-DE")]
    [InlineData("tr-TR")]
    public void Culture_changes_the_text_and_not_the_numbers(string name)
    {
        BootstrapResult Run() => Bootstrap.Run([1.5, 2.5, 9.5], Statistic.Mean, options: Seeded());
        string invariant = Run().ToString(null, CultureInfo.InvariantCulture);
        CultureInfo before = CultureInfo.CurrentCulture;
        CultureInfo.CurrentCulture = new(name);
        try
        {
            Run().ToString().Should().Contain("4,5");
            Run().ToString(null, CultureInfo.InvariantCulture).Should().Be(invariant).And.Contain("4.5")
                .And.Contain("seed 42");
        }
        finally
        {
            CultureInfo.CurrentCulture = before;
        }
    }
}
