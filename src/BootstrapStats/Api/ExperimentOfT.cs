namespace BootstrapStats;

/// <summary>
/// The rows, arms and metrics of an experiment, made by <see cref="Experiment.Of"/>. It is immutable: each method
/// returns a new one. A selected value is a number of any type, a bool or a time, and null is missing.
/// </summary>
/// <typeparam name="TRow">The type of a row.</typeparam>
/// <typeparam name="TArm">The type of an arm's label.</typeparam>
public sealed class Experiment<TRow, TArm>
{
    private readonly TRow[] rows;
    private readonly ExperimentDesign design;

    internal Experiment(TRow[] rows, ExperimentDesign design) => (this.rows, this.design) = (rows, design);

    private Arm[] Arms => design.Assignment.Arms;

    /// <summary>Says what was randomised, where that has many rows. Units are resampled whole, and counted.</summary>
    /// <param name="unit">Gives the label of a row's unit, such as its user. No unit may be in two arms.</param>
    public Experiment<TRow, TArm> WithUnits<TUnit>(Func<TRow, TUnit> unit) => new(
        rows, design with { Assignment = design.Assignment.WithUnits([.. rows.Select(Check.NotNull(unit))], nameof(unit)) });

    /// <summary>
    /// Gives the size at which the experiment is to end. Its table may then be read as often as you like, and you may stop
    /// on any reading: the intervals and p-values allow for that, and are wider the fewer units are in.
    /// </summary>
    /// <param name="units">Those of all the arms together. Choose it before the start, and do not change it.</param>
    public Experiment<TRow, TArm> WithPlannedUnits(long units)
    {
        Check.That(
            units, units >= 2 * Arms.Length, Invariant($"at least {2 * Arms.Length}: it counts the units of all the arms"));
        return new(rows, design with { PlannedUnits = units });
    }

    /// <summary>Adds rows for each segment, such as each country, and a test of whether their effects differ.</summary>
    /// <param name="segment">
    /// Gives the label of a row's segment, of which there are at most 100. It must be the same for all the rows of a unit,
    /// and be something that the treatment cannot have changed.
    /// </param>
    /// <exception cref="InvalidOperationException">The experiment has segments already.</exception>
    public Experiment<TRow, TArm> By<TSegment>(Func<TRow, TSegment> segment) => design.Segmentation is null
        ? new(rows, design with
        {
            Segmentation = Segmentation.Of<TSegment>([.. rows.Select(Check.NotNull(segment))], nameof(segment)),
        })
        : throw new InvalidOperationException(
            "The experiment has segments already. To cross two, select a tuple: By(row => (row.Country, row.Device)).");

    /// <summary>Gives the planned split, so that a sample ratio mismatch is warned of.</summary>
    /// <param name="shares">Every arm with its share of the units, on any scale: 0.9 and 0.1, or 90 and 10.</param>
    public Experiment<TRow, TArm> WithSplit(params IEnumerable<(TArm Arm, double Share)> shares)
    {
        string NameOf(TArm label) => LabelText.AsIn(Arms.Select(arm => arm.Name), Arm.NameOf(label));
        (string Name, double Share)[] own = [.. Check.NotNull(shares).Select(part => (NameOf(part.Arm), part.Share))];
        foreach ((string name, double share) in own)
            Check.That(share, share > 0 && double.IsFinite(share), "positive and finite", $"The share of '{name}'");
        if (own.Select(part => part.Name).Concat(Arms.Select(arm => arm.Name))
            .FirstOrDefault(name => own.Count(part => part.Name == name) != 1) is { } faulty)
        {
            throw new ArgumentException(
                $"shares lacks the arm '{faulty}', or has it twice. Give each arm one share.", nameof(shares));
        }

        return new(rows, design with { Split = own });
    }

    /// <inheritdoc cref="WithSplit(IEnumerable{ValueTuple{TArm, double}})"/>
    public Experiment<TRow, TArm> WithSplit(params (TArm Arm, double Share)[] shares) => WithSplit(shares.AsEnumerable());

