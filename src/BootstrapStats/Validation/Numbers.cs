using System.Collections;
using System.Globalization;
using System.Numerics;

namespace BootstrapStats;

/// <summary>Moves between the caller's numeric types and the doubles that built-in statistics work on.</summary>
internal static class Numbers
{
    public static IEnumerable<double> AsDoubles<T>(IEnumerable<T> data, [CallerArgumentExpression(nameof(data))] string name = "")
        where T : INumberBase<T> =>
        typeof(T) == typeof(double) ? (IEnumerable<double>)Check.NotNull(data, name) : Check.NotNull(data, name).Select(double.CreateChecked);

    public static IEnumerable<(double, double)> AsDoubles<TFirst, TSecond>(
        IEnumerable<(TFirst, TSecond)> data, [CallerArgumentExpression(nameof(data))] string name = "")
        where TFirst : INumberBase<TFirst>
        where TSecond : INumberBase<TSecond> =>
        Check.NotNull(data, name) as IEnumerable<(double, double)>
        ?? data.Select(pair => AsDoubles(pair));

    public static (double, double) AsDoubles<TFirst, TSecond>((TFirst, TSecond) pair)
        where TFirst : INumberBase<TFirst>
        where TSecond : INumberBase<TSecond> =>
        (double.CreateChecked(pair.Item1), double.CreateChecked(pair.Item2));

    /// <summary>For columns whose types differ. A null counts as NaN.</summary>
    public static IEnumerable<double> Unbox(IEnumerable values, string name) => values as IEnumerable<double> ?? Check.NotNull(values, name).Cast<object?>().Select((value, row) =>
        value is null ? double.NaN
        : Convert.GetTypeCode(value) is TypeCode.Boolean or (>= TypeCode.SByte and <= TypeCode.Decimal) ? Convert.ToDouble(value, CultureInfo.InvariantCulture)
        : throw new ArgumentException(Invariant($"{name}[{row}] is a {value.GetType().Name}, but numbers are needed. Turn categories into 0/1 columns."), name));

    /// <summary>The identity, a conversion to or from double, or null where there is none.</summary>
    public static Func<TFrom, TTo>? Converter<TFrom, TTo>() =>
        typeof(TFrom) == typeof(TTo)
            ? (Func<TFrom, TTo>)(object)new Func<TFrom, TFrom>(static x => x)
            : Via<int, TFrom, TTo>() ?? Via<long, TFrom, TTo>() ?? Via<float, TFrom, TTo>() ?? Via<decimal, TFrom, TTo>();

    /// <summary>A test for rows that hold no NaN or infinity, or null for a type that we cannot look into.</summary>
    public static Predicate<T>? FiniteTest<T>() =>
        typeof(T).IsValueType
            ? As<double, T>(double.IsFinite)
                ?? As<float, T>(float.IsFinite)
                ?? As<Half, T>(Half.IsFinite)
                ?? As<double?, T>(static x => double.IsFinite(x ?? 0))
                ?? As<(double, double), T>(static x => double.IsFinite(x.Item1) && double.IsFinite(x.Item2))
                ?? As<(float, float), T>(static x => float.IsFinite(x.Item1) && float.IsFinite(x.Item2))
                ?? As<(int, double), T>(static x => double.IsFinite(x.Item2))
                ?? As<(double, int), T>(static x => double.IsFinite(x.Item1))
                ?? As<(double, double, double), T>(static x => double.IsFinite(x.Item1) && double.IsFinite(x.Item2) && double.IsFinite(x.Item3))
            : As<double[], T>(static x => Elementwise.IndexOfNonFinite(x) < 0);

    private static Predicate<T>? As<TKnown, T>(Predicate<TKnown> test) => typeof(T) == typeof(TKnown) ? (Predicate<T>)(object)test : null;

    private static Func<TFrom, TTo>? Via<TNumber, TFrom, TTo>() where TNumber : INumberBase<TNumber> =>
        new Func<TNumber, double>(double.CreateChecked) as Func<TFrom, TTo> ?? new Func<double, TNumber>(TNumber.CreateChecked) as Func<TFrom, TTo>;
}
