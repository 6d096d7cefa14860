namespace BootstrapStats.Tests;

/// <summary>What keeps large jobs in proportion gives the plain answers, and limits are refused at once.</summary>
public class LargeResultTests
{
    [Theory]
    [InlineData(0.5)]
    [InlineData(0.013)]
    [InlineData(0.9)]
    public void Three_deletions_stand_for_the_jackknife_of_a_quantile(double probability)
    {
        double[] data = Lognormal(1201);
        Influence few = Bootstrap.Run(data, Statistic.Quantile(probability), Seeded(9)).Run.InfluenceOf(0);
        few.Values.Length.Should().BeLessThanOrEqualTo(3);
        double[] each = [.. data.Select((_, row) =>
            Statistic.Quantile(probability).Evaluate([.. data[..row], .. data[(row + 1)..]]))];
        var plain = new Influence(each, [new(each.Length)]);
        few.Acceleration().ShouldBeNear(plain.Acceleration(), 1e-7);
        few.StandardError().ShouldBeNear(plain.StandardError());

        JackknifeResult listed = Jackknife.Run(data, Statistic.Quantile(probability));
        listed.Values.Should().Equal(each);
    }

    [Fact]
    public void Each_of_many_quantiles_has_the_interval_that_it_has_alone()
    {
        double[] data = Lognormal(3000), probabilities = [.. Enumerable.Range(1, 19).Select(j => j / 20.0), 0.9995];
        VectorResult all = Bootstrap.Run(data, Statistic.Quantiles(probabilities), Seeded(199));
        foreach ((BootstrapResult own, double probability) in all.Zip(probabilities))
        {
            BootstrapResult alone = Bootstrap.Run(data, Statistic.Quantile(probability), Seeded(199));
            own.Interval().Limits().Should().Equal(alone.Interval().Limits());
            own.Interval(IntervalMethod.BCa).Limits().Should().Equal(alone.Interval(IntervalMethod.BCa).Limits());
        }
    }

    [Fact]
    public void A_wide_jackknife_that_is_made_in_parts_gives_each_component_its_own()
    {
        static double Power(double[] means, int j) => Math.Pow(means[0], j / 9.0) / means[1];
        (double[] data, Func<double, double>[] terms) = (Lognormal(50_000), [x => x, Math.Sqrt]);
        VectorResult all = Bootstrap.Run(
            data, Statistic.OfMeans(terms, means => Enumerable.Range(0, 100).Select(j => Power(means, j)).ToArray()),
            Seeded(9));
        foreach (int j in new[] { 99, 3, 90 })
        {
            BootstrapResult alone = Bootstrap.Run(data, Statistic.OfMeans(terms, means => Power(means, j)), Seeded(9));
            all.Run.InfluenceOf(j).Values.ShouldBeNear(alone.Run.InfluenceOf(0).Values);
        }
    }

    [Fact]
    public void A_function_of_a_tally_is_matched_to_a_quantile_without_its_rows()
    {
        Tally tally = Tally.FromCounts(Enumerable.Range(1, 100), Enumerable.Repeat(9_000_000_000L, 100));
        var lowerQuartile = Statistic.OfWeights<double>((x, counts) =>
        {
            (double wanted, double passed) = (0.255 * counts.Sum(), 0);
            return x.Where((_, at) => (passed += counts[at]) >= wanted).First();
        });
        BootstrapResult result = Bootstrap.Run(tally, lowerQuartile, Seeded(99));
        result.Interval().Limits().Should().Equal(26, 26);
        result.Facts.Data.BuiltIn.Kind.IsQuantile.Should().BeTrue();
    }

    [Theory]
    [InlineData(Contrast.Difference)]
    [InlineData(Contrast.RelativeChange)]
    public void The_error_of_CUPED_among_many_arms_is_that_of_each_row_s_influence(Contrast contrast)
    {
        const int Arms = 12, Rows = 1200;
        double[] x = Lognormal(Rows), y = [.. x.Zip(Lognormal(Rows, 2)).Select((own, row) =>
            own.First * (1 + row % Arms / 4.0) + own.Second)];
        double Effect(Func<int, double> weight)
        {
            double Mean(IEnumerable<int> rows, double[] of) => rows.Sum(row => weight(row) * of[row]) / rows.Sum(weight);
            int[][] arms = [.. Enumerable.Range(0, Rows).GroupBy(row => row % Arms).Select(arm => arm.ToArray())];
            (double X, double Y)[] means = Array.ConvertAll(arms, arm => (Mean(arm, x), Mean(arm, y)));
            double Products(double[] of) =>
                Enumerable.Range(0, Rows).Sum(row => weight(row) * (x[row] - means[row % Arms].X) * of[row]);
            (double slope, double centre) = (Products(y) / Products(x), Mean(Enumerable.Range(0, Rows), x));
            double Adjusted(int arm) => means[arm].Y - slope * (means[arm].X - centre);
            return (Adjusted(5) - Adjusted(0)) / (contrast == Contrast.Difference ? 1 : Adjusted(0));
        }

        const double Step = 1e-4;
        double variance = Enumerable.Range(0, Rows).GroupBy(row => row % Arms, row =>
            (Effect(own => own == row ? 1 + Step : 1) - Effect(own => own == row ? 1 - Step : 1)) / (2 * Step))
            .Sum(arm => arm.Count() * MathNet.Numerics.Statistics.Statistics.Variance(arm));
        ExperimentRow found = Experiment.Of(Enumerable.Range(0, Rows), row => row % Arms, 0)
            .Mean("y", row => y[row], row => x[row]).Run(contrast: contrast, options: Seeded(99))
            .Single(own => own.Arm == "5");
        found.Estimate.ShouldBeNear(Effect(_ => 1));
        found.Result.Run.Analysis.StandardErrors()[0].ShouldBeNear(Math.Sqrt(variance), 1e-6);
    }

