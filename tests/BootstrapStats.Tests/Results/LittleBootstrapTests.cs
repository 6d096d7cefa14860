namespace BootstrapStats.Tests;

public class LittleBootstrapTests
{
    private static readonly double[] Data = Normals(20_000);

    [Fact]
    public void Standard_errors_are_those_of_the_whole_sample()
    {
        double root = Math.Sqrt(Data.Length);
        LittleBootstrapResult mean = Bootstrap.Little(Data, Statistic.Mean, options: Seeded(4000));
        mean.Estimate.ShouldBeNear(Data.Average());
        mean.StandardError.ShouldBeNear(1 / root, 0.04);
        mean.Interval().Limits().ShouldBeNear([mean.Estimate - 1.96 / root, mean.Estimate + 1.96 / root], 0.08);
        mean.Warnings.Should().BeEmpty();
        mean.ToString().Should().StartWith("Bag of little bootstraps: 20 subsets").And.Contain("95% upper");
        Bootstrap.Little(Data, Statistic.Sum, options: Seeded(4000)).StandardError.ShouldBeNear(root, 0.04);
        Bootstrap.Little(Data, Statistic.Median, 4000, 40, Seeded(4000)).StandardError
            .ShouldBeNear(Math.Sqrt(Math.PI / 2) / root, 0.15);
        Bootstrap.Little(Data.Zip(Normals(Data.Length, 20)), Statistic.Correlation, options: Seeded(4000))
            .Interval().Width.Should().BePositive();
    }

    [Fact]
    public void A_function_sees_all_the_rows_once_and_then_subsets_that_weigh_as_much()
    {
        int wholes = 0;
        Statistic<double[]> mean = Statistic.OfWeights<double[]>((rows, weights) =>
        {
            if (rows.Length == Data.Length)
                Interlocked.Increment(ref wholes);
            else if (rows.Length != 300 || weights.Sum() != Data.Length || !weights.All(double.IsInteger))
                throw new InvalidDataException();
            return rows.Zip(weights, (row, weight) => row[0] * weight).Sum() / Data.Length;
        });
        LittleBootstrapResult Run(int threads) => Bootstrap.Little(
            Data.Select(value => new[] { value }), mean, 300, 20,
            Seeded(2000) with { MaxDegreeOfParallelism = threads });
        LittleBootstrapResult result = Run(1);
        result.StandardError.ShouldBeNear(1 / Math.Sqrt(Data.Length), 0.06);
        result.ToString().Should().NotBeEmpty();
        wholes.Should().Be(1);
        Run(3).Interval().Should().Be(result.Interval());
    }

    [Fact]
    public void Components_share_their_resamples() =>
        Bootstrap.Little(Data, Statistic.Quantiles(0.5, 0.9), options: Seeded(400))[0].StandardError
            .ShouldBeNear(Bootstrap.Little(Data, Statistic.Median, options: Seeded(400)).StandardError);

    [Fact]
    public void Subsets_that_disagree_draw_a_warning() =>
        Bootstrap.Little(Data.Select(value => value > 3.5 ? 1 : 0), Statistic.Mean, options: Seeded(1000))
            .Warnings.Should().Contain(warning => warning.Message.StartsWith("The subsets disagree"));

    [Fact]
    public void Warnings_name_the_statistic() =>
        Bootstrap.Little(new double[1000], Statistic.Median, options: Seeded(400))
            .Warnings.Should().Contain(warning => warning.Message.Contains("'median'"));

    [Fact]
    public void Bad_input_is_refused()
    {
        Refuses(() => Bootstrap.Little(Data, Statistic.Of<double>(x => x[0])), "*OfWeights*");
        Refuses(() => Bootstrap.Little(Data, Statistic.Mean, 10_001), "subsetSize is 10001*");
        Refuses(() => Bootstrap.Little(Data, Statistic.Mean, subsets: 1), "subsets is 1*");
        Refuses(() => Bootstrap.Little(Data, Statistic.Mean, options: Seeded(99)), "*Replicates is 99*");
        Refuses(() => Bootstrap.Little(Data, Statistic.Autocorrelation()), "*");
    }
}
