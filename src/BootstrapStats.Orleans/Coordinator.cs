using System.Diagnostics;

namespace BootstrapStats;

/// <summary>Keeps one session going on each active silo until the run is done.</summary>
internal sealed class Coordinator(IClusterClient client, RunSettings settings, byte[] rows, RangeLedger ledger)
{
    private static readonly TimeSpan Patience = TimeSpan.FromMinutes(5);

    private readonly Dictionary<SiloAddress, SiloSession> sessions = [];
    private Exception? lastFault;

    public async Task<IReadOnlyList<BootstrapShard>> RunAsync(CancellationToken cancellation)
    {
        using var stop = CancellationTokenSource.CreateLinkedTokenSource(cancellation);
        try
        {
            long started = Stopwatch.GetTimestamp();

            // The pauses start short, because a silo that has only just joined can miss the first look.
            for (int pause = 50; !ledger.Finished.IsCompleted; pause = Math.Min(1000, pause * 3 / 2))
            {
                cancellation.ThrowIfCancellationRequested();
                await Task.WhenAny(ledger.Finished, Refresh(stop.Token)).ConfigureAwait(false);
                await Task.WhenAny(ledger.Finished, Task.Delay(pause, cancellation)).ConfigureAwait(false);
                if (!ledger.Finished.IsCompleted)
                    RequireHope(started);
            }

            return await ledger.Finished.ConfigureAwait(false);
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
                await client.GetGrain<IManagementGrain>(0).GetHosts(onlyActive: true, token).ConfigureAwait(false);
            foreach (SiloAddress silo in active.Keys.Except(sessions.Keys).ToList())
                sessions[silo] = new(client, silo, settings, rows, ledger);
            foreach ((SiloAddress silo, SiloSession session) in sessions)
                session.Update(active.ContainsKey(silo), active.Count, token);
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
        if (active.Length > 0 && active.All(session => session.OtherJobs is not null))
        {
            string known = string.Join(
                ", ", active.SelectMany(session => session.OtherJobs!).Distinct().Order(StringComparer.Ordinal)
                    .DefaultIfEmpty("none"));
            throw new BootstrapJobException(
                $"No silo has a job named '{settings.Job}'. Register it on the silos with AddBootstrapJob. "
                + $"The jobs they have: {known}.");
        }

        if (Stopwatch.GetElapsedTime(sessions.Values.Select(session => session.LastReply).Append(started).Max())
            > Patience)
        {
            throw new BootstrapJobException(
                $"No silo has answered for the job '{settings.Job}' in five minutes. "
                + $"Check that the cluster is running and that its silos reference BootstrapStats.Orleans.",
                sessions.Values.Select(session => session.LastFault).LastOrDefault(fault => fault is not null)
                ?? lastFault);
        }
    }
}
