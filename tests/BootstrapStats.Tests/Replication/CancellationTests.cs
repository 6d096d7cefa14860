namespace BootstrapStats.Tests;

/// <summary>Reading a result and fitting a model stop when cancelled. How soon is shown in benchmarks/Growth.</summary>
public class CancellationTests
{
    [Fact]
    public void Printing_stops_at_the_next_component_and_can_be_done_again()
    {
        using var source = new CancellationTokenSource();
        int calls = 0, cancelAt = int.MaxValue;
        double[] Several(double[] x)
        {
            if (++calls == cancelAt)
                source.Cancel();
            return [.. Enumerable.Range(1, 20).Select(power => x.Average(value => Math.Cos(power * value)))];
        }

        BootstrapOptions options = Seeded(99) with { MaxDegreeOfParallelism = 1 };
        string expected = Bootstrap.Run(Normals(300), Several, options).ToString();
        VectorResult result = Bootstrap.Run(Normals(300), Several, options with { CancellationToken = source.Token });

        // The first calls probe the function, outside any pass.
        cancelAt = calls + 1;
        result.Invoking(own => own.ToString()).Should().Throw<OperationCanceledException>();
        calls.Should().BeLessThan(cancelAt + 10);
        result.ToString().Should().Be(expected);
    }

    [Fact]
    public void A_cancelled_reading_leaves_nothing_half_done()
    {
        double[] x = Normals(200), y = Lognormal(200);
        int[] groups = [.. x.Select((_, row) => row % 20)];
        Func<BootstrapOptions, Reportable>[] runs =
        [
            options => Bootstrap.Run(LinearModel.Fit(y, [("x", x)]), Resampler.WildCluster(groups), options),
            options => Bootstrap.Run(GeneralizedLinearModel.Fit(y, [("x", x)], Family.Gamma), options),
            options => Bootstrap.Run(QuantileModel.Fit(y, [("x", x)]), options),
            options => Bootstrap.Run(y, Statistic.Quantiles(0.1, 0.5, 0.99), options),
            options => Bootstrap.RocCurve(x.Select(value => value > 0).Zip(y), options: options),
        ];
        foreach (Func<BootstrapOptions, Reportable> run in runs)
        {
            using var source = new CancellationTokenSource();
            Reportable result = run(Seeded(99) with { CancellationToken = source.Token });
            using (Cancellation.Watch(source.Token))
            {
                source.Cancel();
                result.Invoking(own => own.ToString()).Should().Throw<OperationCanceledException>();
            }

            result.ToString().Should().Be(run(Seeded(99)).ToString());
        }
    }

    [Fact]
    public void Cancelled_ranks_and_power_leave_nothing_half_done()
    {
        VectorResult Run() => Bootstrap.Run(Normals(200), Statistic.Quantiles(0.1, 0.5, 0.9), Seeded(99));
        PowerStudy Plan() => PowerStudy.Of(Lognormal(200), Statistic.Mean, samples: 50, options: Seeded(99));
        (VectorResult result, PowerStudy plan) = (Run(), Plan());
        using (Cancellation.Watch(new(canceled: true)))
        {
            result.Invoking(own => own.Ranks()).Should().Throw<OperationCanceledException>();
            plan.Invoking(own => own.PowerAt(0.5, 40)).Should().Throw<OperationCanceledException>();
        }

        result.Ranks().Should().Equal(Run().Ranks());
        plan.PowerAt(0.5, 40).Should().Be(Plan().PowerAt(0.5, 40));
    }

    [Fact]
    public void A_simulation_stops_before_its_last_path()
    {
        using var source = new CancellationTokenSource();
        int paths = 0;
        double Total(double[] path)
        {
            if (++paths == 100)
                source.Cancel();
            return path.Sum();
        }

        BootstrapOptions options = Seeded(99_999) with { MaxDegreeOfParallelism = 1, CancellationToken = source.Token };
        Action simulate = () => Bootstrap.Simulate(Normals(50), 10, Total, options);
        simulate.Should().Throw<OperationCanceledException>();
        paths.Should().BeInRange(100, 1000);
    }

    [Fact]
    public void Every_built_in_fit_heeds_its_token()
    {
        (double[] x, double[] y, double[] z) = (Normals(50), Lognormal(50), Normals(50, 3));
        var options = new LinearModelOptions { CancellationToken = new(canceled: true) };
        Func<Model>[] fits =
        [
            () => LinearModel.Fit(y, [("x", x)], options),
            () => GeneralizedLinearModel.Fit(y, [("x", x)], Family.Gamma, options),
            () => QuantileModel.Fit(y, [("x", x)], 0.5, options),
            () => QuantileModel.Fit(y, [("x", x)], [0.25, 0.5], options),
            () => InstrumentalModel.Fit(y, [("x", x)], [("z", z)], null, options),
            () => AutoregressiveModel.Fit(x, 2, options.CancellationToken),
            () => AutoregressiveModel.Fit(x, InformationCriterion.Aic, null, options.CancellationToken),
        ];
        foreach (Func<Model> fit in fits)
            fit.Should().Throw<OperationCanceledException>();
        Cancellation.Current.CanBeCanceled.Should().BeFalse();
    }

    [Fact]
    public void A_confidence_set_stops_after_its_resamples_too()
    {
        using var source = new CancellationTokenSource();
        ModelConfidenceSet set = ModelComparison.ConfidenceSet(
            [("a", Normals(50)), ("b", Normals(50, 2))], options: Seeded(99) with { CancellationToken = source.Token });
        using Cancellation.Scope watch = Cancellation.Watch(source.Token);
        source.Cancel();
        set.Invoking(own => own.Uncorrected()).Should().Throw<OperationCanceledException>();
    }
}
