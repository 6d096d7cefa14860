namespace BootstrapStats;

/// <summary>
/// Elementary functions for the few numbers that decide a resample, such as a block length. The C runtime's differ between
/// systems in their last bit. These work to about 30 digits in plain arithmetic, and so give the nearest double.
/// </summary>
internal static class PortableMath
{
    private const int Terms = 24;

    private static readonly Wide Ln2 = new(0.6931471805599453, 2.3190468138462996e-17);
    private static readonly Wide Ln10 = WideLog(10);

    // For 0, NaN, infinity and negative numbers the runtime's results are exact.
    public static double Log(double x) => IsOrdinary(x) ? WideLog(x).High : Math.Log(x);

    public static double Log10(double x) => IsOrdinary(x) ? (WideLog(x) / Ln10).High : Math.Log10(x);

    /// <summary>Of a number that is not negative.</summary>
    public static double Cbrt(double x) => IsOrdinary(x) ? WideExp(WideLog(x) / 3).High : x;

    /// <summary>For a positive base.</summary>
    public static double Pow(double x, double power) =>
        IsOrdinary(x) && WideLog(x) * power is var log && Math.Abs(log.High) < Antilogarithm.Limit
            ? WideExp(log).High
            : Math.Pow(x, power);

    private static bool IsOrdinary(double x) => x > 0 && double.IsFinite(x);

    // x = m·2^e with m near 1; one step of Newton's method doubles the digits of ln m.
    private static Wide WideLog(double x)
    {
        int exponent = Math.ILogB(x);
        exponent += Math.ScaleB(x, -exponent) > 1.5 ? 1 : 0;
        double m = Math.ScaleB(x, -exponent), guess = Logarithm.Of(m);
        return Ln2 * exponent + guess + (WideExp(-guess) * m + -1);
    }

    // e^x = 2^n·e^r, with Taylor's series for e^r.
    private static Wide WideExp(Wide x)
    {
        double n = Math.Round(x.High / Ln2.High);
        Wide r = x + Ln2 * -n, sum = 1;
        for (int term = Terms; term > 0; term--)
            sum = sum * r / term + 1;
        return new(Math.ScaleB(sum.High, (int)n), Math.ScaleB(sum.Low, (int)n));
    }

    /// <summary>A number as a double and what that lacks of it (Dekker 1971).</summary>
    private readonly record struct Wide(double High, double Low)
    {
        public static implicit operator Wide(double value) => new(value, 0);

        public static Wide operator +(Wide a, Wide b) =>
            Sum(a.High, b.High) is var (high, low) ? Sum(high, low + (a.Low + b.Low)) : default;

        // A fused multiply-add is exactly rounded, so it is the same everywhere.
        public static Wide operator *(Wide a, Wide b) => Sum(
            a.High * b.High, Math.FusedMultiplyAdd(a.High, b.High, -(a.High * b.High)) + a.High * b.Low + a.Low * b.High);

        public static Wide operator /(Wide a, Wide b) => Sum(a.High / b.High, (a + b * -(a.High / b.High)).High / b.High);

        private static Wide Sum(double a, double b)
        {
            double sum = a + b, ofB = sum - a;
            return new(sum, a - (sum - ofB) + (b - ofB));
        }
    }
}
