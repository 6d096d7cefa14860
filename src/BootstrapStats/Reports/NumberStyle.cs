using System.Globalization;

namespace BootstrapStats;

/// <summary>How the numbers of a report are written: in the caller's format and culture, or the defaults.</summary>
internal readonly struct NumberStyle(string? format, IFormatProvider? provider)
{
    private const int Digits = 6;

    public IFormatProvider? Provider => provider;

    /// <summary>A comma, unless the culture writes decimals with one.</summary>
    public string ListSeparator => NumberFormatInfo.GetInstance(provider).NumberDecimalSeparator == "," ? ";" : ",";

    /// <summary>Whether Monte Carlo errors decide the digits, and so are worth computing.</summary>
    public bool Rounds => string.IsNullOrEmpty(format);

    public string Number(double value) => value.ToString(Rounds ? "G6" : format, provider);

    public string Number(double value, string ownFormat) => value.ToString(ownFormat, provider);

    /// <summary>An exact number: six digits, or more if those would not resolve the given spread.</summary>
    public string Resolving(double value, double spread) =>
        Rounds && spread > 0 && double.IsNormal(value)
            ? value.ToString(Invariant($"G{Math.Clamp(Place(value) - Place(spread) + 3, Digits, 17)}"), provider)
            : Number(value);

    /// <summary>
    /// A noisy number, down to the decimal place nearest to its error. It keeps one digit unless it may be 0.
    /// </summary>
    public string Number(double value, double error, bool mayBeZero = false)
    {
        if (!Rounds || !(error > 1e-15 * Math.Abs(value)) || !double.IsNormal(error) || !double.IsNormal(value))
            return Number(value);
        int last = (int)Math.Round(Math.Log10(error));
        last = mayBeZero ? last : Math.Min(last, Place(value));
        double unit = Math.Pow(10, last), rounded = Math.Round(value / unit) * unit + 0.0;
        return last is >= -8 and <= 8 && Math.Abs(rounded) < 1e15
            ? rounded.ToString(Invariant($"F{Math.Max(0, -last)}"), provider)
            : rounded == 0 ? Number(0)
            : double.IsInfinity(rounded) ? Number(value)
            : rounded.ToString("0." + new string('0', Math.Max(0, Place(rounded) - last)) + "E+00", provider);
    }

    public string Count(long value) => value.ToString("N0", provider);

    public string Percent(double level) => (100 * level).ToString("G15", provider) + "%";

    public string[] LimitHeaders(double level) => [$"{Percent(level)} lower", $"{Percent(level)} upper"];

    private static int Place(double value) => (int)Math.Floor(Math.Log10(Math.Abs(value)));
}
