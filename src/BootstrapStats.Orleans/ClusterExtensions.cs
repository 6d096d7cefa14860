using Microsoft.Extensions.DependencyInjection;
using Orleans.Serialization;

namespace BootstrapStats;

/// <summary>Registers jobs on silos, and runs them from a client.</summary>
public static class ClusterExtensions
{
    /// <summary>Lets this silo run a job.</summary>
    /// <param name="silo">The silo that is being built.</param>
    /// <param name="job">The job, whose name no other on the silo has.</param>
    public static ISiloBuilder AddBootstrapJob(this ISiloBuilder silo, BootstrapJob job)
    {
        ArgumentNullException.ThrowIfNull(silo);
        ArgumentNullException.ThrowIfNull(job);
        if (silo.Services.Any(service =>
            service.ServiceType == typeof(BootstrapJob) && service.ImplementationInstance is BootstrapJob other
            && other.Name == job.Name))
        {
            throw new ArgumentException(
                $"This silo already has a job named '{job.Name}'. Give each job a name of its own.", nameof(job));
        }

        silo.Services.AddSingleton(job);
        return silo;
    }

    /// <summary>
    /// Spreads a run over the silos that know its job, and returns the result that a local run would give, bit for bit.
    /// A range that is lost with its silo is run again on another.
    /// </summary>
    /// <typeparam name="T">The type of a row.</typeparam>
    /// <typeparam name="TResult">The kind of result.</typeparam>
    /// <param name="client">A connected client.</param>
    /// <param name="job">The job.</param>
    /// <param name="data">The rows, which are sent once to each silo.</param>
    /// <param name="options">
    /// The number of replicates, the seed, progress and cancellation; and the most threads for each silo.
    /// </param>
    /// <param name="prepareInterval">
    /// Whether the silos also compute the standard errors or the jackknife that the default interval needs. Whatever
    /// else a result is asked for, it computes on the client.
    /// </param>
    /// <exception cref="ArgumentException">Orleans cannot serialize the rows, or they take over 2 GB.</exception>
    /// <exception cref="BootstrapJobException">
    /// No silo or gateway can take the job, its statistic threw on a resample, or no silo answered for five minutes.
    /// </exception>
    public static Task<TResult> RunBootstrapAsync<T, TResult>(
        this IClusterClient client, BootstrapJob<T, TResult> job, IEnumerable<T> data, BootstrapOptions? options = null,
        bool prepareInterval = true) =>
        RunAsync(client, job, data, options ?? new(), prepareInterval, TimeProvider.System);

    internal static async Task<TResult> RunAsync<T, TResult>(
        IClusterClient client, BootstrapJob<T, TResult> job, IEnumerable<T> data, BootstrapOptions options,
        bool prepareInterval, TimeProvider clock)
    {
        ArgumentNullException.ThrowIfNull(client);
        ArgumentNullException.ThrowIfNull(job);
        ArgumentNullException.ThrowIfNull(data);
        T[] rows = [.. data];
        (ReadOnlyMemory<byte> bytes, BootstrapPlan<TResult> plan) = await Bootstrap
            .RunAsync(own => (Serialize(client, rows), job.PlanRows(rows, own)), options).ConfigureAwait(false);
        var settings = new RunSettings(
            job.Key, plan.Seed, options.Replicates, options.MaxDegreeOfParallelism, options.DropNonFinite,
            options.CountExceptionsAsFailures, prepareInterval);
        var run = new ClusterRun(client, settings, bytes, new(plan.ReplicateCount, options.Progress), clock);
        await new Coordinator(run).RunAsync(options.CancellationToken).ConfigureAwait(false);
        return await Bootstrap.RunAsync(_ => plan.Merge(run.Ledger.Drain()), options).ConfigureAwait(false);
    }

    // Only an attempt tells: a type may have a serializer while one of its parts, or of its subclasses, has none.
    private static ReadOnlyMemory<byte> Serialize<T>(IClusterClient client, T[] data)
    {
        using var stream = new MemoryStream();
        try
        {
            client.ServiceProvider.GetRequiredService<Serializer>().Serialize(data, stream);
            return stream.GetBuffer().AsMemory(0, (int)stream.Length);
        }
        catch (Exception exception) when (exception.GetBaseException() is CodecNotFoundException cause)
        {
            throw new ArgumentException(
                $"data holds a type that Orleans cannot serialize. {cause.Message} "
                + "Mark that type with [GenerateSerializer], and its members with [Id].", nameof(data), cause);
        }
        catch (OverflowException exception)
        {
            throw new ArgumentException(
                Invariant($"data has {data.Length:N0} rows, which serialize to over 2 GB, the most that a job takes. ")
                + "Send only the columns that it reads.", nameof(data), exception);
        }
    }
}
