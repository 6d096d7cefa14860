using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Options;
using Orleans.Configuration;

namespace BootstrapStats;

/// <summary>Keeps one session going on each active silo until the run is done.</summary>
internal sealed class Coordinator(ClusterRun run)
{
    private static readonly TimeSpan Patience = TimeSpan.FromMinutes(5);

    private readonly Dictionary<SiloAddress, SiloSession> sessions = [];
    private readonly int clientLimit =
        run.Client.ServiceProvider.GetRequiredService<IOptions<ClientMessagingOptions>>().Value.MaxMessageBodySize;
    private Exception? lastFault;

    public async Task RunAsync(CancellationToken cancellation)
    {
        using var stop = CancellationTokenSource.CreateLinkedTokenSource(cancellation);
        try
        {
            long started = run.Clock.GetTimestamp();
            Task finished = run.Ledger.Finished;

            // The pauses start short, because a silo that has only just joined can miss the first look.
            for (int pause = 50; !finished.IsCompleted; pause = Math.Min(1000, pause * 3 / 2))
            {
                cancellation.ThrowIfCancellationRequested();
                await Task.WhenAny(finished, Refresh(stop.Token)).ConfigureAwait(false);
                await Task.WhenAny(finished, Task.Delay(pause, cancellation)).ConfigureAwait(false);
                if (!finished.IsCompleted)
                    RequireHope(started);
            }

            await finished.ConfigureAwait(false);
        }
        finally
        {
            await stop.CancelAsync().ConfigureAwait(false);
        }
    }

    private async Task Refresh(CancellationToken token)
    {
        try
        {
            Dictionary<SiloAddress, SiloStatus> active =
                await run.Client.GetGrain<IManagementGrain>(0).GetHosts(onlyActive: true, token).ConfigureAwait(false);
            foreach (SiloAddress silo in active.Keys.Except(sessions.Keys).ToList())
                sessions[silo] = new(silo, run);
            foreach ((SiloAddress silo, SiloSession session) in sessions)
                session.Observe(active.ContainsKey(silo));
            run.SiloCount = Math.Max(1, active.Count);
            run.PieceBytes = Pieces.SizeWithin(sessions.Values
                .Where(session => session.Info is not null || (session.IsActive && !session.LacksWorkers))
                .Select(session => session.Info?.MessageLimit).Append(clientLimit));
            foreach (SiloSession session in sessions.Values)
                session.KeepWorking(token);
        }
        catch (Exception exception)
        {
            // The membership grain may have been on a silo that has just gone. It is asked again after the pause.
            lastFault = exception;
        }
    }

    private void RequireHope(long started)
    {
        SiloSession[] active = [.. sessions.Values.Where(session => session.IsActive)];
        if (active.Length > 0 && active.All(session => session.CannotRun))
            throw new BootstrapJobException(WhyNoSiloCanRun(active));
        if (run.Clock.GetElapsedTime(sessions.Values.Select(session => session.LastReply).Append(started).Max())
            > Patience)
        {
            throw new BootstrapJobException(
                $"No silo has answered for the job '{run.Settings.Job}' in five minutes. "
                + $"Check that the cluster is running and that its silos reference BootstrapStats.Orleans.",
                sessions.Values.Select(session => session.LastFault).LastOrDefault(fault => fault is not null)
                ?? lastFault);
        }
    }

    private string WhyNoSiloCanRun(SiloSession[] active)
    {
        int lacking = active.Count(session => session.LacksWorkers);
        string package = Invariant(
            $"BootstrapStats.Orleans is missing, or is release 1.1 or earlier, on {lacking} of {active.Length} silos.");
        if (lacking == active.Length)
        {
            return $"No silo can run the job '{run.Settings.Job}'. {package} "
                + "Give them the client's release, and register the job with AddBootstrapJob.";
        }

        string known = string.Join(
            ", ", active.SelectMany(session => session.Info?.OtherJobs ?? []).Distinct().Order(StringComparer.Ordinal)
                .DefaultIfEmpty("none"));
        return $"No silo has a job named '{run.Settings.Job}'. Register it on the silos with AddBootstrapJob. "
            + $"The jobs they have: {known}." + (lacking > 0 ? $" {package}" : "");
    }
}
