namespace BootstrapStats;

/// <summary>Confidence limits, with how they were made and any doubts about them.</summary>
public sealed record ConfidenceInterval : IFormattable
{
    internal ConfidenceInterval(
        double lower, double upper, double level, IntervalMethod method, ImmutableArray<BootstrapWarning> warnings) =>
        (Lower, Upper, Level, Method, Warnings) = (lower, upper, level, method, warnings);

    /// <summary>The lower limit; −∞ for an upper bound.</summary>
    public double Lower { get; internal init; }

    /// <summary>The upper limit; +∞ for a lower bound.</summary>
    public double Upper { get; internal init; }

    /// <summary>The confidence level, such as 0.95.</summary>
    public double Level { get; internal init; }

    /// <summary>The method that was used.</summary>
    public IntervalMethod Method { get; }

    /// <summary>The scale that the interval was built on, if it is not the statistic's own.</summary>
    public Transformation? Transformation { get; internal init; }

    /// <summary>z0, for the methods that use it.</summary>
    public double? BiasCorrection { get; internal init; }

    /// <summary>The acceleration a, for the methods that use it.</summary>
    public double? Acceleration { get; internal init; }

    /// <summary>Doubts about this interval and about the run behind it.</summary>
    public ImmutableArray<BootstrapWarning> Warnings { get; internal init; }

    /// <summary>
    /// The rules that made a default interval: why it has its method, and what then moved its limits at this level. An
    /// interval by a method that you named has none.
    /// </summary>
    public ImmutableArray<IntervalReason> Reasons { get; internal init; } = [];

    /// <summary>The upper limit minus the lower.</summary>
    public double Width => Upper - Lower;

    /// <summary>
    /// The standard deviation of each limit over seeds, estimated on first use. It is 0 for an infinite limit or an
    /// enumeration.
    /// </summary>
    public (double Lower, double Upper) MonteCarloError => Noise?.Value ?? default;

    internal Lazy<(double, double)>? Noise { get; init; }

    /// <summary>The width, or 0 where it is only rounding.</summary>
    internal double DistinctWidth => Rounding.IsNoSpread(Lower, Upper) ? 0 : Width;

    internal bool DeletesBlocks { get; init; }

    internal bool IsBounded { get; init; }

    private bool IsOpen => Warnings.Any(warning => warning.Code == WarningCode.UnboundedInterval);

    internal bool IsWidened { get; init; }

    internal bool IsTime { get; init; }

    internal string MethodName =>
        Method.Name + (Transformation is null ? "" : $", {Transformation.Name} scale")
        + (DeletesBlocks ? ", delete-a-block jackknife" : "") + (IsWidened || (IsBounded && IsOpen) ? ", widened"
            : IsBounded ? ", bounded" : "");

    /// <summary>Whether a value lies between the limits or on one.</summary>
    /// <param name="value">The value.</param>
    public bool Contains(double value) => Lower <= value && value <= Upper;

    /// <summary>The two limits.</summary>
    /// <param name="lower">The lower limit.</param>
    /// <param name="upper">The upper limit.</param>
    public void Deconstruct(out double lower, out double upper) => (lower, upper) = (Lower, Upper);

    /// <summary>The interval as plain data, for JSON.</summary>
    public IntervalSummary Summary() =>
        new() { Lower = Lower, Upper = Upper, Level = Level, Method = MethodName, Warnings = [.. Warnings] };

    /// <summary>Whether the limits, level, method and warnings are the same.</summary>
    /// <param name="other">Another interval.</param>
    public bool Equals(ConfidenceInterval? other) =>
        other is not null && (Lower, Upper, Level, Method).Equals((other.Lower, other.Upper, other.Level, other.Method))
        && Warnings.SequenceEqual(other.Warnings);

    /// <summary>A hash of the limits, the level and the method.</summary>
    public override int GetHashCode() => HashCode.Combine(Lower, Upper, Level, Method);

    /// <summary>The limits, level and method, in the current culture.</summary>
    public override string ToString() => ToString(null, null);

    /// <summary>The limits, level and method.</summary>
    /// <param name="format">
    /// A numeric format for the limits, or null for the digits that the Monte Carlo error supports.
    /// </param>
    /// <param name="formatProvider">The culture, or null for the current one.</param>
    public string ToString(string? format, IFormatProvider? formatProvider) =>
        ToString(new NumberStyle(format, formatProvider));

    /// <summary>For a table that has no standard errors. A 95% interval is about four of them wide.</summary>
    internal static ColumnStyle StyleOf(IReadOnlyList<ConfidenceInterval> all, NumberStyle style, Unit unit = Unit.Plain) =>
        new(style, all.SelectMany(own => new[] { own.Lower, own.Upper }), all.Select(own => own.DistinctWidth / 4), unit);

    internal string ToString(NumberStyle style) =>
        $"[{string.Join(style.ListSeparator + " ", Cells(style))}] ({style.Percent(Level)}, {MethodName})";

    private string[] Cells(NumberStyle style) =>
        IsTime && new ColumnStyle(style, [Lower, Upper], [Width], Unit.Seconds) is var times
            ? [times.Cell(Lower).Text, times.Cell(Upper).Text]
            : [Cell(style, Lower, () => MonteCarloError.Lower), Cell(style, Upper, () => MonteCarloError.Upper)];

    private string Cell(NumberStyle style, double limit, Func<double> error) =>
        style.Rounds && error() > Rounding.Of(limit) + (double.IsFinite(Width) ? Width / Rounding.Chasm : 0)
            ? style.Number(limit, error())
            : style.Resolving(limit, double.IsFinite(Width) ? Width : 0);
}
