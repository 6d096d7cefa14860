using BootstrapStats.Benchmarks.Audit;

namespace BootstrapStats.Tests;

/// <summary>A cheap slice of the audit that benchmarks/Studies runs in full.</summary>
public class AuditTests
{
    private const int Samples = 400;

    [Theory]
    [InlineData("ab: share at 0.0107, 100")]
    [InlineData("ab: share difference at 0.027 and 0.0213, 50 and 2000")]
    [InlineData("ab: share ratio at 0.0067 and 0.0033, 500 and 500")]
    [InlineData("ab: revenue, 5% buy, 200")]
    [InlineData("perf: p99, lognormal 1, 150")]
    [InlineData("perf: tied median, 40")]
    [InlineData("quant: variance, GARCH .1 .86, 1000")]
    [InlineData("quant: 5% value at risk, spells of 40, 500")]
    [InlineData("quant: mean, AR .9, automatic stationary, 200")]
    [InlineData("econ: wild cluster, 2 treated of 30")]
    [InlineData("econ: high leverage, wild, 50")]
    [InlineData("econ: cost per effect, weak, 50")]
    [InlineData("bio: variance fn, exponential, 50")]
    [InlineData("eval: paired difference, .021 and .004, 100")]
    [InlineData("metric: AUC .92, 25 positives, 80")]
    [InlineData("inequality: Gini, lognormal 1, 100")]
    [InlineData("shape: skewness, exponential, 200")]
    [InlineData("distance: gap of means, shift 0, 30 and 30")]
    [InlineData("groups: intraclass correlation .15, 20 of 5")]
    public void A_hard_job_seldom_misses_in_silence(string name) => ShouldSeldomMissInSilence(Measure(name));

    [Theory]
    [InlineData("plain: mean fn, normal, 30")]
    [InlineData("plain: mean, exponential, 30")]
    [InlineData("plain: mean, exponential, 100")]
    [InlineData("plain: mean, Poisson(3.3), 50")]
    [InlineData("shape: median absolute deviation, normal, 41")]
    public void A_harmless_job_seldom_misses_or_warns(string name)
    {
        Measurement measured = Measure(name);

        ShouldSeldomMissInSilence(measured);
        measured.Warned.Should().BeLessThanOrEqualTo(WithAllowance(Target.MostWarned));
    }

    [Theory]
    [InlineData("two speeds: ratio of means, 30% slow, 8 and 8")]
    [InlineData("two speeds: ratio of trimmed means, half slow, 10 and 10")]
    [InlineData("agreement: R squared .09, 40")]
    [InlineData("one row: slope, skewed x, pairs, 15")]
    [InlineData("bio: variance, exponential, 50")]
    public void A_job_with_wild_pivots_is_not_much_longer_than_the_best_named_method(string name)
    {
        Measurement measured = Measure(name);
        ShouldSeldomMissInSilence(measured);
        measured.Score.Should().BeLessThanOrEqualTo(Target.MostScore);
        (measured.Points + measured.Impossible).Should().Be(0);
    }

    [Fact]
    public void Cells_have_names_and_so_seeds_of_their_own() =>
        Trades.Cells.Select(cell => cell.Name).Should().OnlyHaveUniqueItems();

    private static Measurement Measure(string name) =>
        Measurement.Of(Trades.Cells.Single(cell => cell.Name == name), Samples);

    private static void ShouldSeldomMissInSilence(Measurement measured)
    {
        measured.Refused.Should().BeLessThan(0.5, "the rates leave refused samples out");
        measured.Silent.Should().BeLessThanOrEqualTo(WithAllowance(Target.MostSilent));
    }

    // Two binomial standard errors.
    private static double WithAllowance(double rate) => rate + 2 * Math.Sqrt(rate * (1 - rate) / Samples);
}
