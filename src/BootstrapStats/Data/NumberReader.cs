using System.Collections;
using System.Diagnostics.CodeAnalysis;
using System.Globalization;
using System.Numerics;
using System.Reflection;

namespace BootstrapStats;

/// <summary>What the numbers of a sample stand for.</summary>
internal enum Measure
{
    Plain,

    /// <summary>Events and failures, so that zeros alone are no amounts.</summary>
    Events,
    Seconds,

    /// <summary>Pairs whose first number is in seconds.</summary>
    TimedPairs,
}

/// <summary>Numbers that were made from booleans or times, and remember it.</summary>
internal abstract class Measured(Measure measure)
{
    private Measure Measure => measure;

    public static Measure Of(object data) => data is Measured known ? known.Measure : Measure.Plain;
}

/// <inheritdoc cref="Measured"/>
internal sealed class Measured<T>(IEnumerable<T> values, Measure measure) : Measured(measure), IEnumerable<T>
{
    public IEnumerator<T> GetEnumerator() => values.GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
}

/// <summary>Reads a number of any type, a boolean as 0 or 1, a time as seconds, and null as NaN.</summary>
internal static class NumberReader<T>
{
    private static readonly Type Plain = Nullable.GetUnderlyingType(typeof(T)) ?? typeof(T);

    private static readonly Func<T, double>? Reader =
        Number<double>() ?? Number<int>() ?? Number<long>() ?? Number<float>() ?? Number<decimal>()
        ?? Via<bool>(static flag => flag ? 1 : 0) ?? Via<TimeSpan>(static time => time.TotalSeconds)
        ?? Number<byte>() ?? Number<sbyte>() ?? Number<short>() ?? Number<ushort>() ?? Number<uint>() ?? Number<ulong>()
        ?? Number<Half>() ?? Number<BigInteger>() ?? OtherNumber();

    public static Measure Measure =>
        Plain == typeof(bool) ? Measure.Events : Plain == typeof(TimeSpan) ? Measure.Seconds : Measure.Plain;

    public static Func<T, double> For(string argument) => Reader ?? throw new ArgumentException(
        $"{argument} holds {Plain.Name}, but the statistic takes numbers, booleans or times. "
        + "Select a number from each row, as in Bootstrap.Run(rows, row => row.Value, statistic).",
        argument);

    private static Func<T, double>? Number<TNumber>() where TNumber : struct, INumberBase<TNumber> =>
        Via<TNumber>(double.CreateChecked);

    private static Func<T, double>? Via<TValue>(Func<TValue, double> read) where TValue : struct =>
        read as Func<T, double>
        ?? new Func<TValue?, double>(value => value is { } known ? read(known) : double.NaN) as Func<T, double>;

    /// <summary>A type of the caller's own converts itself. Compiled ahead of time, it goes by its text.</summary>
    [UnconditionalSuppressMessage("Trimming", "IL2060", Justification = "CreateChecked is used above.")]
    [UnconditionalSuppressMessage("Trimming", "IL2080", Justification = "Without the interface it goes by its text.")]
    private static Func<T, double>? OtherNumber()
    {
        if (!RuntimeFeature.IsDynamicCodeSupported)
        {
            return !Plain.IsAssignableTo(typeof(IUtf8SpanFormattable)) ? null : value => double.Parse(
                string.Create(CultureInfo.InvariantCulture, $"{value}"), CultureInfo.InvariantCulture);
        }

        if (!Plain.GetInterfaces()
            .Any(own => own.IsGenericType && own.GetGenericTypeDefinition() == typeof(INumberBase<>)))
        {
            return null;
        }

        MethodInfo convert = typeof(double).GetMethod(nameof(double.CreateChecked))!.MakeGenericMethod(Plain);
        return Plain == typeof(T)
            ? convert.CreateDelegate<Func<T, double>>()
            : value => value is null ? double.NaN : (double)convert.Invoke(null, [value])!;
    }
}
