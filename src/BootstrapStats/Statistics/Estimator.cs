namespace BootstrapStats;

/// <summary>A statistic, scalar or vector, as the engine sees it.</summary>
internal abstract class Estimator<T>(string name)
{
    public string Name { get; } = name;

    public virtual bool HasStandardError => false;

    /// <summary>Whether its evaluators understand a draw of weights.</summary>
    public virtual bool TakesWeights => false;

    public virtual string[] Names(int width) => [Name];

    public virtual Traits TraitsOn(T[] data) => Traits.Unknown;

    /// <summary>Refuses, before any work, data or a design that the statistic has no meaning for.</summary>
    public virtual void Validate(Dataset<T> data, Design design)
    {
    }

    /// <summary>The plain path, for one thread.</summary>
    public abstract Evaluator<T> CreateEvaluator(Design design);

    /// <summary>The fast path for this data and design, if there is one.</summary>
    public virtual FastPath? Prepare(T[] data, Design design) => null;

    public double ValueOf(T[] sample) => IsUsable(sample) ? ForIndependentRows(sample).Values(sample, Draw.Whole(sample.Length))[0] : double.NaN;

    public double StandardErrorOf(T[] sample) =>
        IsUsable(sample) && sample.Length > 1 ? ForIndependentRows(sample).StandardErrors(sample, Draw.Whole(sample.Length))[0] : double.NaN;

    private static bool IsUsable(T[] sample) => Check.NotNull(sample).Length > 0 && Dataset<T>.IndexOfNonFinite(sample) < 0;

    private Evaluator<T> ForIndependentRows(T[] sample) => CreateEvaluator(new IidDesign("iid", sample.Length));
}

/// <summary>Computes a statistic from the rows that a draw selects. The spans it returns are valid until its next call.</summary>
internal abstract class Evaluator<T>
{
    public abstract ReadOnlySpan<double> Values(T[] data, Draw draw);

    public abstract ReadOnlySpan<double> StandardErrors(T[] data, Draw draw);
}

/// <summary>An evaluator of one number.</summary>
internal abstract class ScalarEvaluator<T> : Evaluator<T>
{
    private double result;

    public sealed override ReadOnlySpan<double> Values(T[] data, Draw draw) => Hold(Value(data, draw));

    public sealed override ReadOnlySpan<double> StandardErrors(T[] data, Draw draw) => Hold(StandardError(data, draw));

    protected abstract double Value(T[] data, Draw draw);

    protected virtual double StandardError(T[] data, Draw draw) => throw new NotSupportedException();

    private ReadOnlySpan<double> Hold(double value)
    {
        result = value;
        return new(in result);
    }
}
