namespace BootstrapStats;

/// <summary>A way in which some means vary together, along which a function of them is differentiated.</summary>
/// <param name="Terms">Those that move.</param>
/// <param name="Loadings">How far each does, where the first moves by 1.</param>
/// <param name="Error">How far the first moves in one standard error.</param>
/// <param name="Readers">The components that it is for, each with the place of the first term among its own.</param>
internal sealed record Direction(int[] Terms, double[] Loadings, double Error, (int Component, int Place)[] Readers)
{
    /// <summary>Writes the terms that move, once the first has gone some distance from a point.</summary>
    [MethodImpl(Simd.Inline)]
    public void Move(ReadOnlySpan<double> from, double distance, Span<double> to)
    {
        for (int i = 0; i < Terms.Length; i++)
            to[Terms[i]] = from[Terms[i]] + distance * Loadings[i];
    }
}
