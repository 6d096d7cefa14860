using MathNet.Numerics.Distributions;
using MathNet.Numerics.Statistics;

namespace BootstrapStats.Tests;

public class WarningTests
{
    private static IEnumerable<WarningCode> Codes<T>(
        IEnumerable<T> data, Statistic<T> statistic, DataResampler resampler = null) =>
        Bootstrap.Run(data, statistic, resampler, Seeded()).Warnings.Codes();

    [Fact]
    public void Each_warning_fires_on_its_textbook_case()
    {
        double[] uniform = [.. ContinuousUniform.Samples(new Random(1), 0, 1).Take(100)],
            cauchy = [.. Cauchy.Samples(new Random(1), 0, 1).Take(100)];
        double[] centred = [.. Normals(100).Select(x => x - Normals(100).Average())];
        Codes(uniform, Statistic.Of<double>(x => x.Max())).Should().Contain(WarningCode.ExtremeStatistic);
        Codes(centred, Statistic.Of<double>(x => Math.Max(0, x.Average()))).Should().Contain(WarningCode.Boundary);
        Codes(cauchy, Statistic.Mean).Should().Contain(WarningCode.HeavyTails);
        Codes(cauchy, Statistic.Mean.AsFunction()).Should().Contain(WarningCode.HeavyTails);
        Codes(cauchy, Statistic.Median.AsFunction()).Should().NotContain(WarningCode.HeavyTails);
        Codes(Normals(5), Statistic.Mean).Should().Contain(WarningCode.SmallSample);
        Codes(uniform, Statistic.Mean, Resampler.Cluster(Enumerable.Range(0, 100).Select(row => row % 5)))
            .Should().Contain(WarningCode.SmallSample);
        Codes(uniform.Select(u => Math.Round(10 * u)), Statistic.Median)
            .Should().Contain(WarningCode.LumpyDistribution);
        Codes(uniform, Statistic.Of<double>(x => x.Distinct().Count())).Should().Contain(WarningCode.LargeBias);
        Codes(uniform, Statistic.Of<double>(x => x.Sum()), Resampler.MOutOfN(10))
            .Should().Contain(WarningCode.LargeBias);
        Bootstrap.Stream(uniform, x => x, x => (int)(6 * x), Statistic.Mean, Seeded()).Warnings.Codes()
            .Should().Contain(WarningCode.SmallSample);
    }

    [Fact]
    public void Clean_normal_samples_seldom_get_a_warning()
    {
        foreach (NumericStatistic statistic in new[] { Statistic.Mean, Statistic.Median, Statistic.Variance })
        {
            CoverageStudy.Run(
                random => Normal.Samples(random, 0, 1).Take(50), statistic, statistic == Statistic.Variance ? 1 : 0,
                samples: 500, options: Seeded(1999))
                .WarnedShare.Should().BeLessThan(0.05, statistic.Name);
        }
    }

    [Fact]
    public void The_shape_equals_that_from_R()
    {
        ReplicateShape shape = Bootstrap.FromReplicates(100, Reference("city.u")).Shape();
        new[] { shape.Skewness, shape.ExcessKurtosis, shape.NormalDistance }.ShouldBeNear(Reference("shape"));
        shape.IsNearNormal.Should().BeFalse();
        Bootstrap.Run(Normals(100), Statistic.Mean, options: Seeded()).Shape().IsNearNormal.Should().BeTrue();
    }

    [Fact]
    public void The_jackknife_after_bootstrap_describes_the_resamples_that_lack_each_row()
    {
        double[] data = Normals(15);
        data[6] = 9;
        BootstrapResult result = Bootstrap.Run(data, x => x[0] == x[1] ? double.NaN : x.Average(), options: Seeded());
        InfluenceResult influence = result.JackknifeAfterBootstrap();
        influence[0].Position.Should().Be(6);
        foreach (RowInfluence row in influence)
        {
            double[] without = [.. Enumerable.Range(0, 999).Except(result.FailedReplicates).Zip(result.Replicates)
                .Where(replicate => !result.ResampleIndices(replicate.First).Contains(row.Position))
                .Select(replicate => replicate.Second).Order()];
            int depth = (int)Math.Round((without.Length + 1) * 0.05);
            new[] { row.Count, row.Effect, row.StandardError, row.Lower, row.Upper }.ShouldBeNear(
                [without.Length, (result.Replicates.Mean() - without.Mean()) / result.StandardError,
                    without.StandardDeviation(), without[depth - 1], without[^depth]]);
        }
    }

    [Fact]
    public void A_coverage_study_finds_the_known_coverage_of_an_interval()
    {
        // The normal interval of a mean of 5 is ±1.96·√(4/5) times Student's standard error.
        CoverageResult Study(int threads) => CoverageStudy.Run(
            random => Normal.Samples(random, 0, 1).Take(5), Statistic.Mean, 0, IntervalMethod.Normal, samples: 5000,
            options: Seeded() with { MaxDegreeOfParallelism = threads });
        CoverageResult study = Study(2);
        double tail = MathNet.Numerics.Distributions.StudentT.CDF(0, 1, 4, -1.96 * Math.Sqrt(0.8));
        study.Coverage.Should().BeApproximately(1 - 2 * tail, 3 * study.MonteCarloError);
        new[] { study.MissedBelow, study.MissedAbove }.ShouldBeNear([tail, tail], 0.15);
        study.MedianWidth.ShouldBeNear(2 * 1.96 * Math.Sqrt(ChiSquared.InvCDF(4, 0.5)) / 5, 0.02);
        Study(1).ToString().Should().Be(study.ToString());
    }
}
