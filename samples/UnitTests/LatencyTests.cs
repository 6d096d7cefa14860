using Xunit;

namespace BootstrapStats.Samples;

/// <summary>
/// With a seed, a statistical check never flickers: every machine and every release draws the same resamples.
/// </summary>
public class LatencyTests
{
    // Made-up response times, in milliseconds.
    private static readonly int[] Before = [112, 98, 105, 131, 120, 99, 143, 108, 117, 102, 125, 110],
        After = [91, 84, 102, 88, 95, 79, 110, 86, 93, 90, 99, 83];
    private static readonly BootstrapOptions Options = new() { Seed = 42 };

    [Fact]
    public void The_new_version_is_at_least_a_tenth_quicker()
    {
        Verdict verdict =
            Bootstrap.Compare(After, Before, Statistic.Mean, Contrast.RelativeChange, Options).Verdict(margin: 0.1);
        Assert.True(verdict.Kind == VerdictKind.Lower, verdict.ToString());
    }

    [Fact]
    public void A_seeded_interval_can_be_pinned()
    {
        (double lower, double upper) =
            Bootstrap.Run(After, Statistic.Median, options: Options).Interval(IntervalMethod.Percentile);
        Assert.Equal(85, lower, precision: 10);
        Assert.Equal(97, upper, precision: 10);
    }
}
