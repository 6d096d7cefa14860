namespace BootstrapStats;

internal sealed class BuiltInNumeric(Estimator<double> estimator) : NumericStatistic(estimator.Name)
{
    public override bool HasStandardError => estimator.HasStandardError;

    public override bool IsTotal => estimator.IsTotal;

    internal override Estimator<double> Estimator => estimator;

    public override double Evaluate(double[] sample) => estimator.ValueOf(sample);

    public override double StandardError(double[] sample) =>
        HasStandardError ? estimator.StandardErrorOf(sample) : base.StandardError(sample);
}

internal sealed class BuiltIn<T>(Estimator<T> estimator) : Statistic<T>(estimator.Name)
{
    public override bool HasStandardError => estimator.HasStandardError;

    public override bool IsTotal => estimator.IsTotal;

    internal override Estimator<T> Estimator => estimator;

    public override double Evaluate(T[] sample) => estimator.ValueOf(sample);

    public override double StandardError(T[] sample) =>
        HasStandardError ? estimator.StandardErrorOf(sample) : base.StandardError(sample);
}

internal sealed class BuiltInPaired(Estimator<(double, double)> estimator) : PairedStatistic(estimator.Name)
{
    public override bool HasStandardError => estimator.HasStandardError;

    internal override Estimator<(double, double)> Estimator => estimator;

    public override double Evaluate((double, double)[] sample) => estimator.ValueOf(sample);

    public override double StandardError((double, double)[] sample) =>
        HasStandardError ? estimator.StandardErrorOf(sample) : base.StandardError(sample);
}
