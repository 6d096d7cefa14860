namespace BootstrapStats.Tests;

/// <summary>Data on which the standard errors of the resamples go wild.</summary>
public class PivotBoundTests
{
    private static readonly BootstrapOptions Options = Seeded(9999);

    private static (double, double)[] Law => [.. Reference("law.lsat").Zip(Reference("law.gpa"))];

    [Fact]
    public void A_threefold_slowdown_at_two_speeds_is_an_effect()
    {
        BootstrapResult result = Bootstrap.Compare<double>(
            [394, 417, 398, 201, 406, 400, 196, 205, 194, 200], [100, 102, 98, 101, 99, 103, 97, 100, 101, 99],
            Statistic.TrimmedMean(0.2), Contrast.Ratio, options: Options);
        result.Interval(IntervalMethod.Studentized).Lower.Should().BeNegative("a named method is left as it is");
        result.Interval().Lower.Should().BeInRange(1.5, 2.1);
        result.Interval().Upper.Should().BeInRange(3.9, 4.5);
        result.Interval().ToString().Should().EndWith("studentized, bounded)");
        result.Test().PValue.Should().BeLessThan(0.01);
        ShouldAgreeWithItsTest(result);
    }

    [Fact]
    public void A_ratio_of_positive_data_is_never_negative()
    {
        BootstrapResult result = Bootstrap.Compare<double>(
            [7179, 3707, 3761, 7495, 7645], [1802, 1875, 1827, 1756, 1729], Statistic.Mean, Contrast.RelativeChange,
            options: Options);
        result.Interval().Lower.Should().BePositive();
        result.Interval(0.9999).Lower.Should().Be(-1);
        ShouldAgreeWithItsTest(result);
    }

    [Fact]
    public void A_function_that_is_never_negative_has_no_negative_limit()
    {
        BootstrapResult result = Bootstrap.Run(Law, rows => Math.Pow(Statistic.Correlation.Evaluate(rows), 2), Options);
        result.Interval().Limits().Should().OnlyContain(limit => limit >= 0 && limit <= 1);
        ShouldAgreeWithItsTest(result);
    }

    [Fact]
    public void A_row_that_decides_whether_there_is_an_effect_is_named()
    {
        (double, double)[] law = Law;
        BootstrapResult result = Bootstrap.Run(law, Statistic.Correlation, Options);
        result.Estimate.ShouldBeNear(Reference("law.correlations")[0]);
        string without = FormattableString.Invariant($"{Reference("law.correlations")[1]:G3}");
        result.Interval().Warnings.Should().ContainSingle().Which.Message.Should().Match($"*data[0]*{without}*");
        Bootstrap.Run(law[1..], Statistic.Correlation, Options).Interval().Warnings.Should().BeEmpty();

        // The position is the caller's, whatever was dropped before it.
        (double, double)[] moved = [(double.NaN, 0), .. law[1..4], law[0], .. law[4..]];
        Bootstrap.Run(moved, Statistic.Correlation, Options with { DropNonFinite = true }).Interval().Warnings
            .Single(warning => warning.Code == WarningCode.InfluentialRow).Message.Should().Contain("data[4]");
    }

    [Fact]
    public void So_is_a_row_that_makes_a_slope_or_a_correlation()
    {
        double[] x = [.. Normals(20), 15], y = [.. Normals(20, 2), 15];
        Bootstrap.Run(LinearModel.Fit(y, [("x", x)]), options: Options)["x"].Interval().Warnings
            .Should().Contain(own => own.Code == WarningCode.InfluentialRow && own.Message.Contains("[20]"));
        Bootstrap.Run(x.Zip(y), Statistic.Correlation, Options).Interval().Warnings
            .Should().Contain(own => own.Message.Contains("data[20]") && own.Message.Contains("would show none"));
    }

    [Theory]
    [InlineData(5)]
    [InlineData(30)]
    [InlineData(500)]
    public void The_limits_of_normal_data_are_never_cut_to_below_Students(int count)
    {
        BootstrapResult result = Bootstrap.Run(Normals(count, 3), Statistic.Mean, Options);
        double error = Statistic.Mean.StandardError(Normals(count, 3));
        foreach (double level in new[] { 0.5, 0.95, 0.999 })
        {
            double student = error * MathNet.Numerics.Distributions.StudentT.InvCDF(0, 1, count - 1, (1 + level) / 2);
            (ConfidenceInterval usual, ConfidenceInterval plain) =
                (result.Interval(level), result.Interval(IntervalMethod.Studentized, level));
            usual.Lower.Should().BeLessThanOrEqualTo(Math.Max(result.Estimate - student, plain.Lower));
            usual.Upper.Should().BeGreaterThanOrEqualTo(Math.Min(result.Estimate + student, plain.Upper));
        }
    }

