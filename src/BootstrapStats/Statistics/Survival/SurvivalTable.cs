namespace BootstrapStats;

/// <summary>
/// Rows of (time, event) in levels of rising time. Cell 2k holds the events of level k, and cell 2k + 1 the rows that
/// are censored after them. The last cell holds those that are known to outlive the horizon.
/// </summary>
internal class SurvivalTable : CellTable
{
    /// <param name="rows">The rows.</param>
    /// <param name="horizon">The time after which nothing matters.</param>
    /// <param name="joins">
    /// Whether a time joins the level before it, given whether that has censored rows and whether the time has events.
    /// </param>
    public SurvivalTable(
        (double Time, double Event)[] rows, double horizon = double.PositiveInfinity,
        Func<bool, bool, bool>? joins = null)
        : base(rows.Length)
    {
        var distinct = new DistinctValues(Array.ConvertAll(rows, row => row.Time), areRanked: true);
        (int[] ranks, double[] times, int count) = (distinct.RankOf, distinct.Values, distinct.Values.Length);
        (bool[] died, bool[] left, horizon) = (new bool[count], new bool[count], SurvivalRows.Matching(times, horizon));
        bool Outlives(int row) => times[ranks[row]] > horizon
            || (times[ranks[row]] == horizon && rows[row].Event == 0 && double.IsFinite(horizon));
        for (int row = 0; row < rows.Length; row++)
            (rows[row].Event == 1 ? died : left)[ranks[row]] = true;

        (int[] levelOf, List<double> starts, bool hasCensored) = (new int[count], [], false);
        for (int rank = 0; rank < count && times[rank] <= horizon; rank++)
        {
            if (rank == 0 || joins?.Invoke(hasCensored, died[rank]) != true)
            {
                starts.Add(times[rank]);
                hasCensored = false;
            }

            hasCensored |= left[rank];
            levelOf[rank] = starts.Count - 1;
        }

        Times = [.. starts];
        for (int row = 0; row < rows.Length; row++)
        {
            CellOf[row] = Outlives(row) ? 2 * Times.Length : 2 * levelOf[ranks[row]] + 1 - (int)rows[row].Event;
        }
    }

    /// <summary>The first time of each level.</summary>
    public double[] Times { get; }

    public sealed override int Count => 2 * Times.Length + 1;

    public sealed override int Workspace => 2 * Times.Length;

    /// <summary>The share that survives the horizon.</summary>
    public override double Evaluate(
        ReadOnlySpan<double> weights, Span<double> influences, bool wantsInfluences, Span<double> work)
    {
        Span<double> curve = Curve(weights, work);
        double share = curve.IsEmpty ? 1 : curve[^1];
        if (wantsInfluences)
        {
            curve.Fill(share);
            Differentiate(weights, influences, work);
        }

        return share;
    }

    /// <summary>Greenwood's variance lacks the factor n / (n − 1) that a sum of influences is given.</summary>
    public sealed override void CorrectInplace(ReadOnlySpan<double> weights, Span<double> influences) =>
        Elementwise.ShiftAndScale(influences, 0, Math.Sqrt(1 - 1 / Math.Max(2, Sums.Of(weights))), influences);

    /// <summary>
    /// The Kaplan-Meier curve after each level, as the first half of the working space. The second half gets the weight
    /// that is still at risk after each level's events. Past the last row the curve keeps its value.
    /// </summary>
    public Span<double> Curve(ReadOnlySpan<double> weights, Span<double> work)
    {
        Span<double> curve = work[..Times.Length], spared = work.Slice(Times.Length, Times.Length);

        // Summed from the end, so that an empty risk set is exactly zero whatever the weights.
        double atRisk = weights[^1], share = 1;
        for (int level = curve.Length - 1; level >= 0; level--)
        {
            spared[level] = atRisk + weights[2 * level + 1];
            atRisk += weights[2 * level + 1] + weights[2 * level];
        }

        for (int level = 0; level < curve.Length; level++)
        {
            double all = spared[level] + weights[2 * level];
            curve[level] = share *= all > 0 ? spared[level] / all : 1;
        }

        return curve;
    }

    /// <summary>
    /// Writes the influences, once each level of the curve has been replaced by the part of the statistic that is in
    /// proportion to the chance of surviving that level.
    /// </summary>
    protected void Differentiate(ReadOnlySpan<double> weights, Span<double> influences, ReadOnlySpan<double> work)
    {
        ReadOnlySpan<double> stakes = work[..Times.Length], spared = work.Slice(Times.Length, Times.Length);
        double ofSurvivor = 0;
        for (int level = 0; level < stakes.Length; level++)
        {
            double events = weights[2 * level], product = spared[level] * (spared[level] + events);
            double unit = product > 0 ? stakes[level] / product : 0;
            influences[2 * level] = ofSurvivor - unit * spared[level];
            influences[2 * level + 1] = ofSurvivor += unit * events;
        }

        influences[^1] = ofSurvivor;
    }

    /// <summary>For the share at one time, events with no censoring between them act as one tie.</summary>
    public static SurvivalTable At((double, double)[] rows, double time) =>
        new(rows, time, static (hasCensored, hasEvents) => !hasCensored || !hasEvents);
}
