using System.Globalization;

namespace BootstrapStats.Tests;

public class PeerIntervalTests
{
    private static readonly Dictionary<string, IntervalMethod> Methods = new(StringComparer.OrdinalIgnoreCase)
    {
        ["normal"] = IntervalMethod.Normal,
        ["basic"] = IntervalMethod.Basic,
        ["student"] = IntervalMethod.Studentized,
        ["percent"] = IntervalMethod.Percentile,
        ["percentile"] = IntervalMethod.Percentile,
        ["bca"] = IntervalMethod.BCa,
    };

    [Theory]
    [InlineData("normal")]
    [InlineData("basic")]
    [InlineData("student")]
    [InlineData("percent")]
    [InlineData("bca")]
    public void Intervals_equal_those_of_R_boot(string type)
    {
        BootstrapResult result = Bootstrap.FromReplicates(
            Reference("boot.data").Average(), Reference("boot.replicates"), new()
            {
                JackknifeValues = Reference("boot.jackknife"),
                ReplicateStandardErrors = Reference("boot.errors"),
                StandardError = Reference("boot.error")[0],
            });
        foreach (string level in new[] { "0.8", "0.9", "0.95" })
        {
            double confidence = double.Parse(level, CultureInfo.InvariantCulture);
            result.Interval(Methods[type], confidence, IntervalOptions.RBoot).Limits()
                .ShouldBeNear(Reference($"boot.{type}.{level}"), 1e-13);
            result.Interval(
                Methods[type], confidence, IntervalOptions.RBoot with { Transformation = Transformation.Log })
                .Limits().ShouldBeNear(Reference($"boot.log.{type}.{level}"), 1e-13);
        }
    }

    [Theory]
    [InlineData("percentile")]
    [InlineData("basic")]
    [InlineData("BCa")]
    public void Intervals_equal_those_of_SciPy(string method)
    {
        BootstrapResult result = Bootstrap.FromReplicates(
            Reference("scipy.estimate")[0], Reference("scipy.replicates"),
            new() { JackknifeValues = Reference("scipy.jackknife") });
        result.StandardError.ShouldBeNear(Reference("scipy.error")[0]);
        result.Interval(Methods[method], 0.8, IntervalOptions.SciPy).Limits()
            .ShouldBeNear(Reference($"scipy.{method}.0.8"), 1e-12);
        result.Interval(Methods[method], 0.95, IntervalOptions.SciPy).Limits()
            .ShouldBeNear(Reference($"scipy.{method}.0.95"), 1e-12);
    }

    [Fact]
    public void Student_quantiles_equal_those_of_R()
    {
        (double P, double Df)[] cases = [(0.975, 1), (0.025, 2), (0.9, 7), (1e-9, 3), (0.975, 1e6), (0.6, 30)];
        foreach (((double p, double df), double expected) in cases.Zip(Reference("student.quantiles")))
            StudentT.Quantile(p, (int)df).ShouldBeNear(expected, 1e-9);
        StudentT.Quantile(0.9998, 1).Should().BeApproximately(1591.549221, 1e-6);
    }
}
