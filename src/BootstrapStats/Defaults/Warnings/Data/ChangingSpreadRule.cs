namespace BootstrapStats;

/// <summary>Calm and wild spells matter to a measure of spread as correlation does to a mean.</summary>
internal sealed class ChangingSpreadRule() : InheritedRule(WarningCode.SerialCorrelation)
{
    private const int FewestValues = 100;
    private const int Lags = 5;

    public override string When =>
        "The spread of 100 or more values was resampled as independent, but the sizes of neighbouring deviations "
        + "are correlated";

    protected override BootstrapWarning? Check(EstimateFacts facts) =>
        facts is { Kind: StatisticKind.Spread, Samples: [{ Scheme.DrawsUniformly: true, Column: { } column } sample] }
        && facts.Design.TakesResampler && HasSpells(column[..Math.Min(SerialCheck.Most, column.Length)])
            ? Warn(
                $"{sample.Origin.Argument} has calm and stormy periods, but was resampled as independent, so the interval "
                + "for its spread may be too narrow. Use Resampler.Stationary() for a time series.")
            : null;

    private static bool HasSpells(double[] values)
    {
        if (values.Length < FewestValues || SerialCheck.IsSorted(values))
            return false;
        double middle = Selection.SelectInplace(values.ToArray(), values.Length / 2);
        double[] sizes = Array.ConvertAll(values, value => Math.Abs(value - middle));
        double cap = Selection.SelectInplace(sizes.ToArray(), sizes.Length * 19 / 20);
        sizes = Array.ConvertAll(sizes, size => Math.Min(size, cap));
        double total = SerialCheck.LagOneInplace(sizes);
        for (int lag = 2; lag <= Lags; lag++)
            total += Sums.Weighted<double>(sizes.AsSpan(lag), sizes) / Sums.Squares(sizes, 0);
        return total > 2.8 * Math.Sqrt((double)Lags / sizes.Length);
    }
}
