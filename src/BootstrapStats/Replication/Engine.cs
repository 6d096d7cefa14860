using System.Diagnostics;
using System.Runtime.ExceptionServices;

namespace BootstrapStats;

/// <summary>The library's one replication loop: threads, progress, cancellation and exceptions.</summary>
internal sealed class Engine
{
    private const long MaxValues = 1_000_000_000;
    private const int ChunksPerWorker = 128;
    private const int TrivialPass = 20_000;
    private const int Reports = 100;
    private const string ReplicateKey = "Replicate";

    private static readonly TimeSpan LongestChunk = TimeSpan.FromMilliseconds(20);

    private readonly Job job;
    private readonly BootstrapOptions options;
    private readonly double[] values;
    private readonly int workers;
    private readonly Lock gate = new();
    private long claimed;
    private int completed;
    private int reported;
    private volatile int stopAt;
    private ExceptionDispatchInfo? error;

    private Engine(Job job, BootstrapOptions options)
    {
        this.job = job;
        this.options = options = options.CancellationToken.CanBeCanceled || !Cancellation.Current.CanBeCanceled
            ? options
            : options with { CancellationToken = Cancellation.Current };
        values = GC.AllocateUninitializedArray<double>(job.Count * job.Width);
        int threads = options.MaxDegreeOfParallelism > 0 ? options.MaxDegreeOfParallelism : Environment.ProcessorCount;
        workers = job.IsTrivial && job.Count < TrivialPass ? 1 : Math.Clamp(job.Count, 1, threads);
        stopAt = job.Count;
    }

    /// <summary>The values of every replicate, one replicate after another.</summary>
    public static double[] Run(Job job, BootstrapOptions options)
    {
        RequireRoom(job.Count, job.Width);
        var engine = new Engine(job, options);
        WorkerThreads.Share(engine.workers, engine.Work);
        engine.options.CancellationToken.ThrowIfCancellationRequested();
        engine.error?.Throw();
        return engine.values;
    }

    /// <summary>Prepares several things at once. It is no pass: it reports nothing, and marks no exception.</summary>
    public static TResult[] Map<T, TResult>(T[] items, Func<T, TResult> function, BootstrapOptions options)
    {
        var results = new TResult[items.Length];
        var errors = new ExceptionDispatchInfo?[items.Length];
        void Try(int item, Span<double> none)
        {
            try
            {
                results[item] = function(items[item]);
            }
            catch (Exception exception)
            {
                errors[item] = ExceptionDispatchInfo.Capture(exception);
            }
        }

        Run(new(default, items.Length, 0, () => Replicator.From(Try)), options with { Progress = null });
        Array.ForEach(errors, error => error?.Throw());
        return results;
    }

    /// <summary>
    /// Whether a statistic threw an exception, as against a handler, a cancellation or a lack of memory.
    /// </summary>
    public static bool IsFromReplicate(Exception exception) =>
        exception is not (OutOfMemoryException or OperationCanceledException) && exception.Data.Contains(ReplicateKey);

    public static void RequireRoom(int replicates, int width) =>
        Check.That(
            replicates, (long)replicates * width <= MaxValues,
            Invariant($"at most {MaxValues / Math.Max(1, width):N0} when each holds {width} numbers"));

    /// <inheritdoc cref="SharedLoop.Body"/>
    private bool Work(bool mayLeave)
    {
        using Cancellation.Scope watch = options.Watch();
        try
        {
            if (options.CancellationToken.IsCancellationRequested || Volatile.Read(ref claimed) >= stopAt)
                return true;
            (Replicator replicator, WorkerState state) = (job.CreateReplicator(), new());
            replicator.Join(state);
            for (int chunk = SmallestChunk(state.Batch), size = chunk; !options.CancellationToken.IsCancellationRequested;)
            {
                long start = Interlocked.Add(ref claimed, size) - size, began = Stopwatch.GetTimestamp();
                if (start >= stopAt)
                    break;
                int end = (int)Math.Min(start + size, job.Count);
                state.End = job.First + end;
                ComputeChunk(replicator, (int)start, end);
                if (options.Progress is not null)
                    Report(end - (int)start);
                if (mayLeave && WorkerThreads.IsCallWaiting)
                    return false;
                size = NextChunkSize(chunk, Stopwatch.GetElapsedTime(began) / size);
            }
        }
        catch (Exception exception)
        {
            Stop(-1, exception);
        }

        return true;
    }

    // Whole batches, cut so that every worker gets as many.
    private int SmallestChunk(int largestBatch)
    {
        const int Least = Lookahead.Least;
        int share = (job.Count - 1) / workers + 1, batches = (share - 1) / largestBatch + 1;
        int chunk = ((share - 1) / batches + 1) * Math.Max(1, batches / ChunksPerWorker);
        return share < Least * Least ? chunk : (chunk + Least - 1) / Least * Least;
    }

    // Each claim moves a cache line between cores, so they are large until the end; but progress needs small steps, and
    // a waiting call needs a helper soon.
    private int NextChunkSize(int chunk, TimeSpan perReplicate)
    {
        double most = Math.Min((job.Count - Volatile.Read(ref claimed)) / (4.0 * workers), LongestChunk / perReplicate);
        return options.Progress is null ? chunk * (int)Math.Max(1, most / chunk) : chunk;
    }

    private void ComputeChunk(Replicator replicator, int start, int end)
    {
        for (int next = start; next < end; next++)
        {
            try
            {
                ComputeFrom(replicator, ref next, end);
            }
            catch (Exception exception)
                when (options.CountExceptionsAsFailures && exception is not OutOfMemoryException)
            {
                values.AsSpan(next * job.Width, job.Width).Fill(double.NaN);
            }
            catch (Exception exception)
            {
                Stop(next, exception);
                return;
            }
        }
    }

    [MethodImpl(Simd.Hot)]
    private void ComputeFrom(Replicator replicator, ref int next, int end)
    {
        (int first, int width, CancellationToken token, double[] output) =
            (job.First, job.Width, options.CancellationToken, values);
        for (; next < end && next < stopAt && !token.IsCancellationRequested; next++)
            replicator.Compute(first + next, output.AsSpan(next * width, width));
    }

    // Earlier replicates go on to their end, so the exception that wins is the same on any number of threads.
    private void Stop(int position, Exception exception)
    {
        lock (gate)
        {
            if (position >= stopAt)
                return;
            stopAt = position;
            error = ExceptionDispatchInfo.Capture(exception);
            if (position < 0 || exception.Data.IsReadOnly)
                return;
            exception.Data[ReplicateKey] = job.First + position;
            exception.Data["Seed"] = options.Seed;
            exception.Data["Stage"] = job.Stage;
        }
    }

    private void Report(int done)
    {
        lock (gate)
        {
            completed += done;
            bool due = completed == job.Count || (long)(completed - reported) * Reports >= job.Count;
            if (!due || error is not null || options.CancellationToken.IsCancellationRequested)
                return;
            reported = completed;
            options.Progress!.Report(new(job.Stage, completed, job.Count));
        }
    }
}
