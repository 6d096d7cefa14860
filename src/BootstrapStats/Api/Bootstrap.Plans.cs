namespace BootstrapStats;

public static partial class Bootstrap
{
    /// <summary>
    /// Prepares a run whose replicates are computed in ranges and merged. A function runs on several threads at once.
    /// </summary>
    /// <inheritdoc cref="Run{T}(IEnumerable{T}, Statistic{T}, DataResampler, BootstrapOptions)"/>
    /// <example>
    /// <code>
    /// double[] weights = [368, 390, 379, 260, 404, 318, 352, 359, 216, 222, 283, 332];
    /// var plan = Bootstrap.Plan(weights, Statistic.Mean, options: new() { Replicates = 999, Seed = 42 });
    /// byte[] sent = plan.RunRange(first: 0, count: 500).ToBytes();
    /// BootstrapResult result = plan.Merge([BootstrapShard.FromBytes(sent), plan.RunRange(500, 499)]);
    /// </code>
    /// </example>
    public static BootstrapPlan<BootstrapResult> Plan<T>(
        IEnumerable<T> data, Statistic<T> statistic, DataResampler? resampler = null,
        BootstrapOptions? options = null) =>
        new(Prepare(data, Check.NotNull(statistic).Estimator, resampler, ref options), options, run => new(run));

    /// <inheritdoc cref="Plan{T}(IEnumerable{T}, Statistic{T}, DataResampler, BootstrapOptions)"/>
    public static BootstrapPlan<BootstrapResult> Plan<T>(
        IEnumerable<T> data, NumericStatistic statistic, DataResampler? resampler = null,
        BootstrapOptions? options = null) =>
        Plan(Numbers.AsDoubles(data), (Statistic<double>)statistic, resampler, options);

    /// <inheritdoc cref="Plan{T}(IEnumerable{T}, Statistic{T}, DataResampler, BootstrapOptions)"/>
    public static BootstrapPlan<BootstrapResult> Plan<T>(
        IEnumerable<T> data, Func<T[], double> statistic, DataResampler? resampler = null,
        BootstrapOptions? options = null) =>
        Plan(data, Statistic.Of(Check.NotNull(statistic)), resampler, options);

    /// <inheritdoc cref="Plan{T}(IEnumerable{T}, Statistic{T}, DataResampler, BootstrapOptions)"/>
    public static BootstrapPlan<VectorResult> Plan<T>(
        IEnumerable<T> data, Func<T[], double[]> statistic, DataResampler? resampler = null,
        BootstrapOptions? options = null) =>
        Plan(data, Statistic.OfVector(Check.NotNull(statistic)), resampler, options);

    /// <inheritdoc cref="Plan{T}(IEnumerable{T}, Statistic{T}, DataResampler, BootstrapOptions)"/>
    public static BootstrapPlan<VectorResult> Plan<T>(
        IEnumerable<T> data, VectorStatistic<T> statistic, DataResampler? resampler = null,
        BootstrapOptions? options = null) =>
        new(Prepare(data, Check.NotNull(statistic).Estimator, resampler, ref options), options, run => new(run));

    /// <summary>Prepares a run on a model whose replicates are computed in ranges and merged.</summary>
    /// <inheritdoc cref="Run(Model, Resampler, BootstrapOptions)"/>
    public static BootstrapPlan<VectorResult> Plan(
        Model model, Resampler? resampler = null, BootstrapOptions? options = null)
    {
        options = BootstrapOptions.Resolve(options);
        return new(new ModelAnalysis(ModelSample.Bind(model, resampler, options.Replicates)), options, run => new(run));
    }

    /// <summary>
    /// Prepares any call that makes one run, such as a comparison or a test, so that its replicates are computed in
    /// ranges and merged.
    /// </summary>
    /// <typeparam name="TResult">What the call returns.</typeparam>
    /// <param name="call">
    /// Makes one run with the options that it is given, as in
    /// <c>o => Bootstrap.Compare(a, b, Statistic.Mean, o)</c>. It is invoked now, and ended by an exception where its
    /// replicates would start; and again, to its end, by each <see cref="BootstrapPlan{TResult}.Merge"/>. Its data must
    /// stay the same until then.
    /// </param>
    /// <param name="options">The number of replicates, the seed, threads and so on.</param>
    /// <exception cref="ArgumentException">The call ignores its options, or changes their seed.</exception>
    public static BootstrapPlan<TResult> Plan<TResult>(
        Func<BootstrapOptions, TResult> call, BootstrapOptions? options = null)
    {
        Check.NotNull(call);
        BootstrapOptions resolved = BootstrapOptions.Resolve(options);
        PlannedPass pass = CallHook.Plan(call, resolved);
        return new(pass, shards => CallHook.Merge(call, resolved, pass.Identity, shards));
    }
}
