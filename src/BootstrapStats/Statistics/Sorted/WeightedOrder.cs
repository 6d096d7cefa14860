namespace BootstrapStats;

/// <summary>
/// Sorted values laid end to end, each as long as its weight. With whole weights the mean of a stretch is a trimmed
/// mean, or for a stretch of length 1 a type 7 quantile; so it extends both to any weights.
/// </summary>
internal readonly ref struct WeightedOrder
{
    private readonly ReadOnlySpan<double> values;
    private readonly ReadOnlySpan<double> weights;
    private readonly ReadOnlySpan<double> ends;

    /// <param name="values">In rising order.</param>
    /// <param name="weights">One for each.</param>
    /// <param name="work">At least as long. It must be left alone afterwards.</param>
    [MethodImpl(Simd.Hot)]
    public WeightedOrder(ReadOnlySpan<double> values, ReadOnlySpan<double> weights, Span<double> work)
    {
        (double end, int place) = (0, 0);
        for (; place + 1 < weights.Length; place += 2)
        {
            // In pairs, which halves the chain of additions.
            work[place] = end + weights[place];
            work[place + 1] = end += weights[place] + weights[place + 1];
        }

        if (place < weights.Length)
            work[place] = end += weights[place];
        this.values = values;
        this.weights = weights;
        ends = work[..weights.Length];
        Total = Snapped(end);
    }

    /// <summary>The sum of the weights.</summary>
    public double Total { get; }

    /// <summary>A position that only rounding parts from a whole number, as that number.</summary>
    public static double Snapped(double position) =>
        Math.Round(position) is var whole && Math.Abs(position - whole) <= 1e-12 * whole ? whole : position;

    /// <summary>The place of the value that lies just after a position, or else of the last.</summary>
    public int After(double position) => position < ends[^1] ? CountEnded(position) : Before(position);

    /// <summary>The place of the value that lies just before a position, or else of the first.</summary>
    public int Before(double position) => CountEnded(Math.Max(0, Math.BitDecrement(Math.Min(position, ends[^1]))));

    public double Quantile(double probability) => (Total - 1) * probability is var from ? Mean(from, from + 1) : 0;

    [MethodImpl(Simd.Hot)]
    public double Mean(double from, double to)
    {
        (int first, int last) = (After(from), Before(to));
        if (last <= first)
            return values[first];
        if (double.IsInfinity(values[first]) || double.IsInfinity(values[last]))
            return values[first] + values[last];

        // From the first value, so that values that lie close together keep their digits.
        double least = values[first];
        double sum = Sums.WeightedDeviations(weights[(first + 1)..last], values[(first + 1)..], least);
        return least + (sum + (to - ends[last - 1]) * (values[last] - least)) / (to - from);
    }

    [MethodImpl(Simd.Hot)]
    private int CountEnded(double position)
    {
        (int low, int high) = (0, ends.Length - 1);
        while (low < high)
        {
            int middle = (low + high) >>> 1;
            (low, high) = ends[middle] <= position ? (middle + 1, high) : (low, middle);
        }

        return low;
    }
}
