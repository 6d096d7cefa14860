using System.Collections;
using System.Globalization;
using System.Numerics;

namespace BootstrapStats;

/// <summary>Moves between the caller's numeric types and the doubles that built-in statistics work on.</summary>
internal static class Numbers
{
    public static IEnumerable<double> AsDoubles<T>(
        IEnumerable<T> data, [CallerArgumentExpression(nameof(data))] string name = "")
    {
        if (typeof(T) == typeof(double))
            return (IEnumerable<double>)Check.NotNull(data, name);
        IEnumerable<double> numbers = Check.NotNull(data, name).Select(NumberReader<T>.For(name));
        return NumberReader<T>.Measure == Measure.Plain
            ? numbers
            : new Measured<double>(numbers, NumberReader<T>.Measure);
    }

    public static IEnumerable<(double, double)> AsDoubles<TFirst, TSecond>(
        IEnumerable<(TFirst, TSecond)> data, [CallerArgumentExpression(nameof(data))] string name = "") =>
        Check.NotNull(data, name) as IEnumerable<(double, double)>
        ?? Timed(data.Select(PairReader<TFirst, TSecond>(name)), typeof(TFirst));

    public static Func<(TFirst, TSecond), (double, double)> PairReader<TFirst, TSecond>(string name)
    {
        (Func<TFirst, double> first, Func<TSecond, double> second) =
            (NumberReader<TFirst>.For(name), NumberReader<TSecond>.For(name));
        return pair => (first(pair.Item1), second(pair.Item2));
    }

    /// <summary>The rows as a statistic takes them: as they are, as numbers, or as pairs of numbers.</summary>
    public static IEnumerable<TRow> As<T, TRow>(IEnumerable<T> data, string name)
    {
        (double, double) Pair(T row) => row is ITuple { Length: 2 } pair
            ? (Unboxed(pair[0], name), Unboxed(pair[1], name))
            : throw new ArgumentException(
            $"{name} gives {typeof(T).Name}, but the statistic takes pairs. Select a tuple of two.", name);
        return data as IEnumerable<TRow>
            ?? (typeof(TRow) == typeof(double) ? (IEnumerable<TRow>)AsDoubles(data, name)
                : typeof(TRow) == typeof((double, double))
                    ? (IEnumerable<TRow>)Timed(data.Select(Pair), typeof(T).GenericTypeArguments.FirstOrDefault())
                : throw new ArgumentException(
                    $"{name} gives {typeof(T).Name}, but the statistic takes {typeof(TRow).Name}. Select that type.",
                    name));
    }

    /// <summary>For columns whose types differ. A null counts as NaN.</summary>
    public static IEnumerable<double> Unbox(IEnumerable values, string name) =>
        values as IEnumerable<double> ?? Check.NotNull(values, name).Cast<object?>().Select((value, row) =>
            value is null ? double.NaN
            : value is TimeSpan time ? time.TotalSeconds
            : Convert.GetTypeCode(value) is TypeCode.Boolean or (>= TypeCode.SByte and <= TypeCode.Decimal)
                ? Convert.ToDouble(value, CultureInfo.InvariantCulture)
            : throw new ArgumentException(
                Invariant(
                    $"{name}[{row}] is a {value.GetType().Name}, but numbers are needed. "
                    + $"Convert it, or declare it a category with Factor.Of."), name));

    private static IEnumerable<(double, double)> Timed(IEnumerable<(double, double)> pairs, Type? first) =>
        first == typeof(TimeSpan) || first == typeof(TimeSpan?)
            ? new Measured<(double, double)>(pairs, Measure.TimedPairs)
            : pairs;

    private static double Unboxed(object? value, string name) =>
        Unbox(new[] { value }, name).First();

    /// <summary>The identity, a conversion to or from double, or null where there is none.</summary>
    public static Func<TFrom, TTo>? Converter<TFrom, TTo>() =>
        typeof(TFrom) == typeof(TTo)
            ? (Func<TFrom, TTo>)(object)new Func<TFrom, TFrom>(static x => x)
            : Via<int, TFrom, TTo>()
                ?? Via<long, TFrom, TTo>() ?? Via<float, TFrom, TTo>() ?? Via<decimal, TFrom, TTo>();

    /// <summary>The same for a test, in which a float is the decimal number that it was written as.</summary>
    public static IEnumerable<double> AsWritten<T>(
        IEnumerable<T> data, [CallerArgumentExpression(nameof(data))] string name = "") =>
        typeof(T) == typeof(float)
            ? ((IEnumerable<float>)Check.NotNull(data, name)).Select(Rounding.AsWritten)
            : AsDoubles(data, name);

