using System.Globalization;
using System.Text.RegularExpressions;

namespace BootstrapStats;

/// <summary>Reads a column of dates. Times with an offset become UTC, and the rest stay as written.</summary>
internal static partial class CsvDates
{
    private static readonly string[] Clear =
    [
        "yyyy-M-d", "yyyy/M/d", "yyyy.M.d", "d MMM yyyy", "d MMMM yyyy", "d-MMM-yyyy", "d-MMM-yy", "MMM d, yyyy",
        "MMMM d, yyyy", "MMM d yyyy", "ddMMMyyyy",
    ];

    private static readonly string[] DayFirst =
        WithTimes([.. Clear, "d/M/yyyy", "d-M-yyyy", "d.M.yyyy", "d/M/yy", "dd.MM.yy"]);

    private static readonly string[] MonthFirst = WithTimes([.. Clear, "M/d/yyyy", "M-d-yyyy", "M/d/yy"]);
    private static readonly string[] ShortYearFirst = WithTimes(["yy/MM/dd"]);

    public static bool IsDate(string cell)
    {
        (int day, int month) = (0, 0);
        return (Parse(cell, DayFirst, ref day) ?? Parse(cell, MonthFirst, ref month)) is not null;
    }

    public static DateTime?[]? Read(CsvCells cells, CsvOptions options)
    {
        bool? dayFirst = options.DayFirst;
        DateTime?[]? byDay = Read(cells, DayFirst, out int notByDay);
        if (byDay is not null && dayFirst == true)
            return byDay;
        DateTime?[]? byMonth = Read(cells, MonthFirst, out int notByMonth);
        if (byDay is null && byMonth is null)
        {
            int last = Math.Max(notByDay, notByMonth);
            return !AreMostlyDates(cells) ? null : throw cells.Fault(
                last, "which is not a date like those around it. Correct it, set "
                + $"{options.Skipping([cells.Line(last)])} if it is a total or a note, {cells.OrText}");
        }

        if (dayFirst is { } order)
        {
            return (order ? byDay : byMonth) ?? throw cells.Fault(
                order ? notByDay : notByMonth, $"but CsvOptions.DayFirst is {order}. Correct one of them.");
        }

        DateTime?[] dates = (byDay ?? byMonth)!;
        DateTime?[]? rival = byDay is null ? null : byMonth ?? Read(cells, ShortYearFirst, out _);
        int row = rival is null ? dates.Length : dates.AsSpan().CommonPrefixLength(rival);
        return row == dates.Length ? dates : throw cells.Fault(
            row, Invariant($"which may be {dates[row]:d MMMM yyyy} or {rival![row]:d MMMM yyyy}. ")
            + "Set CsvOptions.DayFirst = true or CsvOptions.DayFirst = false, or write the dates as 2024-01-31.");
    }

    private static bool AreMostlyDates(CsvCells cells)
    {
        (int seen, int dates) = (0, 0);
        for (CsvCells.Cursor cell = cells.Start(); seen < 100 && cell.Next(); seen++)
            dates += IsDate(cell.Text.ToString()) ? 1 : 0;
        return dates > 0.75 * seen;
    }

    private static DateTime?[]? Read(CsvCells cells, string[] formats, out int badRow)
    {
        DateTime?[]? dates = null;
        int format = 0;
        for (CsvCells.Cursor cell = cells.Start(); cell.Next();)
        {
            if (Parse(cell.Text, formats, ref format) is not { } date)
            {
                badRow = cell.Row;
                return null;
            }

            (dates ??= new DateTime?[cells.Count])[cell.Row] = date;
        }

        badRow = -1;
        return dates;
    }

    // Starts with the format of the cell above, which nearly always fits.
    private static DateTime? Parse(ReadOnlySpan<char> cell, string[] formats, ref int format)
    {
        if (cell.Length > 18 && Rfc3339().IsMatch(cell))
            return Timestamp(cell);
        if (cell.Length is < 6 or > 50 || !cell.ContainsAnyInRange('0', '9'))
            return null;

        // A date that starts with its month has a space, so names like sample12 need not try every format.
        if (!char.IsAsciiDigit(cell[0]) && !cell.ContainsAny(' ', '\u00A0', '\u202F'))
            return null;
        for (int tried = 0; tried < formats.Length; tried++, format = (format + 1) % formats.Length)
        {
            if (DateTime.TryParseExact(
                cell, formats[format], CultureInfo.InvariantCulture, DateTimeStyles.AdjustToUniversal, out var date))
            {
                return date;
            }
        }

        return null;
    }

    // A DateTime has no leap seconds, so one becomes the last tick of its minute. It keeps seven decimals.
    private static DateTime? Timestamp(ReadOnlySpan<char> cell)
    {
        static long Whole(ReadOnlySpan<char> digits) => long.Parse(digits, CultureInfo.InvariantCulture);
        static long Clock(ReadOnlySpan<char> time) =>
            (60 * Whole(time[..2]) + Whole(time[3..5])) * TimeSpan.TicksPerMinute;

        if (!DateOnly.TryParseExact(cell[..10], "O", CultureInfo.InvariantCulture, DateTimeStyles.None, out var day))
            return null;
        ReadOnlySpan<char> zone = cell[19..].TrimStart(".0123456789"), fraction = cell[19..^zone.Length].TrimStart('.');
        long ticks = Whole(cell[17..19]);
        for (int digit = 0; digit < 7; digit++)
            ticks = 10 * ticks + (digit < fraction.Length ? fraction[digit] - '0' : 0);
        ticks = day.DayNumber * TimeSpan.TicksPerDay + Clock(cell[11..]) + Math.Min(ticks, TimeSpan.TicksPerMinute - 1)
            - (zone.Length > 1 ? (zone[0] == '-' ? -1 : 1) * Clock(zone[1..]) : 0);
        return ticks < 0 || ticks > DateTime.MaxValue.Ticks ? null
            : new DateTime(ticks, zone.IsEmpty ? DateTimeKind.Unspecified : DateTimeKind.Utc);
    }

    [GeneratedRegex(
        @"^[0-9]{4}-[0-9]{2}-[0-9]{2}[Tt ]([01][0-9]|2[0-3]):[0-5][0-9]:([0-5][0-9]|60)(\.[0-9]+)?"
        + "([Zz]|[-+]([01][0-9]|2[0-3]):[0-5][0-9])?$",
        RegexOptions.ExplicitCapture)]
    private static partial Regex Rfc3339();

    private static string[] WithTimes(string[] dates)
    {
        string[] times =
        [
            "", "'T'H:mm:ss.FFFFFFFK", " H:mm:ss.FFFFFFFK", "'T'H:mmK", " H:mm", " h:mm:ss tt", " h:mm tt",
            " H:mm:ss.FFFFFFF 'UTC'", " H:mm:ss.FFFFFFFzz", " H:mm:ss.FFFFFFF zzz",
        ];
        return [.. dates.SelectMany(date => times.Select(time => date + time))];
    }
}
