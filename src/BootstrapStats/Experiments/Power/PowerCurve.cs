using System.Collections.Concurrent;

namespace BootstrapStats;

/// <summary>
/// The power of the default test, as a normal score, by lift and size. It is found at sizes that are powers of two, and
/// is linear in √n between them. Small arms are drawn and tested; for large ones the standard error is scaled.
/// </summary>
/// <param name="pilot">Draws the arms.</param>
/// <param name="level">That of the interval which must leave out no effect.</param>
/// <param name="samples">The number of trials at each size.</param>
/// <param name="options">Resolved options.</param>
internal sealed class PowerCurve(Pilot pilot, double level, int samples, BootstrapOptions options)
{
    public const int MostUnits = 1 << 30;

    private readonly ConcurrentDictionary<(int Units, double Lift), double[]> limits = new();

    public double ScoreAt(double lift, int units)
    {
        int below = 1 << int.Log2(units);
        return below == units ? OnGrid(lift, units) : Between(lift, units, below, 2 * below);
    }

    /// <summary>The size that reaches a score, or null if none does.</summary>
    public int? UnitsFor(double lift, double score)
    {
        double guess = Math.Pow(Needed(score, 1 << 10) / Math.Log(1 + lift), 2);
        int above = 1 << (int)Math.Clamp(Math.Ceiling(Math.Log2(guess)), 1, int.Log2(MostUnits));
        while (above > 2 && OnGrid(lift, above / 2) >= score)
            above /= 2;
        for (; OnGrid(lift, above) < score; above *= 2)
        {
            if (above == MostUnits)
                return null;
        }

        return Bisection.First(above / 2 + 1, above, units => ScoreAt(lift, units) >= score);
    }

    /// <summary>The lift that reaches a score, or null if none up to the greatest does.</summary>
    public double? LiftFor(int units, double score, double greatest)
    {
        // A share needs new trials for each lift, so it is bracketed from a good guess and then interpolated.
        const double Step = 1.2, Least = 1e-12;
        double high = Math.Clamp(Math.Exp(Needed(score, units) / Math.Sqrt(units)) - 1, Math.Min(Least, greatest), greatest);
        while (high > Least && ScoreAt(high / Step, units) >= score)
            high /= Step;
        double low = high / Step;
        for (; ScoreAt(high, units) < score; (low, high) = (high, Math.Min(high * Step, greatest)))
        {
            if (high == greatest)
                return null;
        }

        (double from, double to) = (ScoreAt(low, units), ScoreAt(high, units));
        return from < score ? low + (high - low) * (score - from) / (to - from) : low;
    }

    /// <summary>
    /// The default interval changes its method at some sizes, and the power then jumps. So a gap is halved for as long as
    /// the power does not rise across it as the normal law's does.
    /// </summary>
    private double Between(double lift, int units, int below, int above)
    {
        const double Jump = 0.3, Settled = 2, Narrow = 1.05;
        (double from, double to, int middle) = (OnGrid(lift, below), OnGrid(lift, above), below + (above - below) / 2);
        double smooth = from + Score(ByNormalLaw(lift, above)) - Score(ByNormalLaw(lift, below));
        if (above > Narrow * below && Math.Abs(Math.Min(to, Settled) - Math.Min(smooth, Settled)) > Jump)
        {
            return units == middle ? OnGrid(lift, units)
                : units < middle ? Between(lift, units, below, middle) : Between(lift, units, middle, above);
        }

        return from + (to - from) * (Math.Sqrt(units) - Math.Sqrt(below)) / (Math.Sqrt(above) - Math.Sqrt(below));
    }

    private static double Score(double power) => Math.Clamp(Gaussian.Quantile(power), -Gaussian.Far, Gaussian.Far);

    /// <summary>By the normal law, the log of the ratio that is found with this score, times √n.</summary>
    private double Needed(double score, int units) =>
        (Gaussian.Quantile((1 + level) / 2) + score) * Math.Sqrt(2) * UnitError(units);

    private double UnitError(int units) => pilot.UnitError(1 << int.Log2(units));

    /// <summary>That of arms which vary alike, and are as easy to tell apart as under this lift.</summary>
    private double LogRatio(double lift) => Math.Log(1 + lift) * Math.Sqrt(2 / (1 + pilot.VarianceUnder(lift)));

    private double OnGrid(double lift, int units) =>
        Score(units <= pilot.LargestTried ? ByTrials(lift, units) : ByNormalLaw(lift, units));

    private double ByNormalLaw(double lift, int units)
    {
        double z = lift == 0 ? 0 : LogRatio(lift) / (UnitError(units) * Math.Sqrt(2.0 / units));
        double critical = StudentT.Quantile((1 + level) / 2, (int)(2L * units - 2));
        return Math.Min(1, Gaussian.Cdf(z - critical) + Gaussian.Cdf(-z - critical));
    }

    /// <summary>
    /// A lift that multiplies the statistic multiplies the limits of a ratio too, so one set of trials without a lift
    /// serves for all. A trial that gives no interval finds nothing.
    /// </summary>
    private double ByTrials(double lift, int units)
    {
        double none = pilot.DrawsLift ? 0 : Math.Exp(-LogRatio(lift));
        double[] found = limits.GetOrAdd((units, pilot.DrawsLift ? lift : 0), Trials);
        int rejections = Enumerable.Range(0, samples).Count(trial => found[2 * trial] > none || found[2 * trial + 1] < none);
        return (rejections + 0.5) / (samples + 1);
    }

    private double[] Trials((int Units, double Lift) setting)
    {
        // Fifty replicates beyond the limits cost the test less than a hundredth of its power.
        BootstrapOptions each = options.ForLaterPass().ForInnerRun() with
        {
            Replicates = (int)Math.Min(options.Replicates, Math.Max(1000, Math.Round(50 / (1 - level))) - 1),
        };
        return Pilot.Trials(samples, 2, setting.Units, options, (random, found) =>
        {
            Analysis control = pilot.Arm(random, setting.Units), treated = pilot.Arm(random, setting.Units, setting.Lift);
            var contrast = new ContrastAnalysis(treated, control, pilot.DrawsLift ? Contrast.Difference : Contrast.Ratio);
            (found[0], found[1]) = (double.NaN, double.NaN);
            if (pilot.DrawsLift || control.Estimates[0] > 0)
            {
                (found[0], found[1]) = new BootstrapResult(
                    BootstrapRun.Execute(contrast, each with { Seed = random.NextInt64(1L << 53) })).Interval(level);
            }
        });
    }
}
