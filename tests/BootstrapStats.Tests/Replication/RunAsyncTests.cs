using System.Collections.Concurrent;
using System.Globalization;

namespace BootstrapStats.Tests;

/// <summary>These fill the threads that all runs share, so no other test runs beside them.</summary>
[Collection(nameof(RunAsyncTests)), CollectionDefinition(nameof(RunAsyncTests), DisableParallelization = true)]
public class RunAsyncTests
{
    private static readonly TimeSpan Patience = TimeSpan.FromMinutes(1);
    private static readonly int Processors = Environment.ProcessorCount;
    private static readonly double[] Data = Lognormal(200);

    [Fact]
    public async Task It_gives_what_the_plain_call_does()
    {
        BootstrapSummary summary =
            await Bootstrap.RunAsync(o => Bootstrap.Run(Data, Statistic.Median, o).Summary(), Seeded());
        summary.Should().BeEquivalentTo(Bootstrap.Run(Data, Statistic.Median, Seeded()).Summary());
        (await Bootstrap.RunAsync(o => o.Seed)).Should().BeNull("two calls in the work must not share a fresh seed");
    }

    [Fact]
    public async Task Many_runs_share_one_thread_for_each_processor_and_none_is_the_pools()
    {
        var threads = new ConcurrentDictionary<Thread, bool>();
        double Mean(double[] rows)
        {
            threads[Thread.CurrentThread] = Thread.CurrentThread.IsThreadPoolThread;
            return rows.Average();
        }

        await Task.WhenAll(Enumerable.Range(0, 3 * Processors).Select(_ => Bootstrap.RunAsync(
            o => Bootstrap.Run(Data, Mean, o).Summary(), Seeded() with { MaxDegreeOfParallelism = 64 })));
        threads.Count.Should().BeInRange(1, Processors);
        threads.Values.Should().AllBeEquivalentTo(false);
        threads.Keys.Should().OnlyContain(thread => thread.IsBackground);
    }

    [Fact]
    public async Task Calls_within_calls_finish_while_every_thread_is_taken()
    {
        using var all = new Barrier(Processors);
        double Inner(double[] rows) =>
            Bootstrap.RunAsync(o => Bootstrap.Run(rows, Statistic.Mean, o).Estimate, Seeded(19)).Result;
        double Outer(BootstrapOptions options)
        {
            all.SignalAndWait(Patience);
            double onAnotherThread = Task.Factory.StartNew(
                () => Inner(Data), default, TaskCreationOptions.LongRunning, TaskScheduler.Default).Result;
            return onAnotherThread + Bootstrap.Run(Data, Inner, options).Estimate;
        }

        double[] sums = await Task
            .WhenAll(Enumerable.Range(0, Processors).Select(_ => Bootstrap.RunAsync(Outer, Seeded(99)))).WaitAsync(Patience);
        sums.ShouldBeNear(Enumerable.Repeat(2 * Data.Average(), Processors));
    }

    [Fact]
    public async Task A_cancelled_call_leaves_the_queue_while_the_threads_are_still_taken()
    {
        using var release = new ManualResetEventSlim();
        using var source = new CancellationTokenSource();
        Task[] holding = [.. Enumerable.Range(0, Processors).Select(_ => Bootstrap.RunAsync(_ => release.Wait(Patience)))];
        bool hasRun = false;
        Task waiting = Bootstrap.RunAsync(_ => hasRun = true, new() { CancellationToken = source.Token });
        Task<int> next = Bootstrap.RunAsync(_ => 7);
        await source.CancelAsync();
        bool[] states = [waiting.IsCanceled, next.IsCompleted];
        release.Set();
        await Task.WhenAll([.. holding, next]);
        states.Should().Equal(true, false);
        hasRun.Should().BeFalse();
        Bootstrap.RunAsync(_ => 1, new() { CancellationToken = source.Token }).IsCanceled.Should().BeTrue();
    }

    [Fact]
    public async Task Cancelling_stops_work_that_is_under_way_even_if_it_did_not_pass_the_options_on()
    {
        using var source = new CancellationTokenSource();
        Task task = Bootstrap.RunAsync(
            _ => Bootstrap.Run(Data, rows =>
            {
                source.Cancel();
                return rows[0];
            }), new() { CancellationToken = source.Token });
        (await task.Awaiting(own => own).Should().ThrowAsync<OperationCanceledException>())
            .Which.CancellationToken.Should().Be(source.Token);
        task.IsCanceled.Should().BeTrue();
    }

    [Fact]
    public async Task A_long_run_gives_up_its_helpers_to_a_call_that_waits()
    {
        using var source = new CancellationTokenSource();
        var threads = new ConcurrentDictionary<Thread, bool>();
        double Slow(double[] rows)
        {
            threads[Thread.CurrentThread] = true;
            Thread.Sleep(1);
            return rows[0];
        }

        // It would take minutes, on the caller's thread and on helpers.
        BootstrapOptions endless = Seeded(200_000 * Processors) with { CancellationToken = source.Token };
        Task[] runs = [.. Enumerable.Range(0, 2).Select(_ => Task.Factory.StartNew(
            () => Bootstrap.Run(Data, Slow, endless), default, TaskCreationOptions.LongRunning, TaskScheduler.Default))];
        SpinWait.SpinUntil(() => threads.Count >= Math.Min(2 * Processors, Processors + 2), Patience).Should().BeTrue();
        try
        {
            (await Bootstrap.RunAsync(_ => 7).WaitAsync(Patience)).Should().Be(7);
            runs.Should().OnlyContain(run => !run.IsCompleted);
        }
        finally
        {
            await source.CancelAsync();
        }
    }

    [Fact]
    public async Task The_work_has_the_callers_culture_and_leaves_nothing_behind()
    {
        var local = new AsyncLocal<string> { Value = "caller" };
        CultureInfo.CurrentCulture = CultureInfo.GetCultureInfo("de-DE");
        var seen = new ConcurrentDictionary<string, bool>();
        double First(double[] rows)
        {
            seen[$"{0.5} {local.Value}"] = true;
            return rows[0];
        }

        await Bootstrap.RunAsync(o => Bootstrap.Run(Data, First, o));
        seen.Keys.Should().Equal("0,5 caller");
        await Bootstrap.RunAsync(_ => local.Value = "work");
        Task<string> unflowed;
        using (ExecutionContext.SuppressFlow())
            unflowed = Bootstrap.RunAsync(_ => local.Value);
        (await unflowed).Should().BeNull();
    }

    [Fact]
    public async Task Bad_arguments_throw_at_once_and_a_fault_of_the_work_is_the_tasks()
    {
        Refuses(() => Bootstrap.RunAsync<int>(null), "*work*");
        Refuses(() => Bootstrap.RunAsync(_ => 1, Seeded(1)), "*Replicates*");
        Task task = Bootstrap.RunAsync(o => Bootstrap.Run(new[] { 1.0 }, Statistic.Mean, o));
        await task.Awaiting(own => own).Should().ThrowAsync<ArgumentException>().WithMessage("data has 1 observation*");
    }
}
