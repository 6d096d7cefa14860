using ScottPlot;

namespace BootstrapStats;

/// <summary>
/// The bars of a set of replicates, over a range that a few wild values or a distant mark cannot swamp.
/// </summary>
internal sealed class Histogram
{
    private const int BinCount = 60, MostLumps = 100;

    private readonly double[] values, below;
    private readonly int first, end;

    /// <param name="replicates">At least one, and none NaN.</param>
    /// <param name="weights">Empty if the replicates count alike.</param>
    /// <param name="marks">Values to keep in view, unless they are far from the bars.</param>
    public Histogram(IEnumerable<double> replicates, IReadOnlyList<double> weights, double[] marks)
    {
        (values, below) = Sorted(replicates, weights);
        double Quantile(double share) => values[Math.Max(0, Array.FindIndex(below, sum => sum >= share) - 1)];
        (double low, double high) = (Quantile(0.025), Quantile(0.975));
        double reach = high - low > 1e-13 * Math.Abs(high) ? high - low : double.PositiveInfinity;
        bool IsNear(double value, double reaches) => double.IsFinite(value)
            && (!double.IsFinite(reach) || (value >= low - reaches * reach && value <= high + reaches * reach));
        (From, To) = Style.Range(values.Where(value => IsNear(value, 1)).Concat(marks.Where(mark => IsNear(mark, 3))));
        (first, end) = (values.Count(value => value < From), values.Count(value => value <= To));
    }

    public double From { get; }

    public double To { get; }

    /// <summary>What the bars do not show by themselves.</summary>
    public string Note =>
        first > 0 || end < values.Length
            ? Invariant($"{100 * (below[first] + below[^1] - below[end]):G3}% of the replicates lie off the plot.")
        : values[^1] - values[0] <= 1e-13 * Math.Abs(values[0]) ? "Every replicate has the same value."
        : "";

    /// <summary>The replicates in order, and the share that comes before each and after the last.</summary>
    public static (double[] Values, double[] Below) Sorted(
        IEnumerable<double> replicates, IReadOnlyList<double> weights)
    {
        double[] values = [.. replicates], own = weights.Count == 0 ? Array.ConvertAll(values, _ => 1.0) : [.. weights];
        Array.Sort(values, own);
        double total = own.Sum(), sum = 0;
        return (values, [0, .. own.Select(weight => (sum += weight) / total)]);
    }

    public bool Shows(double value) => value >= From && value <= To;

    /// <summary>The share of the replicates at or beyond a value, on the side that has fewer.</summary>
    public double Tail(double value)
    {
        double slack = 1e-6 * (To - From);
        return Math.Min(
            below[values.Count(own => own <= value + slack)], 1 - below[values.Count(own => own < value - slack)]);
    }

    public void Draw(Plot plot)
    {
        Bar[] bars = first == end ? [] : Bars((To - From) / BinCount);
        plot.Add.Bars(bars);
        plot.Axes.SetLimits(From, To, 0, 1.08 * bars.Select(bar => bar.Value).DefaultIfEmpty(1).Max());
    }

    /// <summary>Dashed lines, with one entry in the legend even if neither is in view.</summary>
    public void MarkLimits(Plot plot, double lower, double upper, string legend)
    {
        foreach (double limit in new[] { lower, upper }.Where(Shows))
            plot.Add.VerticalLine(limit, 2, Style.Accent, LinePattern.Dashed);
        plot.Legend.ManualItems.Add(new LegendItem
        {
            LabelText = legend,
            LineColor = Style.Accent,
            LineWidth = 2,
            LinePattern = LinePattern.DenselyDashed,
        });
    }

    /// <summary>
    /// Equal bins; but where there are few distinct values, a narrow bar for each, since bins would catch them
    /// unevenly. For the same reason, bins hold a whole number of the steps of a lattice.
    /// </summary>
    private Bar[] Bars(double width)
    {
        double fine = width / 1000;
        List<(int First, int End)> lumps = Bins(values[first], fine);
        if (lumps.Count <= MostLumps)
        {
            double size = Math.Clamp(0.8 * Gaps(lumps).DefaultIfEmpty(width).Min(), width / 2, 2 * width);
            return [.. lumps.Select(lump => BarOf(lump, values[lump.First], size))];
        }

        double step = Gaps(lumps).Min(), origin = values[first];
        if (Gaps(lumps).All(gap => Math.Abs(gap / step - Math.Round(gap / step)) < 0.01))
        {
            double steps = Math.Max(1, Math.Round(width / step));
            (width, origin) = (steps * step, origin + (steps - 1) * step / 2);
        }

        return [.. Bins(origin, width).Select(bin =>
            BarOf(bin, origin + Math.Round((values[bin.First] - origin) / width) * width, width))];
    }

    private IEnumerable<double> Gaps(List<(int First, int End)> lumps) =>
        lumps.Zip(lumps.Skip(1), (one, next) => values[next.First] - values[one.First]);

    /// <summary>The runs of values that are nearest to the same multiple of a size from an origin.</summary>
    private List<(int First, int End)> Bins(double origin, double size)
    {
        List<(int, int)> bins = [];
        double Key(int i) => Math.Round((values[i] - origin) / size);
        for (int start = first, i = first + 1; i <= end; i++)
        {
            if (i < end && Key(i) == Key(start))
                continue;
            bins.Add((start, i));
            start = i;
        }

        return bins;
    }

    private Bar BarOf((int First, int End) bin, double position, double size) => new()
    {
        Position = position,
        Value = below[bin.End] - below[bin.First],
        Size = size,
        FillColor = Style.Main.WithAlpha(0.7),
        LineColor = Colors.White,
        LineWidth = 0.5f,
    };
}
