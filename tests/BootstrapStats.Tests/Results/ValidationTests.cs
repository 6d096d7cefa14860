namespace BootstrapStats.Tests;

public class ValidationTests
{
    private static readonly (double X, double Y)[] Cars = [.. Reference("cars.speed").Zip(Reference("cars.dist"))];
    private static readonly int[] Rows = [.. Enumerable.Range(0, 60)];

    [Fact]
    public void A_total_is_refused_as_a_loss() => Refuses(
        () => Bootstrap.Validate(
            Cars, Cubic, (model, rows) => rows.Length * SquaredError(model, rows), null, Seeded(20)),
        "*Divide it by the number of rows*");

    [Fact]
    public void Every_estimate_equals_a_loop_in_R()
    {
        ValidationResult check = Bootstrap.Validate(
            Cars, Cubic, SquaredError, new Listed(), Seeded(20), (row, other) => row with { Y = other.Y });
        new[]
        {
            check.Apparent, check.Corrected, check.OutOfBag, check.Point632, check.NoInformation.Value,
            check.Point632Plus(),
        }.ShouldBeNear(Reference("validation.cubic"), 1e-9);
        check.Warnings.Should().BeEmpty();
        check.ToString().Should().Contain(".632+").And.Contain("20 replicates");
    }

    [Fact]
    public void A_model_that_memorises_noise_is_warned_of_and_632_plus_sees_through_it()
    {
        (double X, bool Y)[] rows = [.. Normals(200).Select((x, row) => (x, row % 2 == 0))];
        static double Error((double X, bool Y)[] seen, (double X, bool Y)[] test) =>
            test.Average(row => seen.MinBy(other => Math.Abs(other.X - row.X)).Y == row.Y ? 0.0 : 1);
        ValidationResult error = Bootstrap.Validate(rows, train => train, Error, options: Seeded(20)),
            accuracy = Bootstrap.Validate(rows, train => train, (m, test) => 1 - Error(m, test), options: Seeded(20));
        error.Apparent.Should().Be(0);
        error.Corrected.Should().BeApproximately(0.184, 0.03);
        error.Point632Plus(0.5).Should().BeApproximately(0.5, 0.07);
        accuracy.Point632Plus(0.5).ShouldBeNear(1 - error.Point632Plus(0.5));
        error.Warnings.Concat(accuracy.Warnings).Codes().Should().Equal(WarningCode.LargeBias, WarningCode.LargeBias);
        Refuses<InvalidOperationException>(() => error.Point632Plus(), "*withOutcome*");
    }

    [Fact]
    public void The_resamples_are_those_of_Run_and_clusters_are_left_out_whole()
    {
        DataResampler[] resamplers =
        [
            null, Resampler.Balanced, Resampler.Stratified(Rows.Select(row => row % 3)),
            Resampler.Cluster(Rows.Select(row => row / 4)),
        ];
        foreach (DataResampler resampler in resamplers)
        {
            BootstrapResult run = Bootstrap.Run(Rows, Statistic.Mean, resampler, Seeded(50));
            ValidationResult Validate(BootstrapOptions options) => Bootstrap.Validate(
                Rows, train => train[0] = -1, (_, test) => test.Average(), resampler, options);
            ValidationResult check = Validate(Seeded(50));
            check.Optimism.Should().BeApproximately(-run.Bias, 1e-9);
            check.OutOfBag.ShouldBeNear(Rows[..50].Average(b => Rows.Except(run.ResampleIndices(b)).Average()));
            BootstrapPlan<ValidationResult> plan = Bootstrap.Plan(Validate, Seeded(50));
            plan.Merge([plan.RunRange(0, 50)]).OutOfBag.Should().Be(check.OutOfBag);
        }
    }

    [Fact]
    public void Failed_fits_are_counted_but_resamples_that_leave_nothing_out_are_not()
    {
        ValidationResult Validate(Func<int[], bool> fails, bool counts = true) => Bootstrap.Validate(
            Rows, train => fails(train) ? throw new ArithmeticException() : 0, (_, test) => test.Average(),
            options: Seeded(99) with { CountExceptionsAsFailures = counts });
        BootstrapResult run = Bootstrap.Run(Rows, Statistic.Mean, options: Seeded(99));
        ValidationResult check = Validate(train => train[0] > 50);
        check.FailedReplicates.Should().Equal(Enumerable.Range(0, 99).Where(b => run.ResampleIndices(b)[0] > 50));
        check.Warnings.Codes().Should().Equal(WarningCode.FailedReplicates);
        Refuses<ArithmeticException>(() => Validate(train => train[0] > 50, counts: false), "*");
        Refuses<InvalidOperationException>(() => Validate(train => train[0] > 5), "*too few*");
        Bootstrap.Validate(Rows[..3], _ => 0, (_, test) => test.Average(), options: Seeded()).FailedCount.Should().Be(0);
        Bootstrap.Validate(
                Rows, train => train[0], (first, test) => first == 7 && test.Length < 60 ? double.PositiveInfinity : 1,
                options: Seeded())
            .OutOfBag.Should().Be(double.PositiveInfinity);
    }

    [Fact]
    public void It_reports_progress_and_can_be_cancelled()
    {
        using var source = new CancellationTokenSource();
        BootstrapOptions options = Seeded() with { Progress = new Canceller(source), CancellationToken = source.Token };
        Refuses<OperationCanceledException>(() => Bootstrap.Validate(Cars, Cubic, SquaredError, options: options), "*");
    }

    [Fact]
    public void Resamplers_that_leave_no_independent_rows_out_are_refused_before_any_fit()
    {
        DataResampler[] resamplers =
            [Resampler.Bayesian, Resampler.Exact, Resampler.MOutOfN(4), Resampler.Stationary(2), Resampler.Smoothed()];
        foreach (DataResampler resampler in resamplers)
        {
            Refuses(
                () => Bootstrap.Validate<double, int>(
                    Normals(8), _ => throw new ArithmeticException(), (_, _) => 0, resampler),
                "resampler is*");
        }

        Refuses(() => Bootstrap.Validate(Rows, _ => 0, (_, _) => double.NaN), "loss is NaN*");
    }

    private static Func<double, double> Cubic((double X, double Y)[] rows) =>
        MathNet.Numerics.Fit.PolynomialFunc([.. rows.Select(row => row.X)], [.. rows.Select(row => row.Y)], 3);

    private static double SquaredError(Func<double, double> model, (double X, double Y)[] rows) =>
        rows.Average(row => Math.Pow(row.Y - model(row.X), 2));

    private sealed class Listed() : RowResampler("R's")
    {
        protected internal override void Draw(Span<int> rows, ReplicateRandom random) =>
            Array.ConvertAll(Reference("validation.resamples"), row => (int)row)
                .AsSpan(random.Replicate * rows.Length, rows.Length).CopyTo(rows);
    }

    private sealed class Canceller(CancellationTokenSource source) : IProgress<BootstrapProgress>
    {
        public void Report(BootstrapProgress value) => source.Cancel();
    }
}
