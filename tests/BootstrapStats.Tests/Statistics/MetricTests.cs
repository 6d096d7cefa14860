namespace BootstrapStats.Tests;

public class MetricTests
{
    private static readonly double[] Poor = Reference("asah.poor"), Marker = Reference("asah.s100b");
    private static readonly double[] Grade = Reference("asah.wfns");

    private static readonly (double, double)[] Scores = [.. Poor.Zip(Marker, (y, x) => (y, x / (x + 0.2)))];
    private static readonly (double, double)[] Decisions = [.. Poor.Zip(Grade, (y, x) => (y, x >= 3 ? 1.0 : 0))];
    private static readonly (double, double)[] Classes =
        [.. Grade.Zip(Marker, (y, x) => (y, Math.Min(6, Math.Ceiling(10 * x))))];

    private static readonly (double, double)[] Cars =
        [.. Reference("ranks.distance").Zip(Reference("ranks.speed"), (y, x) => (y, 4 * x - 17))];

    private static readonly (string Name, (double, double)[] Rows, Statistic<(double, double)>[] Metrics)[] Groups =
    [
        ("sklearn.scores", Scores,
            [Statistic.Auc, Statistic.AveragePrecision, Statistic.LogLoss, Statistic.BrierScore]),
        ("sklearn.decisions", Decisions,
            [Statistic.Accuracy, Statistic.Precision, Statistic.Recall, Statistic.F1, Statistic.MatthewsCorrelation]),
        ("sklearn.numbers", Cars, [Statistic.Rmse, Statistic.Mae, Statistic.RSquared]),
        ("sklearn.classes", Classes, [Statistic.MacroF1<double>(), Statistic.Accuracy]),
        ("ranks.correlations", Cars, [Statistic.Spearman, Statistic.Kendall]),
    ];

    private static IEnumerable<((double, double)[] Rows, Statistic<(double, double)> Metric)> All =>
        Groups.SelectMany(group => group.Metrics.Select(metric => (group.Rows, metric)));

    // A model that errs on 1.5% of the rows has no mistake in 100 with the probability 0.985^100 = 0.22.
    [Theory]
    [InlineData(0, true)]
    [InlineData(20, false)]
    public void A_loss_of_probabilities_warns_of_a_test_set_without_mistakes(int mistakes, bool warns)
    {
        (bool, double)[] Rows(double doubt) => [.. Lognormal(100).Select((noise, row) =>
            (row >= mistakes, 1 - doubt * (1 + noise / (1 + noise))))];
        foreach (PairedStatistic loss in new[] { Statistic.LogLoss, Statistic.BrierScore })
        {
            BootstrapResult[] results =
            [
                Bootstrap.Run(Rows(0.01), loss, Seeded()),
                Bootstrap.Run(Tally.Of(Rows(0.01)), loss, Seeded()),
                Bootstrap.Stream(Rows(0.01), loss, Seeded()),
                Bootstrap.ComparePaired(Rows(0.01), Rows(0.05), loss, options: Seeded()),
            ];
            results.Select(result => result.Interval().Warnings.Codes().Contains(WarningCode.SmallSample))
                .Should().AllBeEquivalentTo(warns);
        }
    }

    [Fact]
    public void Rows_and_tallies_give_the_values_of_scikit_learn_and_R()
    {
        foreach ((string name, (double, double)[] rows, Statistic<(double, double)>[] metrics) in Groups)
        {
            metrics.Select(metric => metric.Evaluate(rows)).ShouldBeNear(Reference(name), 1e-13, name);
            metrics.Select(metric => Bootstrap.Run(Tally.Of(rows), metric, options: Seeded(9)).Estimate)
                .ShouldBeNear(Reference(name), 1e-13, name);
        }
    }

    [Fact]
    public void An_AUC_has_the_standard_error_of_pROC_with_strata_or_without()
    {
        foreach (DataResampler resampler in new[] { Resampler.Iid, Resampler.Stratified(Poor) })
        {
            foreach ((double[] score, string name) in new[] { (Marker, "proc.s100b"), (Grade, "proc.wfns") })
            {
                BootstrapResult result = Bootstrap.Run(Poor.Zip(score), Statistic.Auc, resampler, Seeded());
                new[] { result.Estimate, result.Distribution.OwnError().Value }.ShouldBeNear(Reference(name));
                result.Interval().Transformation.Should().Be(Transformation.Logit);
            }
        }
    }

    [Fact]
    public void Fast_paths_agree_with_plain_ones()
    {
        foreach (((double, double)[] rows, Statistic<(double, double)> metric) in All)
        {
            int[] labels = [.. rows.Select((_, row) => row * row % 41)];
            DataResampler[] resamplers =
            [
                Resampler.Iid, Resampler.Bayesian, Resampler.Cluster(labels), Resampler.Block(4),
                Resampler.Stratified(labels.Select(label => label % 2)),
            ];
            Array.ForEach(resamplers, resampler => PlainPath.AssertAgrees(rows, metric, resampler));
        }
    }

    [Fact]
    public void Standard_errors_are_those_of_numerical_derivatives()
    {
        foreach (((double, double)[] rows, Statistic<(double, double)> metric) in All.Where(own =>
            own.Metric != Statistic.Auc))
        {
            Evaluator<(double, double)> evaluator = metric.Estimator.CreateEvaluator(new IidScheme("iid", rows.Length));
            double At(int row, double step)
            {
                var draw = new Draw();
                Span<double> weights = draw.SetWeights(rows.Length, rows.Length + step);
                weights.Fill(1);
                weights[row] += step;
                return evaluator.Values(rows, draw)[0];
            }

            double squares = rows.Select((_, row) => Math.Pow((At(row, 1e-5) - At(row, -1e-5)) / 2e-5, 2)).Sum();
            metric.StandardError(rows)
                .ShouldBeNear(Math.Sqrt(squares * rows.Length / (rows.Length - 1)), 1e-6, metric.Name);
        }
    }

