using Microsoft.Data.Analysis;

namespace BootstrapStats.Tests;

/// <summary>A frame keeps the core's rules for rounding and infinity.</summary>
public class FrameRankTests
{
    private static readonly DataFrame Doses = new(
        new DoubleDataFrameColumn("dose", [0.3, 0.1 + 0.2, 1.3 - 1.0, 0.5, 0.7 - 0.2, 0.5]),
        new DoubleDataFrameColumn("hours", [1, 2, double.PositiveInfinity, 4, 5, 6]));

    [Fact]
    public void LabelsThatDifferOnlyByRoundingAreOne() =>
        Doses.Labels("dose").Should().Equal("0.3", "0.3", "0.3", "0.5", "0.5", "0.5");

    [Fact]
    public void InfinityIsAValueForAStatisticOfRanksAlone()
    {
        var options = new BootstrapOptions { Seed = 1, Replicates = 99 };
        Doses.Bootstrap("hours", Statistic.Median, options: options).Estimate.Should().Be(4.5);
        Doses.BootstrapByGroup("hours", "dose", Statistic.Median, options: options)["0.3"].Estimate.Should().Be(2);
        Doses.Invoking(frame => frame.Bootstrap("hours", Statistic.Mean)).Should().Throw<ArgumentException>()
            .WithMessage("*'hours' is Infinity in row 2*");
    }

    [Fact]
    public void AHighQuantileTakesInfinity()
    {
        var frame = new DataFrame(new DoubleDataFrameColumn(
            "hours", Enumerable.Range(0, 100).Select(hours => (double)hours).Append(double.PositiveInfinity)));
        frame.Bootstrap("hours", Statistic.Quantile(0.9), options: new() { Seed = 1, Replicates = 99 }).Estimate
            .Should().Be(90);
    }

    [Fact]
    public void AFunctionSeesOnlyValuesOfTheFrame()
    {
        static double Mean(double[] hours) =>
            hours.All(double.IsFinite) ? hours.Average() : throw new InvalidOperationException("It was given infinity.");
        var options = new BootstrapOptions { Seed = 1, Replicates = 99, DropNonFinite = true };
        Doses.Bootstrap("hours", Mean, options: options).Estimate.Should().Be(3.6);
        Doses.Invoking(frame => frame.Bootstrap("hours", Mean)).Should().Throw<ArgumentException>()
            .WithMessage("*'hours' is Infinity in row 2*");
    }
}
