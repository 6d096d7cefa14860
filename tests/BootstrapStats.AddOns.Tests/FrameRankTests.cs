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
}
