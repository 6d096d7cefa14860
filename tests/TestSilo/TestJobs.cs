namespace BootstrapStats.Tests;

internal static class TestJobs
{
    public static readonly TimeSpan CallTimeout = TimeSpan.FromSeconds(3);

    /// <summary>On a silo it announces each plan that it makes, which is once for each time that the rows arrive.</summary>
    public static readonly BootstrapJob<double, BootstrapResult> Slow = BootstrapJob.Create("slow", (double[] rows, BootstrapOptions options) =>
    {
        Console.WriteLine("planned");
        return Bootstrap.Plan(rows, x => Average(x, 10), options: options);
    });

    public static readonly BootstrapJob<double, BootstrapResult> VerySlow = BootstrapJob.Create("very slow", Statistic.Of<double>(x => Average(x, x.Distinct().Count() < x.Length ? 4500 : 0)));

    public static readonly BootstrapJob<double, BootstrapResult> Failing = BootstrapJob.Create("failing", Statistic.Of<double>(x => x[0] == x[1] ? throw new FormatException("a tie") : x[0]));

    public static readonly BootstrapJob<(double X, double Y), VectorResult> Regression = BootstrapJob.Create("regression", ((double X, double Y)[] rows, BootstrapOptions options) =>
        Bootstrap.Plan(LinearModel.Fit(rows.Select(row => row.Y), [("x", rows.Select(row => row.X))]), Resampler.Pairs, options));

    private static double Average(double[] values, int milliseconds)
    {
        Thread.Sleep(milliseconds);
        return values.Average();
    }
}
