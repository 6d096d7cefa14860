namespace BootstrapStats;

/// <summary>Reads two sequences that belong together row by row. Unlike Zip, it refuses unequal lengths.</summary>
internal static class PairedData
{
    public static Dataset<(TFirst, TSecond)> Read<TFirst, TSecond>(
        IEnumerable<TFirst> first, IEnumerable<TSecond> second, NonFiniteRows nonFinite)
    {
        (TFirst[] left, TSecond[] right) =
            ([.. Counting.RequireOrder(first)], [.. Counting.RequireOrder(second)]);
        Check.SameLength(right.Length, nameof(second), left.Length, nameof(first));
        return Dataset<(TFirst, TSecond)>.Read(left.Zip(right), nonFinite, "(first, second)");
    }

    public static Dataset<double> Differences<T>(
        IEnumerable<T> first, IEnumerable<T> second, NonFiniteRows nonFinite, bool asWritten = false)
    {
        Dataset<(double First, double Second)> pairs = asWritten
            ? Read(Numbers.AsWritten(first), Numbers.AsWritten(second), nonFinite)
            : Read(Numbers.AsDoubles(first), Numbers.AsDoubles(second), nonFinite);
        pairs.Require(pair => double.IsNaN(pair.First - pair.Second)
            ? "is infinite on both sides, so it has no difference. Leave such pairs out, or give both one finite value."
            : null);
        return new(Array.ConvertAll(pairs.Rows, pair => Rounding.Difference<T>(pair.First, pair.Second)), pairs.Origin)
        {
            Measure = NumberReader<T>.Measure == Measure.Seconds ? Measure.Seconds : Measure.Plain,
            Operands = pairs.Rows.Average(pair => double.IsFinite(pair.First) ? Math.Abs(pair.First) : 0),
            HasNonFinite = pairs.HasNonFinite,
        };
    }

    /// <summary>A row that was dropped from one side is dropped from both.</summary>
    public static (Dataset<T> First, Dataset<T> Second) SharedRows<T>((Dataset<T> First, Dataset<T> Second) sides)
    {
        (Dataset<T> left, Dataset<T> right) = sides;
        Check.SameLength(
            right.Origin.OriginalCount, right.Origin.Argument, left.Origin.OriginalCount, left.Origin.Argument);
        if (left.Origin.Kept is null && right.Origin.Kept is null)
        {
            return (left, right);
        }

        static IEnumerable<int> Kept(RowOrigin origin) => origin.Kept ?? Enumerable.Range(0, origin.OriginalCount);
        int[] kept = [.. Kept(left.Origin).Intersect(Kept(right.Origin))];
        Check.That(kept.Length, kept.Length >= 2, "at least 2; give more data", "The number of rows finite in both");
        Dataset<T> Shared(Dataset<T> side) => side with
        {
            Rows = [.. side.Rows.Where((_, row) => Array.BinarySearch(kept, side.Origin.PositionOf(row)) >= 0)],
            Origin = side.Origin with { Kept = kept },
        };
        return (Shared(left), Shared(right));
    }

    /// <summary>Refuses rows of (actual, predicted) that are not about the same cases.</summary>
    public static void RequireSameActual<T>(Dataset<T> first, Dataset<T> second)
    {
        for (int row = 0; row < first.Rows.Length; row++)
        {
            if (first.Rows[row] is ITuple one && second.Rows[row] is ITuple other && !Equals(one[0], other[0]))
            {
                int position = first.Origin.PositionOf(row);
                throw new ArgumentException(
                    Invariant($"second[{position}] has the actual value {other[0]}, but first has {one[0]} there. ")
                    + "Each row is (actual, predicted), and both models must be scored on the same rows in the same "
                    + "order. For different rows, use Bootstrap.Compare.",
                    nameof(second));
            }
        }
    }
}
