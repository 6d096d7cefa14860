namespace BootstrapStats;

/// <summary>Extends a run until all its components are as accurate as asked.</summary>
internal static class RunAccuracy
{
    public static BootstrapRun ForStandardErrors(BootstrapRun run, IEnumerable<int> components, Accuracy? accuracy) =>
        Reach(run, components, accuracy, 0.5,
            result => result.StandardError > 0 ? result.MonteCarloError.StandardError / result.StandardError : 0);

    public static BootstrapRun ForIntervals(
        BootstrapRun run, IEnumerable<int> components, Accuracy? accuracy, IntervalMethod? method, double level,
        IntervalOptions? options)
    {
        double tail = (1 - Check.Level(level))
            / (IntervalOptions.Resolve(options).Side == IntervalSide.TwoSided ? 2 : 1),
            z = Math.Max(0.5, -Gaussian.Quantile(tail));
        double guess = method == IntervalMethod.ABC ? 0
            : method == IntervalMethod.Normal ? 0.5 : tail * (1 - tail) * Math.Tau * Math.Exp(z * z) / (z * z);
        return Reach(run, components, accuracy, guess, result =>
        {
            ConfidenceInterval interval = result.Interval(method, level, options);
            double Share(double error, double limit) =>
                error > 0 ? error / Math.Max(Math.Abs(limit - result.Estimate), 0.1 * result.StandardError) : 0;
            return Math.Max(
                Share(interval.MonteCarloError.Lower, interval.Lower),
                Share(interval.MonteCarloError.Upper, interval.Upper));
        });
    }

    private static BootstrapRun Reach(
        BootstrapRun start, IEnumerable<int> components, Accuracy? accuracy, double guess,
        Func<BootstrapResult, double> relativeError)
    {
        (BootstrapRun run, BootstrapWarning? shortfall) = Accuracy.Reach(
            accuracy, start, guess,
            longer => longer.Table.Attempted
                * Math.Pow(components.Max(component => relativeError(new(longer, component))), 2));
        return shortfall is null ? run : run.With(shortfall);
    }
}
