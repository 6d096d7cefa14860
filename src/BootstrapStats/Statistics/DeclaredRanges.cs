namespace BootstrapStats;

/// <summary>The checks of a range that a caller gives a statistic.</summary>
internal static class DeclaredRanges
{
    /// <summary>A function that is meant to stop at a bound can pass it by rounding.</summary>
    private const double Slack = 1e-12;

    public static Estimator<T> Within<T>(this Estimator<T> estimator, double least, double greatest) =>
        estimator.Within(Of(least, greatest));

    public static ValueRange Of(double least, double greatest)
    {
        Check.That(least, least < double.PositiveInfinity, "a number, or negative infinity for no bound");
        Check.That(greatest, greatest > least, Invariant($"above least, {least}; infinity stands for no bound"));
        return new(least, greatest);
    }

    /// <summary>Refuses a finite estimate that the range leaves out.</summary>
    public static void Require(
        this ValueRange range, double estimate, string name, string data, string argument = "statistic")
    {
        double[] sizes = [Math.Abs(estimate), range.Greatest - range.Least];
        if (double.IsFinite(estimate) && (range.Least > range.Greatest
            || Math.Abs(range.Clamp(estimate) - estimate) > Slack * sizes.Where(double.IsFinite).Max()))
        {
            throw new ArgumentException(
                Invariant($"The statistic '{name}' is {estimate} on {data}, but WithRange says that it lies from ")
                + Invariant($"{range.Least} to {range.Greatest}. Widen the range, or check the data and the function."),
                argument);
        }
    }
}
