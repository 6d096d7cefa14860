namespace BootstrapStats;

internal sealed class FunctionStatistic<T>(string name, Func<T[], double> value, Func<T[], double>? standardError)
    : Statistic<T>(name)
{
    public override bool HasStandardError => standardError is not null;

    public override double Evaluate(T[] sample) => value(sample);

    public override double StandardError(T[] sample) => standardError?.Invoke(sample) ?? base.StandardError(sample);
}
