namespace BootstrapStats;

/// <summary>Sums for the few of many keys that occur, cleared at the cost of those few.</summary>
internal sealed class SparseSums(int size)
{
    private readonly double[] sums = new double[size];
    private readonly bool[] isUsed = new bool[size];
    private readonly int[] keys = new int[size];
    private int count;

    public ReadOnlySpan<int> Keys => keys.AsSpan(0, count);

    public double this[int key] => sums[key];

    [MethodImpl(Simd.Inline)]
    public void Add(int key, double value)
    {
        if (!isUsed[key])
            (isUsed[key], keys[count++]) = (true, key);
        sums[key] += value;
    }

    /// <summary>target += factor·sums.</summary>
    [MethodImpl(Simd.Hot)]
    public void AddTo(double factor, Span<double> target)
    {
        if (4 * count > size)
        {
            Elementwise.AddScaled(sums, factor, target);
            return;
        }

        foreach (int key in Keys)
            target[key] += factor * sums[key];
    }

    [MethodImpl(Simd.Hot)]
    public void Clear()
    {
        foreach (int key in Keys)
            (sums[key], isUsed[key]) = (0, false);
        count = 0;
    }
}
