namespace BootstrapStats.Tests;

public class CurveTests
{
    private static readonly double[] Rates = [.. Enumerable.Range(0, 21).Select(step => step / 20.0)];

    [Theory]
    [InlineData("s100b")]
    [InlineData("wfns")]
    public void The_ROC_curve_equals_that_of_pROC(string marker) =>
        Bootstrap.RocCurve(Patients(marker), options: Seeded(9), falsePositiveRates: Rates)
            .Estimates.ShouldBeNear(Reference($"roc.{marker}.rates"));

    [Fact]
    public void The_fast_path_equals_sorting_each_resample()
    {
        (double, double)[] rows = Patients("s100b");
        var estimator = new RocEstimator(Rates, new CurveShape("", Rates).PointNames);
        DataResampler[] resamplers =
        [
            null, Resampler.Bayesian, Resampler.Stationary(3), Resampler.Stratified(rows.Select(row => row.Item1)),
            Resampler.Cluster(rows.Select((_, row) => row / 4)),
        ];
        foreach (DataResampler resampler in resamplers)
        {
            CurveResult curve = Bootstrap.RocCurve(rows, resampler, Seeded(30), Rates);
            Scheme scheme = curve.Points.SampleAt(0).Scheme;
            var sampler = new Sampler<(double, double)>(rows, scheme, curve.Points.Run.Key);
            for (int b = 0; b < 30; b++)
            {
                curve.Points.Select(point => point.Replicates[b])
                    .ShouldBeNear(estimator.CreateEvaluator(scheme).Values(rows, sampler.MoveTo(b).Draw).ToArray());
            }

            ConfidenceBand all = curve.SimultaneousBand(), each = curve.PointwiseBand();
            for (int at = 0; at < Rates.Length; at++)
            {
                new[] { 0, all.Lower[at], each.Lower[at], curve.Estimates[at], each.Upper[at], all.Upper[at], 1 }
                    .Should().BeInAscendingOrder();
            }
        }
    }

    [Fact]
    public void Independent_points_get_the_limit_of_Sidak_and_copies_that_of_one_point()
    {
        double[][] rows = [.. Normals(2000).Chunk(5)];
        double Score(Func<double, int> column)
        {
            CurveResult curve = Bootstrap.Curve(
                rows, some => x => some.Average(row => row[column(x)]), [0, 1, 2, 3, 4], options: Seeded(2999));
            return (curve.SimultaneousBand().Upper[0] - curve.SimultaneousBand().Lower[0])
                / (curve.PointwiseBand().Upper[0] - curve.PointwiseBand().Lower[0]) * 1.96;
        }

        Score(x => (int)x).Should().BeApproximately(2.569, 0.08);
        Score(_ => 0).Should().BeApproximately(1.96, 0.02);
    }

    [Fact]
    public void Bands_cover_where_the_curve_is_flat_and_lumpy()
    {
        static double Share(double[] rows, double x) => (double)rows.Count(row => row <= x) / rows.Length;
        int[] samples = [.. Enumerable.Range(0, 100)];
        samples.Count(seed => Bootstrap.Curve(
                Normals(30, seed), rows => x => Share(rows, x), [-3, -2, -1, 0, 1, 2, 3], options: Seeded(299, seed),
                range: (0, 1))
            .SimultaneousBand().Contains(Gaussian.Cdf)).Should().BeGreaterThan(91);
        samples.Count(seed => Bootstrap.RocCurve(
                Normals(60, seed).Select((x, row) => (row < 25, row < 25 ? x + 2.5 : x)), null, Seeded(299, seed), Rates)
            .SimultaneousBand().Contains(x => x is 0 or 1 ? x : Gaussian.Cdf(2.5 + Gaussian.Quantile(x))))
            .Should().BeGreaterThan(91);
    }

    [Fact]
    public void Curves_that_the_resamples_cannot_judge_say_so()
    {
        CurveResult flat = Bootstrap.Curve(Normals(20), _ => _ => 0.5, [1, 2], options: Seeded(99), range: (0, 1));
        flat.Warnings.Codes().Should().Equal(WarningCode.DegenerateDistribution);
        flat.SimultaneousBand().Upper.Should().Equal(1, 1);
        flat.ToString().Should().Contain("Simultaneous lower");
        Bootstrap.Curve(Normals(20), rows => x => x * rows.Max(), [1, 2], options: Seeded(99))
            .Warnings.Codes().Should().Equal(WarningCode.ExtremeStatistic);
        Bootstrap.RocCurve(Normals(20).Select((x, row) => (row < 2, x)), options: Seeded(99))
            .Warnings.Codes().Should().Contain(WarningCode.FailedReplicates);
    }

    [Fact]
    public void Bad_grids_ranges_and_classes_are_refused()
    {
        Refuses(() => Bootstrap.Curve(Normals(9), _ => x => x, [2, 1]), "grid[1] is 1, after 2*");
        Refuses(() => Bootstrap.Curve(Normals(9), _ => x => x, []), "grid is empty*");
        Refuses(() => Bootstrap.Curve(Normals(9), _ => x => x, [2], range: (0, 1)), "range is*wide enough for 2*");
        Refuses(() => Bootstrap.Curve(Normals(9), _ => x => x, [2], Resampler.Exact), "resampler is*");
        Refuses(() => Bootstrap.RocCurve(Patients("wfns"), falsePositiveRates: [5]), "falsePositiveRates is 5*");
        Refuses(() => Bootstrap.RocCurve(Normals(9).Select(x => (x, true))), "data[0] has the class*");
        Refuses(() => Bootstrap.RocCurve(Normals(9).Select(x => (true, x))), "*one class only*");
    }

    private static (double, double)[] Patients(string marker) =>
        [.. Reference("roc.poor").Zip(Reference($"roc.{marker}"))];
}