    /// <summary>Adds the mean of a value over the rows; of a bool, the share that is true.</summary>
    /// <param name="name">The name of the metric.</param>
    /// <param name="value">Gives the value of a row.</param>
    public Experiment<TRow, TArm> Mean<TValue>(string name, Func<TRow, TValue> value) =>
        With(new MeanMetric(name, Read(value), NumberReader<TValue>.Measure, null, Averaged.Rows));

    /// <summary>Adds a mean whose noise is reduced by a covariate (CUPED).</summary>
    /// <param name="name">The name of the metric.</param>
    /// <param name="value">Gives the value of a row.</param>
    /// <param name="covariate">
    /// Gives what the treatment cannot have moved, such as the value before the experiment.
    /// </param>
    public Experiment<TRow, TArm> Mean<TValue, TCovariate>(
        string name, Func<TRow, TValue> value, Func<TRow, TCovariate> covariate) =>
        With(new MeanMetric(name, Read(value), NumberReader<TValue>.Measure, ReadCovariate(covariate), Averaged.Rows));

    /// <summary>Adds the mean over the units of each one's total, such as revenue per user.</summary>
    /// <param name="name">The name of the metric.</param>
    /// <param name="value">Gives what a row adds to its unit's total.</param>
    public Experiment<TRow, TArm> TotalPerUnit<TValue>(string name, Func<TRow, TValue> value) =>
        With(new MeanMetric(name, Read(value), NumberReader<TValue>.Measure, null, Averaged.UnitTotals));

    /// <summary>Adds a total per unit whose noise is reduced by a covariate (CUPED).</summary>
    /// <param name="name">The name of the metric.</param>
    /// <param name="value">Gives what a row adds to its unit's total.</param>
    /// <param name="covariate">Gives the unit's value from before the experiment; it is averaged over rows.</param>
    public Experiment<TRow, TArm> TotalPerUnit<TValue, TCovariate>(
        string name, Func<TRow, TValue> value, Func<TRow, TCovariate> covariate) =>
        With(new MeanMetric(
            name, Read(value), NumberReader<TValue>.Measure, ReadCovariate(covariate), Averaged.UnitTotals));

    /// <summary>Adds the share of the units that have any row with an event, such as the users who bought.</summary>
    /// <param name="name">The name of the metric.</param>
    /// <param name="isEvent">Says whether a row counts.</param>
    public Experiment<TRow, TArm> Share(string name, Func<TRow, bool> isEvent) =>
        With(new MeanMetric(name, Read(isEvent), Measure.Events, null, Averaged.UnitEvents));

    /// <summary>
    /// Caps the values of the metric that was added last, so that a few huge ones cannot drown an effect. The cap is a
    /// quantile of the positive values of all the arms together. After <c>TotalPerUnit</c> the values are the units' totals.
    /// </summary>
    /// <param name="quantile">Strictly between 0 and 1, such as 0.99. Choose it before you look.</param>
    /// <exception cref="InvalidOperationException">
    /// The last metric is not from <c>Mean</c> or <c>TotalPerUnit</c>.
    /// </exception>
    public Experiment<TRow, TArm> CappedAt(double quantile) =>
        design.Metrics is [.. var others, MeanMetric { Over: not Averaged.UnitEvents } last]
            ? new(rows, design with { Metrics = [.. others, last with { CapQuantile = Check.Level(quantile) }] })
            : throw new InvalidOperationException(
                "CappedAt changes the metric before it, which must come from Mean or TotalPerUnit. Call it after one.");

    /// <summary>Adds the sum of one value over the sum of another, such as revenue per order.</summary>
    /// <param name="name">The name of the metric.</param>
    /// <param name="numerator">Gives what a row adds above the line.</param>
    /// <param name="denominator">Gives what it adds below.</param>
    public Experiment<TRow, TArm> Ratio<TNumerator, TDenominator>(
        string name, Func<TRow, TNumerator> numerator, Func<TRow, TDenominator> denominator) =>
        With(new StatisticMetric<(double, double)>(
            name, [.. Read(numerator).Zip(Read(denominator))], Measure.Plain, Statistic.RatioOfSums.Estimator));

