namespace BootstrapStats;

/// <summary>
/// Plans an experiment of two equal arms from pilot data: how many units it needs, and what it can find. A lift of 0.05
/// makes the statistic 5% larger; for a share, it makes an event 5% more likely.
/// </summary>
/// <remarks>
/// Small experiments are simulated when they are first asked about, which takes seconds. The power is then good to
/// about 0.02, if the pilot is like the data to come.
/// </remarks>
public sealed partial class PowerStudy : Reportable
{
    private const double GreatestLift = 1000;

    private static readonly double[] PrintedLifts = [0.01, 0.02, 0.05, 0.1, 0.2], PrintedPowers = [0.8, 0.9];

    private readonly BootstrapResult pilot;
    private readonly PowerCurve curve;
    private readonly ValueRange lifts;

    private PowerStudy(BootstrapResult pilot, Analysis known, PowerCurve curve, ValueRange range, double level)
    {
        (this.pilot, this.curve, Level) = (pilot, curve, level);
        lifts = new(Math.Max(0, range.Least / Estimate) - 1, Math.Min(GreatestLift, range.Greatest / Estimate - 1));
        Warnings = [.. PilotWarnings.Of(pilot, known)];
    }

    /// <summary>The statistic of the pilot, which stands for the control.</summary>
    public double Estimate => pilot.Estimate;

    /// <summary>An experiment finds a lift if its interval at this level leaves out zero.</summary>
    public double Level { get; }

    /// <inheritdoc cref="ResamplingResult.Seed"/>
    public long Seed => pilot.Seed;

    /// <summary>Doubts about the pilot, and so about every answer.</summary>
    public ImmutableArray<BootstrapWarning> Warnings { get; }

    /// <summary>The number of units that <b>each arm</b> needs. With clusters, a unit is a cluster.</summary>
    /// <param name="lift">The true relative change, such as 0.05 or −0.05. It must not be 0.</param>
    /// <param name="power">The chance of finding it, above 1 − <see cref="Level"/> and below 1.</param>
    /// <exception cref="ArgumentOutOfRangeException">It would take over 2³⁰ units in each arm.</exception>
    public int UnitsFor(double lift, double power = 0.8)
    {
        Check.That(lift, CheckLift(lift) != 0, "other than 0, since no experiment can find that; for 5%, pass 0.05");
        double score = ScoreOf(power);
        return pilot.Read(() => curve.UnitsFor(lift, score)) ?? throw new ArgumentOutOfRangeException(
            nameof(lift), Invariant(
                $"lift is {lift}, which would take over {PowerCurve.MostUnits:N0} units in each arm to find with a power of "
                + $"{power}. Plan for a larger lift, or use a steadier metric."));
    }

    /// <summary>The chance that an experiment finds a lift.</summary>
    /// <param name="lift">The true relative change, such as 0.05 or −0.05.</param>
    /// <param name="unitsPerArm">From 2 to 2³⁰. With clusters, a unit is a cluster.</param>
    public double PowerAt(double lift, long unitsPerArm) =>
        Gaussian.Cdf(pilot.Read(() => curve.ScoreAt(CheckLift(lift), CheckUnits(unitsPerArm))));

    /// <summary>The least increase that an experiment finds with a given chance: the minimum detectable effect.</summary>
    /// <param name="unitsPerArm">From 2 to 2³⁰. With clusters, a unit is a cluster.</param>
    /// <param name="power">The chance of finding it, above 1 − <see cref="Level"/> and below 1.</param>
    /// <exception cref="ArgumentOutOfRangeException">No possible lift has that power with so few units.</exception>
    public double LeastLift(long unitsPerArm, double power = 0.8)
    {
        (int units, double score) = (CheckUnits(unitsPerArm), ScoreOf(power));
        return pilot.Read(() => curve.LiftFor(units, score, lifts.Greatest)) ?? throw new ArgumentOutOfRangeException(
            nameof(unitsPerArm), Invariant(
                $"unitsPerArm is {unitsPerArm}, too few to find even a lift of {lifts.Greatest:G3} with a power of {power}. "
                + $"Plan for more units, or a lower power."));
    }

    /// <summary>The table of the units that some usual lifts need, as plain data, with its warnings, for JSON.</summary>
    public TableSummary Summary() => SummaryOfTable();

    internal override Report ToReport(NumberStyle style)
    {
        TableCell Units(double lift, double power) =>
            lifts.Contains(lift) && power > 1 - Level && curve.UnitsFor(lift, Gaussian.Quantile(power)) is { } units
                ? TableCell.Count(style, units)
                : "none";
        ReportRow Row(double lift) => new([
            TableCell.Of(lift, style.Percent(lift)) with { Unit = Unit.Percent },
            .. PrintedPowers.Select(power => Units(lift, power))]);
        string estimate =
            new ColumnStyle(style, [Estimate], [10 * pilot.StandardError], pilot.Run.Analysis.Unit).Cell(Estimate).Text;
        return new(
            $"Units for each arm, at {style.Percent(Level)}: {pilot.Name} {estimate} in the pilot, "
            + pilot.Run.Analysis.Description + Invariant($", seed {Seed}"),
            ["Lift", .. PrintedPowers.Select(power => $"{style.Percent(power)} power")],
            pilot.Read(() => Array.ConvertAll(PrintedLifts, Row)), Warnings)
        { Seed = Seed, Values = [("Estimate", Estimate), ("Level", Level)] };
    }

    private static int CheckUnits(long unitsPerArm) => (int)Check.That(
        unitsPerArm, unitsPerArm is >= 2 and <= PowerCurve.MostUnits, Invariant($"from 2 to {PowerCurve.MostUnits:N0}"));

    private double CheckLift(double lift) => Check.That(lift, lift > -1 && lifts.Contains(lift), Invariant(
        $"above {lifts.Least:G3} and at most {lifts.Greatest:G3}, which is what '{pilot.Name}' allows; for 5%, pass 0.05"));

    private double ScoreOf(double power) => Gaussian.Quantile(Check.That(
        power, power > 1 - Level + 1e-12 && power < 1,
        Invariant($"below 1, and above the {1 - Level:G3} that chance alone gives; for 80%, pass 0.8")));
}
