namespace BootstrapStats;

/// <summary>A line of a file that became neither the header nor a row.</summary>
public sealed class SkippedLine
{
    internal SkippedLine(int number, SkipReason reason, string text) => (Number, Reason, Text) = (number, reason, text);

    /// <summary>The line, counted from 1.</summary>
    public int Number { get; }

    /// <summary>Why it was left out.</summary>
    public SkipReason Reason { get; }

    /// <summary>The line as it was written.</summary>
    public string Text { get; }

    /// <summary>Such as "Line 1 (Title): Sales by city".</summary>
    public override string ToString() => Invariant($"Line {Number} ({Reason}): {Text}");
}

/// <summary>Why <see cref="CsvFile"/> left a line out.</summary>
public enum SkipReason
{
    /// <summary>It is in <see cref="CsvOptions.SkipLines"/>, or above <see cref="CsvOptions.HeaderLine"/>.</summary>
    Requested,

    /// <summary>It holds nothing but spaces and separators.</summary>
    Empty,

    /// <summary>It is a title or a note above the header, a <c>sep=</c> line or a Markdown fence.</summary>
    Title,

    /// <summary>It repeats the header, as when files were joined end to end.</summary>
    RepeatedHeader,
}
