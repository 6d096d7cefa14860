using System.Globalization;

namespace BootstrapStats;

/// <summary>How the numbers of a report are written: in the caller's format and culture, or the defaults.</summary>
internal readonly struct NumberStyle(string? format, IFormatProvider? provider)
{
    /// <summary>A comma, unless the culture writes decimals with one.</summary>
    public string ListSeparator => NumberFormatInfo.GetInstance(provider).NumberDecimalSeparator == "," ? ";" : ",";

    public string Number(double value) => value.ToString(string.IsNullOrEmpty(format) ? "G6" : format, provider);

    public string Count(long value) => value.ToString("N0", provider);

    public string Percent(double level) => (100 * level).ToString("G15", provider) + "%";
}