    /// <summary>
    /// Applies a function to each floating-point number of a row, for the types that we can look into.
    /// </summary>
    public static Func<T, Func<double, double>, T>? Mapper<T>() =>
        new Func<double, Func<double, double>, double>((x, map) => map(x)) as Func<T, Func<double, double>, T>
        ?? new Func<float, Func<double, double>, float>((x, map) => (float)map(x)) as Func<T, Func<double, double>, T>
        ?? new Func<(double, double), Func<double, double>, (double, double)>((x, map) => (map(x.Item1), map(x.Item2)))
            as Func<T, Func<double, double>, T>;

    /// <summary>
    /// The rows as numbers, with true as 1, or null if they are not numbers. It may be the same array.
    /// </summary>
    public static double[]? Of<T>(T[] rows) =>
        rows as double[] ?? (rows is bool[] flags ? Array.ConvertAll(flags, flag => flag ? 1.0 : 0)
            : Converter<T, double>() is { } convert ? [.. rows.Select(convert)] : null);

    /// <summary>
    /// For a look at data whose infinite values count by their rank: each becomes a finite one beyond all the others.
    /// It may be the same array.
    /// </summary>
    public static double[] WithStandIns(double[] values)
    {
        if (Elementwise.IndexOfNonFinite(values) < 0)
            return values;
        double far = Math.Min(2 * Descriptives.FiniteMagnitude(values) is > 0 and var size ? size : 1, double.MaxValue);
        return Array.ConvertAll(values, value => Math.Clamp(value, -far, far));
    }

    /// <summary>The first members of some pairs and the second, each <see cref="WithStandIns"/>.</summary>
    public static double[][] Margins((double, double)[] pairs) =>
    [
        WithStandIns(Array.ConvertAll(pairs, pair => pair.Item1)),
        WithStandIns(Array.ConvertAll(pairs, pair => pair.Item2)),
    ];

    /// <summary>Each series of numbers in some rows, or null for a type that we cannot look into.</summary>
    public static IEnumerable<double[]>? Series<T>(T[] rows) => rows switch
    {
        _ when Converter<T, double>() is { } number => [WithStandIns([.. rows.Select(number)])],
        (double, double)[] pairs => Margins(pairs),
        double[][] arrays => Enumerable.Range(0, arrays.Min(row => row?.Length ?? 0))
            .Select(column => Array.ConvertAll(arrays, row => row[column])),
        _ => null,
    };

    /// <summary>The reverse of <see cref="Of"/>.</summary>
    public static T[] AsRows<T>(double[] numbers) => typeof(T) == typeof(bool)
        ? (T[])(object)Array.ConvertAll(numbers, number => number != 0)
        : [.. numbers.Select(Converter<double, T>()!)];

    /// <summary>The rows as pairs of numbers, or null. It may be the same array.</summary>
    public static (double, double)[]? Pairs<T>(T[] rows) =>
        rows as (double, double)[] ?? Pairs<int, int>(rows) ?? Pairs<bool, bool>(rows) ?? Pairs<bool, double>(rows);

    /// <summary>A test for rows that hold no NaN or infinity, or null for a type that we cannot look into.</summary>
    public static Predicate<T>? FiniteTest<T>(NonFiniteRows except = NonFiniteRows.Refused)
    {
        bool Passes(double x) => double.IsFinite(x)
            || except.HasFlag(double.IsNaN(x) ? NonFiniteRows.NaNIsKept : NonFiniteRows.InfinityIsRanked);
        return typeof(T).IsValueType
            ? Known<double, T>(Passes)
                ?? Known<float, T>(x => Passes(x))
                ?? Known<Half, T>(x => Passes((double)x))
                ?? Known<double?, T>(x => Passes(x ?? 0))
                ?? Known<(double, double), T>(x => Passes(x.Item1) && Passes(x.Item2))
                ?? Known<(float, float), T>(x => Passes(x.Item1) && Passes(x.Item2))
                ?? Known<(int, double), T>(x => Passes(x.Item2))
                ?? Known<(bool, double), T>(x => Passes(x.Item2))
                ?? Known<(double, int), T>(x => Passes(x.Item1))
                ?? Known<(double, double, double), T>(x => Passes(x.Item1) && Passes(x.Item2) && Passes(x.Item3))
            : Known<double[], T>(x => Elementwise.IndexOfNonFinite(x) < 0 || Array.TrueForAll(x, Passes));
    }

    private static (double, double)[]? Pairs<TFirst, TSecond>(Array rows) =>
        (rows as (TFirst, TSecond)[])?.Select(PairReader<TFirst, TSecond>(nameof(rows))).ToArray();

    private static Predicate<T>? Known<TKnown, T>(Predicate<TKnown> test) =>
        typeof(T) == typeof(TKnown) ? (Predicate<T>)(object)test : null;

    private static Func<TFrom, TTo>? Via<TNumber, TFrom, TTo>() where TNumber : INumberBase<TNumber> =>
        new Func<TNumber, double>(double.CreateChecked) as Func<TFrom, TTo>
        ?? new Func<double, TNumber>(TNumber.CreateChecked) as Func<TFrom, TTo>;
}
