namespace BootstrapStats;

/// <summary>
/// One number computed from a sample. Derive from it to add a statistic of your own. Its methods run on several
/// threads at once; they may sort or overwrite the array they are given, but must not keep it.
/// </summary>
/// <remarks>
/// Without a standard error, the default interval can evaluate it 22 times as often as the run, on samples of other
/// sizes: see <see cref="Statistic.Of"/>.
/// </remarks>
/// <typeparam name="T">The type of a row.</typeparam>
public abstract class Statistic<T>
{
    /// <summary>Creates a statistic.</summary>
    /// <param name="name">The name that results print.</param>
    protected Statistic(string name) => Name = Check.Name(name);

    /// <summary>The name that results print.</summary>
    public string Name { get; }

    /// <summary>
    /// Whether <see cref="StandardError"/> is available. If it is, the default interval is studentized.
    /// </summary>
    public virtual bool HasStandardError => false;

    /// <summary>
    /// Whether it grows in proportion to the number of rows, as a sum or a count does. Its jackknife then keeps the
    /// total weight of the data, and resamplers that draw fewer rows are refused.
    /// </summary>
    public virtual bool IsTotal => false;

    internal virtual Estimator<T> Estimator => new ScalarFunctionEstimator<T>(this);

    /// <summary>The statistic of a sample, or NaN where it has none.</summary>
    /// <param name="sample">The rows.</param>
    public abstract double Evaluate(T[] sample);

    /// <summary>
    /// The standard error of the statistic, from the sample alone. The built-in ones take its rows as independent.
    /// </summary>
    /// <param name="sample">The rows.</param>
    /// <exception cref="NotSupportedException"><see cref="HasStandardError"/> is false.</exception>
    public virtual double StandardError(T[] sample) =>
        throw new NotSupportedException(
            $"The statistic '{Name}' has no standard error of its own. Bootstrap it to get one.");

    /// <summary>
    /// The same statistic, with the values that it can take. The default interval then stays within them, and so does
    /// that of a comparison. An estimate outside them is an error.
    /// </summary>
    /// <param name="least">The least value, or negative infinity.</param>
    /// <param name="greatest">The greatest value, or infinity.</param>
    public Statistic<T> WithRange(double least, double greatest) => new BuiltIn<T>(Estimator.Within(least, greatest));

    /// <summary>The name.</summary>
    public override string ToString() => Name;
}

/// <summary>A statistic of numbers. It accepts data of any numeric type, which is converted to double.</summary>
public abstract class NumericStatistic : Statistic<double>
{
    /// <inheritdoc cref="Statistic{T}(string)"/>
    protected NumericStatistic(string name) : base(name)
    {
    }

    /// <inheritdoc cref="Statistic{T}.WithRange"/>
    public new NumericStatistic WithRange(double least, double greatest) =>
        new BuiltInNumeric(Estimator.Within(least, greatest));
}

/// <summary>
/// A statistic of pairs of numbers. It accepts pairs of any numeric types, which are converted to double.
/// </summary>
public abstract class PairedStatistic : Statistic<(double, double)>
{
    /// <inheritdoc cref="Statistic{T}(string)"/>
    protected PairedStatistic(string name) : base(name)
    {
    }

    /// <inheritdoc cref="Statistic{T}.WithRange"/>
    public new PairedStatistic WithRange(double least, double greatest) =>
        new BuiltInPaired(Estimator.Within(least, greatest));
}

/// <summary>Several numbers computed together from a sample. Made by <see cref="Statistic.OfVector"/>.</summary>
/// <typeparam name="T">The type of a row.</typeparam>
public class VectorStatistic<T>
{
    internal VectorStatistic(Estimator<T> estimator) => Estimator = estimator;

    internal Estimator<T> Estimator { get; }

    /// <summary>The same statistic, with the values that every one of its components can take.</summary>
    /// <inheritdoc cref="Statistic{T}.WithRange"/>
    public VectorStatistic<T> WithRange(double least, double greatest) => new(Estimator.Within(least, greatest));

    /// <summary>The name.</summary>
    public override string ToString() => Estimator.Name;
}

/// <summary>Several statistics of numbers. It accepts data of any numeric type, which is converted to double.</summary>
public sealed class NumericVectorStatistic : VectorStatistic<double>
{
    internal NumericVectorStatistic(Estimator<double> estimator) : base(estimator)
    {
    }

    /// <inheritdoc cref="VectorStatistic{T}.WithRange"/>
    public new NumericVectorStatistic WithRange(double least, double greatest) => new(Estimator.Within(least, greatest));
}
