using System.Runtime.InteropServices;

namespace BootstrapStats;

/// <summary>A statistic with each unit of the data left out in turn.</summary>
public sealed class JackknifeResult : Reportable
{
    internal JackknifeResult(
        string name, double estimate, Influence sample, IEnumerable<BootstrapWarning> warnings)
    {
        (Name, Estimate, Warnings) = (name, estimate, [.. warnings]);
        Values = ImmutableCollectionsMarshal.AsImmutableArray(sample.Values);
        (Bias, StandardError) = (sample.Bias(estimate), sample.StandardError());
        Acceleration = sample.Acceleration() is var acceleration and not double.NaN ? acceleration : 0;
    }

    /// <summary>The name of the statistic.</summary>
    public string Name { get; }

    /// <summary>The statistic on all the data.</summary>
    public double Estimate { get; }

    /// <summary>
    /// The statistic without each unit, in the order of the data; with strata, stratum by stratum. The rest of the
    /// unit's stratum makes up its weight, so a sum stays one of n rows.
    /// </summary>
    public ImmutableArray<double> Values { get; }

    /// <summary>(n − 1) times the mean of the values minus the estimate.</summary>
    public double Bias { get; }

    /// <summary>The estimate minus the bias.</summary>
    public double BiasCorrectedEstimate => Estimate - Bias;

    /// <summary>
    /// The square root of (n − 1)/n times the values' sum of squared deviations. It does not suit quantiles.
    /// </summary>
    public double StandardError { get; }

    /// <summary>The acceleration that BCa uses; 0 when the values are all equal.</summary>
    public double Acceleration { get; }

    /// <summary>Doubts about the result.</summary>
    public ImmutableArray<BootstrapWarning> Warnings { get; }

    /// <summary>The table as plain data, with its warnings, for JSON.</summary>
    public TableSummary Summary() => SummaryOfTable();

    internal override Report ToReport(NumberStyle style)
    {
        var column = new ColumnStyle(style, [Estimate], [StandardError]);
        return new(
            $"Jackknife: {style.Count(Values.Length)} units", ["", "Estimate", "Bias", "Std. error"],
            [new(Name, column.Cell(Estimate), column.Cell(Bias), column.Cell(StandardError))], Warnings);
    }
}
