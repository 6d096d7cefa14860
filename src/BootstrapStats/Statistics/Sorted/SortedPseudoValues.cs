namespace BootstrapStats;

/// <summary>
/// Tukey's pseudo-values of a function of sorted values. Neighbours move it much alike, so it is called without only some
/// of the values, and the others are interpolated.
/// </summary>
internal static class SortedPseudoValues
{
    private const int MostLeftOut = 64;

    /// <inheritdoc cref="Estimator{T}.PseudoValues"/>
    public static double[][]? Of(Evaluator<double> function, double[] data, DistinctValues sorted, Draw whole)
    {
        (double[] values, int[] knots, Draw draw) = (sorted.Values, Knots(sorted.Values.Length), new());
        double[]? Without(int rank)
        {
            Span<double> counts = draw.SetCounts(data.Length, whole.Total - 1);
            whole.CopyWeights(counts);
            counts[Array.IndexOf(sorted.RankOf, rank)]--;
            return function.TryValues(data, draw);
        }

        (double[]? estimates, double[]?[] left) = (function.TryValues(data, whole), Array.ConvertAll(knots, Without));
        if (estimates is null
            || left.Any(own => own?.Length != estimates.Length || Elementwise.IndexOfNonFinite(own) >= 0))
        {
            return null;
        }

        double Interpolated(int rank, int component)
        {
            int found = Array.BinarySearch(knots, rank), next = ~found;
            if (found >= 0)
                return left[found]![component];
            (double from, double to) = (values[knots[next - 1]], values[knots[next]]);
            return Selection.Between(
                left[next - 1]![component], left[next]![component], (values[rank] - from) / (to - from));
        }

        return [.. estimates.Select((estimate, component) => Array.ConvertAll(
            sorted.RankOf, rank => estimate + (whole.Total - 1) * (estimate - Interpolated(rank, component))))];
    }

    /// <summary>Ranks that lie closer together towards the ends, where the values lie further apart.</summary>
    private static int[] Knots(int count) => count <= MostLeftOut
        ? [.. Enumerable.Range(0, count)]
        : [.. Enumerable.Range(0, MostLeftOut).Select(knot => knot / (MostLeftOut - 1.0))
            .Select(share => (int)Math.Round(share * share * (3 - 2 * share) * (count - 1))).Distinct()];
}
