namespace BootstrapStats;

// Analytic errors, and what the checks of a bootstrap go by.
public sealed partial class QuantileModel
{
    private const double FewestBeyond = 5;
    private const double FewestEffectiveBeyond = 2.5;

    /// <summary>In standard errors.</summary>
    private const double LargestBias = 1;

    private readonly QuantileErrors[] analytic;

    internal override bool HasStandardErrors => true;

    internal override IEnumerable<BootstrapWarning> Warnings =>
        Quantiles.Where(quantile => Beyond(Response.Length, quantile) < FewestBeyond).Take(1).Select(quantile =>
            new BootstrapWarning(WarningCode.SmallSample, Invariant(
                $"Only about {Beyond(Response.Length, quantile):0.#} rows lie beyond the {quantile} quantile, so its "
                + $"errors and intervals may be too small. Use more data, or a quantile nearer to 0.5.")));

    internal override double[] OwnStandardErrors() => Scores(null).StandardErrors();

    /// <summary>As if the errors were alike, at the first quantile that the combination uses.</summary>
    internal override (LeastSquares Fit, double[] Target)? Approximation(double[] target)
    {
        int index = Math.Max(0, target.AsSpan().IndexOfAnyExcept(0)) / ColumnCount;
        return (analytic[index].Approximation, [.. PartOf(target, index)]);
    }

    internal override IEnumerable<BootstrapWarning> WarningsOf(double[] target, string name, Dependence dependence)
    {
        double[] shares = new double[Response.Length];
        foreach ((int index, double quantile) in Quantiles.Index())
        {
            if (!PartOf(target, index).ContainsAnyExcept(0))
                continue;
            Design.Fit.Q.Combine(Design.Fit.Rotate(PartOf(target, index)), shares);
            Elementwise.ShiftAndScale(shares, 0, 1 / LeastSquares.Length(shares), shares);

            // The rows that the fit passes through count half on either side, which draws it towards the median.
            double bias = Math.Abs((quantile - 0.5) * Sums.Weighted<double>(shares, Design.Leverages))
                / Math.Sqrt(quantile * (1 - quantile));
            Elementwise.Multiply(shares, shares, shares);
            double rows = Concentration.Of(shares);
            if (Beyond(rows, quantile) < FewestEffectiveBeyond)
            {
                yield return new(WarningCode.SmallSample, Invariant(
                    $"'{name}' rests on about {rows:F0} rows, too few of which lie beyond the {quantile} quantile, so "
                    + $"its interval may be too narrow. Use more data, merge small groups, or fit a nearer quantile."));
            }
            else if (bias > LargestBias)
            {
                yield return new(WarningCode.SmallSample, Invariant(
                    $"Too few rows lie beyond the {quantile} quantile for {ColumnCount} coefficients, so '{name}' is "
                    + $"drawn towards the median. Use more data, fewer predictors, or a nearer quantile."));
            }
        }
    }

    private protected override ScoreSet Scores(CovarianceType? type)
    {
        if (type is not null && type != CovarianceType.Classical)
        {
            ScoreSet?[] parts = Array.ConvertAll(analytic, own => own.Robust(type, Errors));
            double[] unknown = [.. Enumerable.Repeat(double.NaN, parts.Max(part => part?.Scores[0].Length) ?? 1)];
            return new(
                [.. parts.SelectMany(part => part?.Scores ?? Enumerable.Repeat(unknown, ColumnCount))],
                parts.Max(part => part?.Subtracted) ?? 0);
        }

        // The signs at two quantiles covary as a Brownian bridge does, which is (1 − τ)·W(τ/(1 − τ)).
        double[] times = [0, .. Quantiles.Order().Select(quantile => quantile / (1 - quantile))];
        IEnumerable<double> Bridge(double quantile) => times.Zip(times.Skip(1), (from, to) =>
            to <= quantile / (1 - quantile) ? (1 - quantile) * Math.Sqrt(to - from) : 0);
        return new([.. analytic.SelectMany((own, index) => (type is null ? own.Local() : own.Alike()).Select(scores =>
            Bridge(Quantiles[index]).SelectMany(factor => scores.Select(score => factor * score)).ToArray()))], 0);
    }

    private static double Beyond(double rows, double quantile) =>
        Math.Round(rows * Math.Min(quantile, 1 - quantile), 9);
}
