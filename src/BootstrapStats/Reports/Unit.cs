namespace BootstrapStats;

/// <summary>How a quantity is shown.</summary>
internal enum Unit
{
    Plain,

    /// <summary>A fraction, shown as a percentage.</summary>
    Percent,

    /// <summary>Seconds, shown in whichever unit of time suits them.</summary>
    Seconds,
}

internal static class Units
{
    /// <summary>As the summary records have it.</summary>
    public static string? Name(this Unit unit) =>
        unit == Unit.Seconds ? "seconds" : unit == Unit.Percent ? "relative change" : null;
}
