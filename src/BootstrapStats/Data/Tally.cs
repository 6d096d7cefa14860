using System.Numerics;

namespace BootstrapStats;

/// <summary>
/// Counted numbers, and the ways to make a tally. The cost of a resample follows the number of distinct values at most,
/// so it suits data that is large or heavily tied, and data that exists only as counts.
/// </summary>
/// <example>
/// <code>
/// Tally newPage = Tally.Binary(events: 1_130, trials: 20_000), oldPage = Tally.Binary(1_010, 20_000);
/// Console.WriteLine(Bootstrap.Compare(newPage, oldPage, Statistic.Mean));
/// </code>
/// </example>
public sealed class Tally : Tally<double>
{
    private const int FractionBits = 52;

    private Tally(Counted<double> data) : base(data)
    {
    }

    /// <summary>For binned data, how far a row may lie from its value, as a share of that value. Otherwise 0.</summary>
    public double RelativeError => Data.RelativeError;

    /// <summary>Counts numbers. A sequence is read once, in memory that grows with its distinct values.</summary>
    /// <param name="values">At least one, and none NaN. Only a statistic of ranks can use an infinite one.</param>
    public static Tally Of(IEnumerable<double> values) => new(
        values is Tally counted ? counted.Data
        : values is double[] { Length: > 0 } array && Elementwise.IndexOfNonFinite(array) < 0 ? Counting.Of(array)
        : Count(WithoutNaN(values)) with { Measure = Measured.Of(values) });

    /// <inheritdoc cref="Of(IEnumerable{double})"/>
    public static Tally Of<T>(IEnumerable<T> values) => Of(Numbers.AsDoubles(values));

    /// <summary>Counts pairs of numbers, such as the clicks and views of each user.</summary>
    /// <param name="values">At least one, and none NaN. Only a statistic of ranks can use an infinite one.</param>
    public static Tally<(double, double)> Of<TFirst, TSecond>(IEnumerable<(TFirst, TSecond)> values) =>
        new(Count(WithoutNaN(Numbers.AsDoubles(values))));

    /// <summary>Makes a tally from a histogram, or from the rows of a GROUP BY.</summary>
    /// <param name="values">
    /// Finite, in any order. The counts of equal ones are added, and those with a count of 0 are left out.
    /// </param>
    /// <param name="counts">One for each value, none negative. Their sum is above 0 and below 2^53.</param>
    public static Tally FromCounts(IEnumerable<double> values, IEnumerable<long> counts) => new(Count(values, counts));

    /// <inheritdoc cref="FromCounts(IEnumerable{double}, IEnumerable{long})"/>
    public static Tally FromCounts<T, TCount>(IEnumerable<T> values, IEnumerable<TCount> counts) where TCount
        : IBinaryInteger<TCount> =>
        new(Count(Numbers.AsDoubles(values), counts));

    /// <summary>Makes a tally of pairs from their counts, such as the cells of a confusion matrix.</summary>
    /// <inheritdoc cref="FromCounts(IEnumerable{double}, IEnumerable{long})"/>
    public static Tally<(double, double)> FromCounts<TFirst, TSecond, TCount>(
        IEnumerable<(TFirst, TSecond)> values, IEnumerable<TCount> counts) where TCount : IBinaryInteger<TCount> =>
        new(Count(Numbers.AsDoubles(values), counts));

    /// <summary>Trials that are 1 for an event and else 0, so that their mean is the share of events.</summary>
    /// <param name="events">From 0 to the number of trials.</param>
    /// <param name="trials">At least 1, and below 2^53.</param>
    public static Tally Binary(long events, long trials)
    {
        Check.That(trials, trials is >= 1 and <= Counting.MaxTotal, "at least 1 and below 2^53");
        Check.That(events, events >= 0 && events <= trials,
            Invariant($"from 0 to the {trials} trials; events come first"));
        return new(Counting.OfEntries<double>([(0, trials - events), (1, events)]) with { Measure = Measure.Events });
    }