    [Fact]
    public void The_upper_limit_of_a_small_variance_is_never_cut_to_below_the_chi_squared_one()
    {
        // SciPy's chi2.ppf(0.025, 9).
        const double Quantile = 2.700389;
        foreach (int seed in Enumerable.Range(0, 20))
        {
            BootstrapResult result = Bootstrap.Run(Normals(10, seed), Statistic.Variance, Seeded(999));
            result.Interval().Upper.Should().BeGreaterThanOrEqualTo(
                Math.Min(9 * result.Estimate / Quantile, result.Interval(IntervalMethod.Studentized).Upper));
        }
    }

    [Fact]
    public void A_persistent_autoregression_keeps_its_studentized_limits()
    {
        double level = 0;
        double[] series = [.. Normals(100).Select(shock => level = 0.85 * level + shock)];
        BootstrapResult lag = Bootstrap.Run(AutoregressiveModel.Fit(series, order: 1), options: Options)["lag1"];
        lag.Interval().Limits().Should().Equal(lag.Interval(IntervalMethod.Studentized).Limits());
    }

    [Fact]
    public void Sound_pivots_keep_their_limits_and_their_test()
    {
        BootstrapResult result = Bootstrap.Run(Lognormal(300), Statistic.Mean, Options);
        foreach (double level in new[] { 0.2, 0.8, 0.95, 0.99 })
            result.Interval(level).Limits().Should().Equal(result.Interval(IntervalMethod.Studentized, level).Limits());
        foreach (double value in new[] { -1, 0, 1.3, result.Estimate, 2 })
        {
            (TestResult usual, TestResult plain) = (result.Test(value), result.Test(value, studentize: true));
            (usual.Statistic, usual.PValue).Should().Be((plain.Statistic, plain.PValue));
        }
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void The_signs_of_five_clusters_rule_out_nothing_at_95_percent(bool isTwoWay)
    {
        double[] x = Normals(100), y = [.. x.Zip(Normals(100, 2), (value, error) => value + error)];
        IEnumerable<int> rows = Enumerable.Range(0, 100), clusters = rows.Select(row => row / 20);
        BootstrapResult slope = Bootstrap.Run(
            LinearModel.Fit(y, [("x", x)]),
            isTwoWay ? Resampler.WildTwoWay(clusters, rows.Select(row => row % 20)) : Resampler.WildCluster(clusters),
            Options)["x"];
        slope.Test().PValue.Should().Be(2.0 / 32);
        slope.Interval().Limits().Should().Equal(double.NegativeInfinity, double.PositiveInfinity);
        slope.Interval().Warnings.Single(own => own.Code == WarningCode.UnboundedInterval)
            .Message.Should().Contain("Webb");
        slope.Interval(0.9).Lower.Should().BePositive();
    }

    [Fact]
    public void Nor_do_they_show_that_a_function_of_the_coefficients_is_never_negative()
    {
        double[] x = Normals(100), y = [.. x.Zip(Normals(100, 2), (value, error) => 3 * value + error)];
        Bootstrap.Run(
                LinearModel.Fit(y, [("x", x)]), Resampler.WildCluster(Enumerable.Range(0, 100).Select(row => row / 20)),
                Options)
            .Derive(b => b[1] - b[0]).Interval().Lower.Should().Be(double.NegativeInfinity);
    }

    [Fact]
    public void A_bound_goes_on_growing_where_the_replicates_run_out()
    {
        foreach (int seed in Enumerable.Range(0, 20))
        {
            BootstrapResult result = Bootstrap.Run(Law, Statistic.Correlation, Seeded(999, seed));
            result.Interval(0.998).Lower.Should().BeLessThan(result.Interval().Lower - 0.3);
            result.Test().PValue.Should().BeInRange(0.025, 0.1);
            result.Interval().Warnings.Codes().Should().Contain(WarningCode.InfluentialRow);
        }
    }

    private static void ShouldAgreeWithItsTest(BootstrapResult result)
    {
        foreach (double level in new[] { 0.5, 0.9, 0.95, 0.99 })
        {
            ConfidenceInterval interval = result.Interval(level);
            result.Test(result.Estimate).Interval(level).Limits().ShouldBeNear(interval.Limits());
            for (int step = -30; step <= 30; step++)
            {
                double value = result.Estimate + step * result.StandardError / 7;
                (result.Test(value).PValue > 1 - level + 1e-9)
                    .Should().Be(interval.Contains(value), $"{value} at {level}");
            }
        }
    }
}
