using System.Security.Cryptography;
using System.Text;
using Orleans.Serialization;

namespace BootstrapStats;

/// <summary>
/// A named way of bootstrapping some rows. Define it in code that the silos and the client share: only its name, the
/// rows and the options travel.
/// </summary>
/// <example>
/// <code>
/// var job = BootstrapJob.Create("mean log", Statistic.Of&lt;double>(x => x.Average(Math.Log)));
///
/// void ConfigureSilo(ISiloBuilder silo) => silo.UseLocalhostClustering().AddBootstrapJob(job);
/// Task&lt;BootstrapResult> RunFrom(IClusterClient client, double[] data) => client.RunBootstrapAsync(job, data);
/// </code>
/// </example>
public abstract class BootstrapJob
{
    private const int LongestKey = 200;

    private protected BootstrapJob(string name)
    {
        ArgumentException.ThrowIfNullOrWhiteSpace(name);
        Name = name;
        Key = name.Length <= LongestKey
            ? name
            : $"{string.Concat(name.EnumerateRunes().Take(40))}… "
                + Convert.ToHexString(SHA256.HashData(Encoding.UTF8.GetBytes(name)));
    }

    /// <summary>The name that silos know it by.</summary>
    public string Name { get; }

    /// <summary>The name as it travels, short enough for any message.</summary>
    internal string Key { get; }

    /// <summary>Defines a job from a statistic and a resampler.</summary>
    /// <typeparam name="T">The type of a row, which Orleans must be able to serialize.</typeparam>
    /// <param name="name">The name that silos know it by.</param>
    /// <param name="statistic">What to compute from each resample. It runs on several threads at once.</param>
    /// <param name="resampler">How resamples are made; <see cref="Resampler.Iid"/> by default.</param>
    public static BootstrapJob<T, BootstrapResult> Create<T>(
        string name, Statistic<T> statistic, DataResampler? resampler = null)
    {
        ArgumentNullException.ThrowIfNull(statistic);
        return Create(
            name, (T[] rows, BootstrapOptions options) => Bootstrap.Plan(rows, statistic, resampler, options));
    }

    /// <summary>
    /// Defines a job from any plan: a vector statistic, a model, a comparison or a test. Any labels, of clusters or of
    /// arms, are in the rows.
    /// </summary>
    /// <typeparam name="T">The type of a row, which Orleans must be able to serialize.</typeparam>
    /// <typeparam name="TResult">The kind of result.</typeparam>
    /// <param name="name">The name that silos know it by.</param>
    /// <param name="plan">
    /// Calls <c>Bootstrap.Plan</c> with the rows and the options. It runs once on the client and once on each silo.
    /// </param>
    public static BootstrapJob<T, TResult> Create<T, TResult>(
        string name, Func<T[], BootstrapOptions, BootstrapPlan<TResult>> plan)
    {
        ArgumentNullException.ThrowIfNull(plan);
        return new(name, plan);
    }

    /// <summary>The name.</summary>
    public override string ToString() => Name;

    internal abstract BootstrapPlan Plan(Serializer serializer, byte[] rows, BootstrapOptions options);
}

/// <inheritdoc cref="BootstrapJob"/>
/// <typeparam name="T">The type of a row.</typeparam>
/// <typeparam name="TResult">The kind of result.</typeparam>
public sealed class BootstrapJob<T, TResult> : BootstrapJob
{
    internal BootstrapJob(string name, Func<T[], BootstrapOptions, BootstrapPlan<TResult>> plan) : base(name) =>
        PlanRows = plan;

    internal Func<T[], BootstrapOptions, BootstrapPlan<TResult>> PlanRows { get; }

    internal override BootstrapPlan Plan(Serializer serializer, byte[] rows, BootstrapOptions options) =>
        PlanRows(serializer.Deserialize<T[]>(rows)!, options);
}
