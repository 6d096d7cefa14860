namespace BootstrapStats;

/// <summary>
/// The totals of a formula over some rows: for each replicate, and after those for the rows as they are.
/// </summary>
internal sealed class StreamTotals
{
    private readonly MomentFormula formula;
    private readonly Standardization standardization;
    private readonly double[] totals;

    private StreamTotals(MomentFormula formula, Standardization standardization, double[] totals) =>
        (this.formula, this.standardization, this.totals) = (formula, standardization, totals);

    private int Width => formula.Columns + 1;

    private int Replicates => totals.Length / Width - 1;

    public double Estimate => formula.Value(totals.AsSpan(^Width..), standardization);

    /// <summary>The formula, ready to be differentiated around these totals.</summary>
    public MomentFormula Local => field ??= formula.IsUsers ? formula.Around(Spread()) : formula;

    public double Rows => totals[^Width];

    public ShareForm? Share => formula.ShareOf(totals.AsSpan(^Width..));

    public ReadOnlySpan<double> this[int replicate] => totals.AsSpan(replicate * Width, Width);

    /// <summary>
    /// The strips of replicates are the engine's work items, and each goes through the rows in order.
    /// </summary>
    public static StreamTotals Of(
        MomentFormula formula, Standardization standardization, ColumnTable rows, ulong[] rowKeys,
        BootstrapOptions options)
    {
        const int Strip = PoissonWeights.Strip;
        int width = formula.Columns + 1, replicates = options.Replicates;
        Replicator Create()
        {
            var summer = new StripSummer();
            return Replicator.From((strip, sums) => summer.Sum(rows, rowKeys, strip, sums));
        }

        double[] strips = Engine.Run(
            new(BootstrapStage.Replicates, (replicates - 1) / Strip + 1, width * Strip, Create), options),
            totals = new double[(replicates + 1) * width];
        for (int replicate = 0; replicate < replicates; replicate++)
        {
            for (int total = 0; total < width; total++)
            {
                totals[replicate * width + total] =
                    strips[(replicate / Strip * width + total) * Strip + replicate % Strip];
            }
        }

        totals[^width] = rows.Length;
        rows.Total(default, totals.AsSpan(^(width - 1)..));
        return new(formula, standardization, totals);
    }

    /// <summary>The totals over the rows of both, in the units of the first. Neither is changed.</summary>
    public static StreamTotals? Sum(StreamTotals? first, StreamTotals? second)
    {
        if (first is null || second is null)
            return first ?? second;
        double[] sum = [.. second.totals];
        (ChangeOfUnits x, ChangeOfUnits y) =
            (ChangeOfUnits.Between(second.standardization.X, first.standardization.X),
                ChangeOfUnits.Between(second.standardization.Y, first.standardization.Y));
        for (int at = 0; at < sum.Length; at += first.Width)
            first.formula.Restandardize(sum.AsSpan(at, first.Width), x, y);
        Elementwise.AddScaled(first.totals, 1, sum);
        return new(first.formula, first.standardization, sum);
    }

    /// <param name="replicate">Its number.</param>
    /// <param name="fixesCount">
    /// Whether a sum is brought to the true number of rows, which Poisson weights would let vary.
    /// </param>
    public double Value(int replicate, bool fixesCount) => formula.Value(this[replicate], standardization)
        * (fixesCount && formula.IsTotal ? Rows / this[replicate][0] : 1);

    public double[] Values(bool fixesCount) =>
        [.. Enumerable.Range(0, Replicates).Select(replicate => Value(replicate, fixesCount))];

    /// <summary>How far each replicate lies from the estimate, to first order.</summary>
    public double[] Linearised(bool fixesCount)
    {
        double[] gradient = new double[Width];
        double factor = Local.Gradient(this[Replicates], standardization, gradient);
        return Array.ConvertAll(Moves(gradient, fixesCount), move => factor * move);
    }

    /// <summary>How far the last total moves in each replicate, as a share of itself.</summary>
    public double[] MovesOfLast()
    {
        double[] gradient = new double[Width];
        gradient[^1] = 1 / totals[^1];
        return Moves(gradient, fixesCount: true);
    }

    /// <summary>The replicates have seen every row, and show how the means vary under any clusters.</summary>
    private TermSpread Spread()
    {
        ColumnTable replicates = new ColumnTable(formula.Columns).Resize(Replicates);
        double[] means = [.. totals[^formula.Columns..].Select(total => total / Rows)];
        for (int replicate = 0; replicate < Replicates; replicate++)
        {
            ReadOnlySpan<double> own = this[replicate];
            for (int term = 0; term < means.Length; term++)
                replicates[term][replicate] = own[0] > 0 ? own[term + 1] / own[0] : means[term];
        }

        return new(means, Rows, replicates, null, Replicates);
    }

    private double[] Moves(double[] gradient, bool fixesCount)
    {
        double own = Sums.Weighted<double>(gradient, this[Replicates]);
        return [.. Enumerable.Range(0, Replicates).Select(replicate =>
            Sums.Weighted<double>(gradient, this[replicate]) - own * (fixesCount ? this[replicate][0] / Rows : 1))];
    }
}
