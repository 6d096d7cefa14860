using System.Collections.Concurrent;

namespace BootstrapStats;

/// <summary>
/// The power of the default test, as a normal score, by lift and size. Small arms are drawn and tested at just the size
/// asked for, since the power of rare events and far quantiles moves in jumps. For large ones the standard error is scaled.
/// </summary>
/// <param name="pilot">Draws the arms.</param>
/// <param name="level">That of the interval which must leave out no effect.</param>
/// <param name="samples">The number of trials at each size.</param>
/// <param name="options">Resolved options.</param>
internal sealed class PowerCurve(Pilot pilot, double level, int samples, BootstrapOptions options)
{
    public const int MostUnits = 1 << 30;

    private readonly ConcurrentDictionary<(int Units, double Lift), double[]> limits = new();
    private readonly double critical = Gaussian.Quantile((1 + level) / 2);

    public double ScoreAt(double lift, int units) =>
        units <= pilot.LargestTried ? ByTrials(lift, units) : ByNormalLaw(lift, units);

    /// <summary>A size that just reaches a score, or null if none does.</summary>
    public int? UnitsFor(double lift, double score)
    {
        int units = Bisection.First(2, MostUnits + 1, size => ByNormalLaw(lift, size) >= score);
        return units > MostUnits ? null : units > pilot.LargestTried ? units : UnitsByTrials(lift, score, units);
    }

    /// <summary>The lift that reaches a score, or null if none up to the greatest does.</summary>
    public double? LiftFor(int units, double score, double greatest)
    {
        // A share needs new trials for each lift, so it is bracketed from a good guess and then interpolated.
        const double Step = 1.1, Least = 1e-12;
        double guess = Math.Exp((critical + score) * UnitError(units) * Math.Sqrt(2.0 / units)) - 1;
        double high = Math.Min(Math.Max(guess, Least), greatest);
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

    private static double Score(double power) =>
        Math.Clamp(Gaussian.Quantile(Math.Min(1, power)), -Gaussian.Far, Gaussian.Far);

    /// <summary>
    /// Each size costs its own trials, so it steps as the normal law suggests, and stops when it is close.
    /// </summary>
    private int? UnitsByTrials(double lift, double score, int units)
    {
        const double Close = 0.05, Narrow = 1.03;
        for (double fails = 1, reaches = double.PositiveInfinity; fails < MostUnits;)
        {
            double own = ScoreAt(lift, units);
            (fails, reaches) = own < score ? (units, reaches) : (fails, (double)units);
            if (reaches <= Math.Max(fails + 1, Narrow * fails) || (own >= score && own < score + Close))
                return (int)reaches;
            double factor = Math.Pow((critical + score + Close / 2) / Math.Max(0.1, critical + own), 2);
            double next = units * Math.Clamp(factor, 0.5, 2);
            next = next > fails && next < reaches ? next : Math.Sqrt(fails * Math.Min(reaches, 2 * fails));
            units = (int)Math.Clamp(Math.Round(next), fails + 1, Math.Min(reaches - 1, MostUnits));
        }

        return null;
    }

    private double UnitError(int units) => pilot.UnitError(1 << int.Log2(units));

    /// <summary>That of arms which vary alike, and are as easy to tell apart as under this lift.</summary>
    private double LogRatio(double lift) => Math.Log(1 + lift) * Math.Sqrt(2 / (1 + pilot.VarianceUnder(lift)));

    private double ByNormalLaw(double lift, int units)
    {
        double z = lift == 0 ? 0 : LogRatio(lift) / (UnitError(units) * Math.Sqrt(2.0 / units));
        double t = StudentT.Quantile((1 + level) / 2, (int)(2L * units - 2));
        return Score(Gaussian.Cdf(z - t) + Gaussian.Cdf(-z - t));
    }

    /// <summary>
    /// A lift that multiplies the statistic multiplies the limits of a ratio too, so one set of trials without a lift
    /// serves for all. A trial that gives no interval finds nothing.
    /// </summary>
    private double ByTrials(double lift, int units)
    {
        double none = pilot.DrawsLift ? 0 : Math.Exp(-LogRatio(lift)) - 1;
        double[] found = limits.GetOrAdd((units, pilot.DrawsLift ? lift : 0), Trials);
        int rejections =
            Enumerable.Range(0, samples).Count(trial => found[2 * trial] > none || found[2 * trial + 1] < none);
        return Score((rejections + 0.5) / (samples + 1));
    }

    private double[] Trials((int Units, double Lift) setting)
    {
        // So many replicates leave 25 beyond each limit, which costs the test little of its power.
        BootstrapOptions each = options.ForLaterPass().ForInnerRun() with
        {
            Replicates = (int)Math.Min(options.Replicates, Math.Max(1000, Math.Round(50 / (1 - level))) - 1),
        };
        return Pilot.Trials(samples, 2, options, (random, found) =>
        {
            // Each arm has its own stream, so a larger trial is a smaller one with more units and the curve is smooth.
            (long seed, ulong ofControl, ulong ofTreated) =
                (random.NextInt64(1L << 53), random.NextWord(), random.NextWord());
            Analysis control = pilot.Arm(random.StartAt(ofControl), setting.Units);
            Analysis treated = pilot.Arm(random.StartAt(ofTreated), setting.Units, setting.Lift);

            // As in an experiment, a control with no events is compared by the difference.
            bool hasLift = control.Estimates[0] > 0;
            var contrast = new ContrastAnalysis(treated, control, hasLift ? Contrast.RelativeChange : Contrast.Difference);
            (found[0], found[1]) = (double.NaN, double.NaN);
            if (hasLift || pilot.DrawsLift)
            {
                BootstrapRun run = BootstrapRun.Execute(contrast, each with { Seed = seed });
                (found[0], found[1]) = new BootstrapResult(run).Interval(level);
            }
        });
    }
}
