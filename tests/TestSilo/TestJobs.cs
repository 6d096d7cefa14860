namespace BootstrapStats.Tests;

internal static class TestJobs
{
    public static readonly TimeSpan CallTimeout = TimeSpan.FromSeconds(3);

    /// <summary>
    /// On a silo it announces each plan that it makes, which is once for each time that the rows arrive.
    /// </summary>
    public static readonly BootstrapJob<double, BootstrapResult> Slow = BootstrapJob.Create(
        "slow", (double[] rows, BootstrapOptions options) =>
        {
            Console.WriteLine("planned");
            return Bootstrap.Plan(rows, x => Average(x, 10), options: options);
        });

    /// <summary>The first resample in each process takes longer than a call may.</summary>
    public static readonly BootstrapJob<double, BootstrapResult> VerySlow = BootstrapJob.Create(
        "very slow", Statistic.Of<double>(x =>
            Average(x, x.Distinct().Count() < x.Length && !Interlocked.Exchange(ref hasStalled, true) ? 4500 : 0)));

    public static readonly BootstrapJob<double, BootstrapResult> Failing = BootstrapJob.Create(
        "failing", Statistic.Of<double>(x => x[0] == x[1] ? throw new FormatException("a tie") : x[0]));

    public static readonly BootstrapJob<(double X, double Y), VectorResult> Regression =
        BootstrapJob.Create("regression", ((double X, double Y)[] rows, BootstrapOptions options) =>
            Bootstrap.Plan(
                LinearModel.Fit(rows.Select(row => row.Y), [("x", rows.Select(row => row.X))]), Resampler.Pairs,
                options));

    public static readonly BootstrapJob<(bool Treated, double Value), BootstrapResult> TwoArms =
        BootstrapJob.Create("two arms", ((bool Treated, double Value)[] rows, BootstrapOptions options) =>
            Bootstrap.Plan(o => Bootstrap.Compare(Arm(rows, true), Arm(rows, false), Statistic.Mean, o), options));

    public static readonly BootstrapJob<(bool Treated, double Value), TestResult> TwoArmsTest =
        BootstrapJob.Create("two arms, test", ((bool Treated, double Value)[] rows, BootstrapOptions options) =>
            Bootstrap.Plan(
                o => PermutationTest.Independent(Arm(rows, true), Arm(rows, false), Statistic.Mean, options: o),
                options));

    private static bool hasStalled;

    public static double[] Arm((bool Treated, double Value)[] rows, bool treated) =>
        [.. rows.Where(row => row.Treated == treated).Select(row => row.Value)];

    private static double Average(double[] values, int milliseconds)
    {
        Thread.Sleep(milliseconds);
        return values.Average();
    }
}
