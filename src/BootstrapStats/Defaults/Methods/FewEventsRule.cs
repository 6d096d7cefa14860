namespace BootstrapStats;

/// <summary>Resamples cannot show events that did not occur. Study: the audit's shares.</summary>
internal sealed class FewEventsRule : SmallCountRule
{
    public const double Few = 15;

    private const double FewInStream = 200;

    public override string When =>
        "A share with no events or no failures; with fewer than 15 of either in a comparison, or with clusters or "
        + "weights; with fewer than 200 in a stream; or two versions of a share that differ on fewer than 20 units";

    public override string Sentence =>
        "There are too few events, or too few failures, for resampling to work, so the limits come from the beta "
        + "distribution.";

    protected override (AnalyticLimits?, bool) OfOneSample(EstimateFacts facts, StatisticKind other)
    {
        if (facts is not { Events: { } count, Kind: StatisticKind.Share kind })
            return default;

        // BCa covers as soon as there is one event and one failure, if it has the rows themselves to resample.
        bool drawsRows = !facts.Design.Any(own => own.Form == ResampleForm.Values || !own.MakesWholeSamples);
        bool areNeeded = count.AreRows && !facts.Design.KeepsData ? count.Fewer < FewInStream
            : count.AreRows && drawsRows ? count.Share is 0 or 1
            : count.Fewer < Few;
        AnalyticLimits limits = ShareLimits.Of(count.Share, count.Trials, kind.Beside(other).Whole);
        return (limits with { IsSparse = count.Fewer < Few }, areNeeded);
    }
}
