using System.Collections.Concurrent;

namespace BootstrapStats;

/// <summary>
/// Watches one invocation of a planned call. Without shards it keeps the call's main pass and ends the call there; with
/// them it gives the pass its replicates, and the call goes on to its result.
/// </summary>
internal sealed class CallHook : PassHook, IBootstrapRunHook, INullRunHook
{
    private readonly (PlanIdentity Identity, JoinedShards Shards)? merge;
    private readonly ConcurrentQueue<Array> declared = [];
    private PlannedPass? taken;
    private volatile string? refusal;
    private volatile bool hasEnded;

    private CallHook((PlanIdentity, JoinedShards)? merge) => this.merge = merge;

    /// <summary>The pass that a call would make with resolved options.</summary>
    public static PlannedPass Plan<TResult>(Func<BootstrapOptions, TResult> call, BootstrapOptions options)
    {
        var hook = new CallHook(null);

        // The call may wrap the exception that ends it, or swallow it.
        hook.Invoke(call, options, expectsException: () => hook.taken is not null);
        PlannedPass pass = hook.taken ?? throw new ArgumentException(
            "call made no run with the options that it was given. Pass them on to the run, comparison or test, as in "
            + "o => Bootstrap.Compare(a, b, Statistic.Mean, o). Streams, jackknives and coverage studies have no plan.",
            nameof(call));
        return hook.refusal is not null ? throw new ArgumentException(hook.refusal, nameof(call))
            : pass.Options.Seed == options.Seed ? pass
            : throw new ArgumentException(
                Invariant(
                    $"call changed the seed of its options from {options.Seed} to {pass.Options.Seed}. "
                    + $"Give the seed in the options of Bootstrap.Plan instead."), nameof(call));
    }

    /// <summary>The result of a call whose main pass was made elsewhere.</summary>
    public static TResult Merge<TResult>(
        Func<BootstrapOptions, TResult> call, BootstrapOptions options, PlanIdentity identity, JoinedShards shards)
    {
        var hook = new CallHook((identity, shards));
        TResult? result = hook.Invoke(call, options.ForLaterPass(), expectsException: () => hook.refusal is not null);
        return hook is { refusal: null, taken: not null }
            ? result!
            : throw new InvalidOperationException(hook.refusal ?? Changed("is not made at all"));
    }

    public override void Declare(params Array[] hypothesis)
    {
        if (!hasEnded)
            declared.Enqueue(hypothesis);
    }

    public BootstrapRun? Take(Analysis analysis, BootstrapOptions options)
    {
        if (hasEnded)
            return null;
        var pass = new AnalysisPass(analysis, options, [.. declared]);
        return pass.Finish(Exchange(pass));
    }

    public double[]? Take(NullRun test, BootstrapOptions options) =>
        hasEnded ? null : Exchange(new NullPass(test, options, [.. declared])).Values;

    private static string Changed(string difference) =>
        $"The planned call was made again to merge its shards, and this time its run {difference}. "
        + "It must do the same each time: leave its data unchanged until Merge, and read it from arrays or lists.";

    private TResult? Invoke<TResult>(
        Func<BootstrapOptions, TResult> call, BootstrapOptions options, Func<bool> expectsException)
    {
        try
        {
            return call(options with { Hook = this });
        }
        catch (Exception) when (expectsException())
        {
            return default;
        }
        finally
        {
            // Options that outlive the call are ordinary ones.
            hasEnded = true;
        }
    }

    private JoinedShards Exchange(PlannedPass pass)
    {
        if (Interlocked.CompareExchange(ref taken, pass, null) is not null)
        {
            refusal = "The planned call makes several runs with its options, but a plan holds one. Make a plan for "
                + "each (these shards are those of the first), and give a run inside a statistic options of its own.";
        }
        else if (merge is var (identity, shards))
        {
            if (pass.Identity.Difference(identity) is not { } difference)
                return shards;
            refusal = Changed(difference);
        }

        throw new OperationCanceledException(
            refusal ?? "Bootstrap.Plan ends the call here, before its replicates are computed. Let this pass.");
    }
}