    [Theory]
    [InlineData(2)]
    [InlineData(3)]
    public void Factors_that_are_linked_in_a_chain_are_absorbed(int factors)
    {
        // Effects of the levels change nothing, and the slope is that of the same fit with the factors as columns.
        int[] rows = [.. Enumerable.Range(0, 1500)];
        Factor[] chain = [.. Enumerable.Range(0, factors)
            .Select(f => Factor.Of($"f{f}", rows.Select(row => (row + 3 * f) / (6 + f / 2))))];
        (double[] x, double[] noise, double[] weights) =
            (Normals(rows.Length), Normals(rows.Length, 2), Lognormal(rows.Length));
        double[] y = [.. rows.Select(row => 2 * x[row] + noise[row])];
        double Slope(IEnumerable<double> response) =>
            LinearModel.Fit(response, [("x", x)], new() { Absorb = chain, Weights = weights }).Coefficients[0];
        Slope(rows.Select(row => y[row] + row / 6 * 10 + Math.Sin((row + 3) / 6))).ShouldBeNear(Slope(y), 1e-9);
        if (factors == 2)
        {
            Slope(y).ShouldBeNear(
                LinearModel.Fit(y, [("x", x), chain[0], chain[1]], new() { Weights = weights }).Coefficients["x"], 1e-9);
        }
    }

    [Theory]
    [InlineData(1)]
    [InlineData(3)]
    public void A_regression_s_jackknife_from_the_deleted_rows_is_that_of_refits(int clusterSize)
    {
        // The first level has one row, whose deletion loses its coefficient.
        int[] rows = [.. Enumerable.Range(0, 120)];
        (double[] x, double[] y, double[] weights) = (Normals(120), Normals(120, 2), Lognormal(120));
        LinearModel Fit(int[] kept) => LinearModel.Fit(
            kept.Select(row => y[row]),
            [("x", kept.Select(row => x[row])), Factor.Of("level", kept.Select(row => row == 0 ? 99 : row % 10))],
            new() { Weights = kept.Select(row => weights[row]) });
        Bootstrap.Run(Fit(rows), Resampler.Cluster(rows.Select(row => row / clusterSize)), Seeded(9))
            .Run.InfluenceOf(1).Values.ShouldBeNear(Enumerable.Range(0, 120 / clusterSize)
                .Select(unit => Fit(Array.FindAll(rows, row => row / clusterSize != unit)).Coefficients["x"]));
    }

    [Fact]
    public void A_quantile_s_jackknife_of_clusters_is_that_of_the_rows_that_are_left()
    {
        double[] data = Lognormal(300);
        DataResampler clusters = Resampler.Cluster(data.Select((_, row) => row % 23));
        Jackknife.Run(data, Statistic.Quantile(0.3), clusters).Values.Should().Equal(Enumerable.Range(0, 23)
            .Select(unit => Statistic.Quantile(0.3).Evaluate([.. data.Where((_, row) => row % 23 != unit)])));
    }

    [Fact]
    public void What_must_be_quadratic_is_refused_at_once()
    {
        double[] losses = Normals(10);
        Refuses(
            () => ModelComparison.ConfidenceSet(Enumerable.Range(0, 30_000).Select(model => ($"m{model}", losses))),
            "*models*30000*at most 5,000*");
        Statistic<double> wide = Statistic.OfWindows<double>(20_000, windows => windows.Length);
        Refuses(() => Bootstrap.Run(Normals(60_000), wide, Resampler.Stationary()), "width is 20000*100,000,000*");
        Refuses(() => wide.Evaluate(Normals(60_000)), "width is 20000*");
        VectorResult many = Bootstrap.Run(losses, x => Enumerable.Repeat(x[0], 5001).ToArray(), Seeded(2));
        Refuses<InvalidOperationException>(many.Covariance, "*5,001*at most 5,000*");
        Refuses<InvalidOperationException>(() => many.JointTest(), "*5,001*at most 5,000*");
    }
}
