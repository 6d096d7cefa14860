// The tests compile this file too, and have annotations off.
#nullable enable

namespace BootstrapStats.Benchmarks.Audit;

/// <summary>How the defaults did on one cell. Refused samples are left out of every other rate.</summary>
/// <remarks>
/// Doubted is the share with a warning on finite limits. An infinite limit always has one, to explain it.
/// </remarks>
internal sealed record Measurement(
    Cell Cell, int Samples, double Refused, double Coverage, double Silent, double Warned,
    double Doubted, WarningCode? CommonestWarning, double MedianWidth, double Disagreed)
{
    public static Measurement Of(Cell cell, int samples)
    {
        var all = new Outcome?[samples];
        // More threads than cores would only take turns.
        Parallel.For(
            0, samples, new() { MaxDegreeOfParallelism = Environment.ProcessorCount },
            sample => all[sample] = Try(cell, sample));

        Outcome[] answered = [.. all.OfType<Outcome>()];
        double Rate(Func<Outcome, bool> holds) => (double)answered.Count(holds) / answered.Length;
        return new(
            cell, samples, 1 - (double)answered.Length / samples, Rate(o => !o.Missed),
            Rate(o => o.Missed && o.Codes.Length == 0), Rate(o => o.Codes.Length > 0),
            Rate(o => o.Codes.Length > 0 && double.IsFinite(o.Width)),
            answered.SelectMany(o => o.Codes).CountBy(code => code).OrderByDescending(count => count.Value)
                .Select(count => (WarningCode?)count.Key).FirstOrDefault(),
            // An order statistic, since interpolating between infinite widths gives NaN.
            answered.Select(o => o.Width).Order().ElementAtOrDefault(answered.Length / 2), Rate(o => o.Disagreed));
    }

    private static Outcome? Try(Cell cell, int sample)
    {
        try
        {
            BootstrapResult result = cell.Run(sample);
            ConfidenceInterval interval = result.Interval();
            TestResult? test = TryTest(result, cell.Truth);
            bool missed = !interval.Contains(cell.Truth), rejected = test?.PValue <= 0.05;
            bool disagreed = test is null || rejected != missed;
            if (cell.Kind != CellKind.Test)
                return new(missed, Codes(interval.Warnings), interval.Width, disagreed);
            return test is null ? null : new(rejected, Codes(test.Warnings), interval.Width, disagreed);
        }
        catch (Exception error) when (IsRefusal(error))
        {
            return null;
        }
    }

    // A test refused where an interval was given is a disagreement, and must not hide that interval's miss.
    private static TestResult? TryTest(BootstrapResult result, double truth)
    {
        try
        {
            return result.Test(truth);
        }
        catch (Exception error) when (IsRefusal(error))
        {
            return null;
        }
    }

    private static bool IsRefusal(Exception error) => error is ArgumentException or InvalidOperationException;

    private static WarningCode[] Codes(IEnumerable<BootstrapWarning> warnings) =>
        [.. warnings.Select(warning => warning.Code).Distinct()];

    private sealed record Outcome(bool Missed, WarningCode[] Codes, double Width, bool Disagreed);
}
