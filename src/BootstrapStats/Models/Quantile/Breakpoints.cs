namespace BootstrapStats;

/// <summary>The rows that an edge crosses, nearest first: a heap, since few of them are taken.</summary>
internal sealed class Breakpoints(int capacity)
{
    private readonly int[] rows = new int[capacity];
    private readonly double[] steps = new double[capacity];

    public int Count { get; private set; }

    /// <summary>Takes those within reach, and gives what crossing them all adds to the slope of the loss.</summary>
    [MethodImpl(Simd.Hot)]
    public double Collect(double[] residuals, double[] rates, double[] sides, double reach)
    {
        // A slower row lies, but for rounding, in the span of the rows that stay in the basis.
        const double SlowestRate = 1e-10;
        (int found, double gain) = (Crossings.Find(residuals, rates, sides, reach, rows), 0);
        Count = 0;
        for (int i = 0; i < found; i++)
        {
            int row = rows[i];
            if (Math.Abs(rates[row]) < SlowestRate)
                continue;
            (rows[Count], steps[Count]) = (row, residuals[row] / rates[row]);
            gain += sides[row] * rates[row];
            Count++;
        }

        for (int i = Count / 2 - 1; i >= 0; i--)
            Sink(i, rows[i], steps[i]);
        return gain;
    }

    [MethodImpl(Simd.Inline)]
    public (int Row, double Step) Next()
    {
        (int, double) nearest = (rows[0], steps[0]);
        Count--;
        Sink(0, rows[Count], steps[Count]);
        return nearest;
    }

    [MethodImpl(Simd.Hot)]
    private void Sink(int place, int row, double step)
    {
        for (int child; (child = 2 * place + 1) < Count; place = child)
        {
            if (child + 1 < Count)
                child += steps[child + 1] < steps[child] ? 1 : 0;
            if (steps[child] >= step)
                break;
            (rows[place], steps[place]) = (rows[child], steps[child]);
        }

        (rows[place], steps[place]) = (row, step);
    }
}