    /// <summary>Adds any statistic of a value, such as a quantile.</summary>
    /// <param name="name">The name of the metric.</param>
    /// <param name="value">Gives the value of a row.</param>
    /// <param name="statistic">What to compute from each arm. It must not grow with the number of rows.</param>
    public Experiment<TRow, TArm> Metric<TValue>(string name, Func<TRow, TValue> value, Statistic<double> statistic) =>
        With(new StatisticMetric<double>(name, Read(value), NumberReader<TValue>.Measure, EstimatorOf(statistic)));

    /// <summary>Adds any statistic of whole rows, such as one from <c>Statistic.OfMeans</c>.</summary>
    /// <param name="name">The name of the metric.</param>
    /// <param name="statistic">What to compute from each arm. It must not grow with the number of rows.</param>
    public Experiment<TRow, TArm> Metric(string name, Statistic<TRow> statistic) =>
        With(new StatisticMetric<TRow>(name, rows, Measure.Plain, EstimatorOf(statistic)));

    /// <summary>Compares each arm with the control, on each metric.</summary>
    /// <param name="adjustment">How the p-values allow for the number of rows in the table.</param>
    /// <param name="contrast">How an arm is compared with the control; by default its lift.</param>
    /// <param name="level">The confidence level of each interval, strictly between 0 and 1.</param>
    /// <param name="options">The seed, the number of replicates, and so on.</param>
    public ExperimentResult Run(
        PValueAdjustment adjustment = PValueAdjustment.None, Contrast contrast = Contrast.RelativeChange,
        double level = 0.95, BootstrapOptions? options = null)
    {
        int count = design.Metrics.Length;
        Check.That(count, count > 0, "at least 1; add one with Mean, Ratio or Metric", "The number of metrics");
        options = BootstrapOptions.Resolve(options).WithoutHook();
        using Cancellation.Scope watch = options.Watch();
        return ExperimentRun.Execute(
            design, Check.Defined(adjustment), Check.Defined(contrast), Check.Level(level), options);
    }

    /// <summary>The arms and the metrics.</summary>
    public override string ToString() =>
        $"Experiment of {string.Join(", ", Arms[..^1].Select(arm => arm.Name))} against "
        + $"{Arms[^1].Name}, not yet run. Metrics: {string.Join(", ", design.Metrics.Select(metric => metric.Name))}";

    private static Estimator<T> EstimatorOf<T>(Statistic<T> statistic) => Check.NotNull(statistic).IsTotal
        ? throw new ArgumentException(
            $"statistic is a {statistic.Name}, which is larger in a larger arm whatever the treatment does. "
            + "Use Mean or TotalPerUnit.",
            nameof(statistic))
        : statistic.Estimator;

    private Experiment<TRow, TArm> With(Metric metric)
    {
        ComponentNames.Read(design.Metrics.Append(metric).Select(own => own.Name), "name");
        return new(rows, design with { Metrics = [.. design.Metrics, metric] });
    }

    private double[] Read<TValue>(Func<TRow, TValue> value, [CallerArgumentExpression(nameof(value))] string name = "") =>
        [.. Numbers.AsDoubles(rows.Select(Check.NotNull(value, name)), name)];

    private double[] ReadCovariate<TValue>(Func<TRow, TValue> covariate)
    {
        double[] values = Read(covariate);
        int bad = Elementwise.IndexOfNonFinite(values);
        return bad < 0 ? values : throw new ArgumentException(
            Invariant($"covariate is {values[bad]} for rows[{bad}] (null counts as NaN), but every row needs one. ")
            + "Give units with no history a fixed value, as in row => row.Before ?? 0.",
            nameof(covariate));
    }
}
