using System.Numerics;

namespace BootstrapStats;

public static partial class Bootstrap
{
    /// <summary>Prepares a run whose replicates are computed in ranges and merged. A function runs on several threads at once.</summary>
    /// <inheritdoc cref="Run{T}(IEnumerable{T}, Statistic{T}, DataResampler, BootstrapOptions)"/>
    public static BootstrapPlan<BootstrapResult> Plan<T>(IEnumerable<T> data, Statistic<T> statistic, DataResampler? resampler = null, BootstrapOptions? options = null) =>
        new(Prepare(data, Check.NotNull(statistic).Estimator, resampler, ref options), options, run => new(run));

    /// <inheritdoc cref="Plan{T}(IEnumerable{T}, Statistic{T}, DataResampler, BootstrapOptions)"/>
    public static BootstrapPlan<BootstrapResult> Plan<T>(IEnumerable<T> data, NumericStatistic statistic, DataResampler? resampler = null, BootstrapOptions? options = null)
        where T : INumberBase<T> =>
        Plan(Numbers.AsDoubles(data), (Statistic<double>)statistic, resampler, options);

    /// <inheritdoc cref="Plan{T}(IEnumerable{T}, Statistic{T}, DataResampler, BootstrapOptions)"/>
    public static BootstrapPlan<BootstrapResult> Plan<T>(IEnumerable<T> data, Func<T[], double> statistic, DataResampler? resampler = null, BootstrapOptions? options = null) =>
        Plan(data, Statistic.Of(Check.NotNull(statistic)), resampler, options);

    /// <inheritdoc cref="Plan{T}(IEnumerable{T}, Statistic{T}, DataResampler, BootstrapOptions)"/>
    public static BootstrapPlan<VectorResult> Plan<T>(IEnumerable<T> data, Func<T[], double[]> statistic, DataResampler? resampler = null, BootstrapOptions? options = null) =>
        Plan(data, Statistic.OfVector(Check.NotNull(statistic)), resampler, options);

    /// <inheritdoc cref="Plan{T}(IEnumerable{T}, Statistic{T}, DataResampler, BootstrapOptions)"/>
    public static BootstrapPlan<VectorResult> Plan<T>(IEnumerable<T> data, VectorStatistic<T> statistic, DataResampler? resampler = null, BootstrapOptions? options = null) =>
        new(Prepare(data, Check.NotNull(statistic).Estimator, resampler, ref options), options, run => new(run));

    /// <summary>Prepares a run on a model whose replicates are computed in ranges and merged.</summary>
    /// <inheritdoc cref="Run(Model, Resampler, BootstrapOptions)"/>
    public static BootstrapPlan<VectorResult> Plan(Model model, Resampler? resampler = null, BootstrapOptions? options = null)
    {
        options = BootstrapOptions.Resolve(options);
        return new(new ModelExperiment(ModelSample.Bind(model, resampler, options.Replicates)), options, run => new(run));
    }
}
