// The tests compile this file too, and have annotations off.
#nullable enable

namespace BootstrapStats.Benchmarks.Audit;

/// <summary>What the default interval, and the named methods beside it, made of one sample.</summary>
/// <param name="Interval">The default.</param>
/// <param name="Named">The limits of each of <see cref="Methods"/>, or NaN where it is refused.</param>
/// <param name="Replicates">The least and the greatest.</param>
/// <param name="Missed">Whether the truth was left out, or in a cell of tests rejected.</param>
/// <param name="Disagreed">Whether the test and the interval came to different verdicts.</param>
/// <param name="Codes">Those of the warnings.</param>
internal sealed record Outcome(
    IntervalSummary Interval, (double Lower, double Upper)[] Named, (double Least, double Greatest) Replicates,
    bool Missed, bool Disagreed, WarningCode[] Codes)
{
    private const double Alpha = 0.05;

    /// <summary>The defaults that need no replicates, and so are as long as the data makes them.</summary>
    private static readonly string[] Analytic = ["beta", "order statistics"];

    public static IntervalMethod[] Methods { get; } =
        [IntervalMethod.Percentile, IntervalMethod.BCa, IntervalMethod.ExpandedBCa];

    public (double Lower, double Upper) Limits => (Interval.Lower, Interval.Upper);

    public double Width => Interval.Upper - Interval.Lower;

    /// <summary>A median of tied values may rightly be a point, and then the percentile interval is one too.</summary>
    public bool IsPoint => Width == 0 && Named[0].Upper > Named[0].Lower;

    public bool IsLongForNoReason =>
        Named[2].Upper > Named[2].Lower && Width > 3 * (Named[2].Upper - Named[2].Lower) && !SaysWhyLong;

    /// <summary>Every default has reasons, so only one that is about its length counts.</summary>
    private bool SaysWhyLong => Interval.Method.EndsWith("widened", StringComparison.Ordinal)
        || Analytic.Any(name => Interval.Method.StartsWith(name, StringComparison.Ordinal))
        || (double.IsInfinity(Width) && Codes.Intersect([WarningCode.UnboundedInterval, WarningCode.Separation]).Any());

    /// <summary>Null if the sample is refused.</summary>
    public static Outcome? Of(Cell cell, int sample) => Unless(() =>
    {
        BootstrapResult result = cell.Run(sample);
        ConfidenceInterval interval = result.Interval();

        // A test refused where an interval was given is a disagreement, and must not hide that interval's miss.
        TestResult? test = Unless(() => result.Test(cell.Truth));
        bool missed = !interval.Contains(cell.Truth), rejected = test?.PValue <= Alpha;
        bool isTest = cell.Kind == CellKind.Test;
        (double, double)[] named = [.. Methods.Select(method => Unless(() => result.Interval(method)))
            .Select(own => (own?.Lower ?? double.NaN, own?.Upper ?? double.NaN))];
        return isTest && test is null ? null : new Outcome(
            interval.Summary(), named, (result.Replicates.Min(), result.Replicates.Max()), isTest ? rejected : missed,
            test is null || rejected != missed,
            [.. (isTest ? test!.Warnings : interval.Warnings).Select(warning => warning.Code).Distinct()]);
    });

    /// <summary>
    /// Gneiting and Raftery's (2007): the width, plus 2/α times the distance by which the truth is missed.
    /// </summary>
    public static double Score((double Lower, double Upper) limits, double truth) =>
        limits.Upper - limits.Lower + 2 / Alpha * Math.Max(0, Math.Max(limits.Lower - truth, truth - limits.Upper));

    private static T? Unless<T>(Func<T?> call) where T : class
    {
        try
        {
            return call();
        }
        catch (Exception refusal) when (refusal is ArgumentException or InvalidOperationException)
        {
            return null;
        }
    }
}
