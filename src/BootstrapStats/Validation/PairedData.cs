using System.Numerics;

namespace BootstrapStats;

/// <summary>Reads two sequences that belong together row by row. Unlike Zip, it refuses unequal lengths.</summary>
internal static class PairedData
{
    public static Dataset<(TFirst, TSecond)> Read<TFirst, TSecond>(IEnumerable<TFirst> first, IEnumerable<TSecond> second, bool dropNonFinite)
    {
        (TFirst[] left, TSecond[] right) = (Check.NotNull(first).ToArray(), Check.NotNull(second).ToArray());
        Check.SameLength(right.Length, nameof(second), left.Length, nameof(first));
        return Dataset<(TFirst, TSecond)>.Read(left.Zip(right), dropNonFinite, "(first, second)");
    }

    public static Dataset<double> Differences<T>(IEnumerable<T> first, IEnumerable<T> second, bool dropNonFinite, out double magnitude) where T : INumberBase<T>
    {
        Dataset<(double First, double Second)> pairs = Read(Numbers.AsDoubles(first), Numbers.AsDoubles(second), dropNonFinite);
        magnitude = pairs.Rows.Average(pair => Math.Abs(pair.First));
        return new(Array.ConvertAll(pairs.Rows, pair => pair.First - pair.Second), pairs.Origin);
    }
}