    /// <summary>
    /// Counts a stream in one pass and bounded memory, in bins that widen with their distance from zero. Intervals and
    /// tests allow for their width.
    /// </summary>
    /// <param name="values">At least one, and none NaN. They may be zero, negative or infinite.</param>
    /// <param name="relativeError">
    /// How far a value may be moved, as a share of itself: from 0.000001 to 0.25. Each doubling of the values takes at
    /// most 1/relativeError bins.
    /// </param>
    public static Tally Binned(IEnumerable<double> values, double relativeError = 0.01)
    {
        // A bin is the numbers that share an exponent and the leading bits of their fraction. Its middle stands for it.
        int dropped = FractionBits + 1 + Math.ILogB(CheckError(relativeError));
        double Middle(double value) => Math.Abs(value) < 1e-300 || double.IsInfinity(value) ? value
            : BitConverter.Int64BitsToDouble(
                (BitConverter.DoubleToInt64Bits(RoundingTies.Outermost(value)) >> dropped << dropped)
                | (1L << (dropped - 1)));
        double error = Math.ScaleB(1, Math.ILogB(relativeError));
        if (values is not Tally { Data: var old })
        {
            Counted<double> bins = Count(WithoutNaN(values).Select(Middle));
            return new(bins with { Measure = Measured.Of(values), RelativeError = error });
        }

        // Rows that were binned before move twice.
        return new(Counting.OfEntries(old.Values.Select(Middle).Zip(old.Counts)) with
        {
            Measure = old.Measure,
            RelativeError = old.Values.All(value => Middle(value) == value)
                ? Math.Max(error, old.RelativeError)
                : error + old.RelativeError * (1 + error),
        });
    }

    /// <inheritdoc cref="Binned(IEnumerable{double}, double)"/>
    public static Tally Binned<T>(IEnumerable<T> values, double relativeError = 0.01) =>
        Binned(Numbers.AsDoubles(values), relativeError);

    /// <summary>
    /// Makes a tally from bins that were counted elsewhere, as by an HdrHistogram or on another machine. Intervals and
    /// tests allow for their width.
    /// </summary>
    /// <param name="values">The value that stands for each bin.</param>
    /// <param name="counts">One for each bin.</param>
    /// <param name="relativeError">How far a row may lie from its bin's value, as a share of that value.</param>
    public static Tally Binned<T, TCount>(
        IEnumerable<T> values, IEnumerable<TCount> counts, double relativeError) where TCount : IBinaryInteger<TCount>
    {
        Check.That(relativeError, relativeError is >= 0 and <= 1, "from 0 to 1; for 1%, pass 0.01");
        return new(Count(Numbers.AsDoubles(values), counts) with { RelativeError = relativeError });
    }

    /// <summary>A new tally with the counts of this one and of <paramref name="other"/> added.</summary>
    public override Tally Merge(Tally<double> other) => new(MergedWith(other));

    private static double CheckError(double relativeError) =>
        Check.That(relativeError, relativeError is >= 1e-6 and <= 0.25, "from 0.000001 to 0.25; for 1%, pass 0.01");

    private static Counted<T> Count<T>(IEnumerable<T> values) => Counting.OfSequence(values)
        ?? throw new ArgumentException("values is empty, but a tally needs rows. Give at least one.", nameof(values));

    private static Counted<T> Count<T, TCount>(IEnumerable<T> values, IEnumerable<TCount> counts)
        where TCount : IBinaryInteger<TCount>
    {
        (T[] rows, TCount[] given) = ([.. WithoutNaN(values)], [.. Check.NotNull(counts)]);
        Check.SameLength(given.Length, nameof(counts), rows.Length, nameof(values));
        double total = 0;
        for (int i = 0; i < given.Length; i++)
        {
            total += double.CreateSaturating(given[i]);
            if (TCount.IsNegative(given[i]) || total > Counting.MaxTotal)
            {
                throw new ArgumentException(
                    Invariant($"counts[{i}] is {given[i]}, but counts cannot be negative and must add up to less than ")
                    + "2^53. Check for an overflow, or for values passed as counts.",
                    nameof(counts));
            }
        }

        return total > 0
            ? Counting.OfEntries(rows.Zip(given.Select(double.CreateChecked)))
            : throw new ArgumentException(
            "counts add up to 0, so the tally is empty. Give at least one row.", nameof(counts));
    }

    /// <summary>Checks each row as it goes by, and makes −0 the same as 0.</summary>
    private static IEnumerable<T> WithoutNaN<T>(IEnumerable<T> values)
    {
        (Predicate<T> hasRank, Func<T, Func<double, double>, T> map) =
            (Numbers.FiniteTest<T>(NonFiniteRows.InfinityIsRanked)!, Numbers.Mapper<T>()!);
        long position = -1;
        return Check.NotNull(values).Select(value => ++position >= 0 && hasRank(value)
            ? map(value, static number => number + 0.0)
            : throw new ArgumentException(
                Invariant($"values[{position}] is {value}, but a missing value cannot be counted. Filter such rows out."),
                nameof(values)));
    }
}