    [Fact]
    public void Functions_of_sums_stream_in_parts()
    {
        foreach (((double, double)[] rows, Statistic<(double, double)> metric) in All)
        {
            if (metric.Estimator.Formula is not null)
            {
                (double, double)[] many = [.. rows.Order().SelectMany(row => Enumerable.Repeat(row, 700))];
                Bootstrap.Stream(many, (PairedStatistic)metric, Seeded(19)).Estimate
                    .ShouldBeNear(metric.Evaluate(rows), 1e-10, metric.Name);
            }
        }
    }

    [Fact]
    public void A_perfect_classifier_is_not_certain()
    {
        (bool, bool)[] rows = [.. Enumerable.Range(0, 50).Select(row => (row < 20, row < 20))];
        double hits = Math.Pow(0.025, 1 / 20.0);
        (PairedStatistic Metric, double Lower)[] cases =
        [
            (Statistic.Accuracy, Math.Pow(0.025, 1 / 50.0)), (Statistic.Precision, hits), (Statistic.Recall, hits),
            (Statistic.F1, 2 * hits / (1 + hits)), (Statistic.AveragePrecision, hits),
            (Statistic.MatthewsCorrelation, 2 * Math.Pow(0.025, 1 / 48.0) - 1),
            (Statistic.Auc, Math.Pow(0.025, 51 / 1800.0)),
        ];
        foreach ((PairedStatistic metric, double lower) in cases)
        {
            ConfidenceInterval interval = Bootstrap.Run(rows, metric, options: Seeded()).Interval();
            interval.Limits().ShouldBeNear([lower, 1], 1e-9, metric.Name);
            interval.Warnings.Should().BeEmpty(metric.Name);
        }

        Bootstrap.Stream(rows, Statistic.Recall, Seeded()).Interval().Limits().ShouldBeNear([hits, 1], 1e-9);
        Bootstrap.Run(rows, Statistic.MacroF1<bool>(), options: Seeded()).Interval().Lower
            .ShouldBeNear(Math.Pow(0.025, 1 / 48.0), 1e-9);
    }

    [Fact]
    public void A_resample_without_a_class_is_left_out_unless_the_classes_are_strata()
    {
        bool[] actual = [.. Enumerable.Range(0, 30).Select(row => row < 2)];
        (bool, double)[] rows = [.. actual.Zip(Normals(30))];
        Bootstrap.Run(rows, Statistic.Auc, options: Seeded()).Warnings.Codes().Should()
            .Contain(WarningCode.FailedReplicates);
        Bootstrap.Run(rows, Statistic.Auc, Resampler.Stratified(actual), Seeded()).Replicates.Should().HaveCount(999);
    }

    [Fact]
    public void Faulty_rows_are_refused_by_position()
    {
        Refuses(() => Bootstrap.Run(Marker.Zip(Poor), Statistic.Auc), "data[0] has the actual class 0.13*swapped*");
        Refuses(() => Bootstrap.Run(Scores, Statistic.F1), "data[0] has the predicted class*score >= 0.5*");
        Refuses(() => Bootstrap.Run(Scores, Statistic.Accuracy), "data[0]*whole numbers*");
        Refuses(() => Bootstrap.Run(Poor.Zip(Grade), Statistic.BrierScore), "data[*] has the probability*");
        Refuses(() => Bootstrap.Run(Decisions, Statistic.LogLoss), "data[*]*infinite*Clamp*");
        Refuses(() => Bootstrap.Run([(1, 0.2), (1, 0.4)], Statistic.Auc), "data has no actual negatives*");
        Refuses(() => Bootstrap.Run([("a", "a"), ("b", null)], Statistic.MacroF1<string>()), "data[1]*null*");
        Statistic.Auc.Evaluate([.. Marker.Zip(Poor)]).Should().Be(double.NaN);
    }

    [Fact]
    public void Cohens_d_is_that_of_R_and_of_a_function_on_the_same_resamples()
    {
        double[] x = [.. Marker.Where((_, row) => Poor[row] == 1)], y = [.. Marker.Where((_, row) => Poor[row] == 0)];
        double D(double[][] arms) => (arms[0].Average() - arms[1].Average()) / Math.Sqrt(
            ((x.Length - 1) * Statistic.Variance.Evaluate(arms[0])
                + (y.Length - 1) * Statistic.Variance.Evaluate(arms[1])) / (Poor.Length - 2));
        BootstrapResult result = Bootstrap.Compare(x, y, Statistic.CohensD, Seeded());
        BootstrapResult function = Bootstrap.Compare<double>([x, y], D, options: Seeded());

        result.Estimate.ShouldBeNear(Reference("cohen.d")[0]);
        result.Replicates.ShouldBeNear(function.Replicates);
        result.Interval(IntervalMethod.BCa).Limits().ShouldBeNear(function.Interval(IntervalMethod.BCa).Limits(), 1e-8);
        result.Distribution.OwnError().Value.ShouldBeNear(result.StandardError, 0.1);
        Bootstrap.Compare(Tally.Of(x), Tally.Of(y), Statistic.CohensD, Seeded()).Distribution.OwnError().Value
            .ShouldBeNear(result.Distribution.OwnError().Value);
    }
}
