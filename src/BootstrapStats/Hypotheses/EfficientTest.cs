using System.Collections.Concurrent;

namespace BootstrapStats;

/// <summary>The t test of an instrumental model by the wild restricted efficient bootstrap.</summary>
internal sealed class EfficientTest(InstrumentalModel model, ModelAnalysis analysis, double[] target, string name)
{
    private const int Halvings = 16;

    /// <summary>
    /// Distances from the estimate in standard errors, from the outside in, since the set can have gaps.
    /// </summary>
    private static readonly double[] Trials = [1e4, 100, 20, 8, 5, 3, 2, 1, 0, -1, -2, -3, -5, -8, -20, -100];

    private readonly double estimate = analysis.Estimates[0], error = analysis.StandardErrors()[0];

    public TestResult Execute(double nullValue, Alternative alternative, BootstrapOptions options)
    {
        Func<double, (double, double)> Invert(BootstrapOptions own)
        {
            var known = new ConcurrentDictionary<double, double>();
            double PValue(double value) => known.GetOrAdd(
                value, _ => Run(value).Execute(alternative, own.ForLaterPass() with { Progress = null }).PValue);
            return level =>
            {
                bool Accepts(double value) => PValue(value) > (1 - level) * (1 + 1e-12);
                return (Outermost(Accepts, -1, nullValue), Outermost(Accepts, 1, nullValue));
            };
        }

        return (Run(nullValue) with
        {
            Warnings = [.. analysis.Warnings, .. DefaultPolicy.Current.WarningsOf(analysis.FactsOf(0))],
            Invert = Invert,
        }).Execute(alternative, options);
    }

    private NullRun Run(double value)
    {
        var process = EfficientProcess.Restricted(model, target, value);
        double observed = RestrictedTest.Ratio(estimate - value, error);
        Replicator Create(StreamKey key)
        {
            var refit = new TwoStageWildRefit(process, [target], analysis.Sample.Errors!.CreateSource(), new(key));
            return Replicator.From((replicate, t) =>
                t[0] = refit.TryMove(replicate, t) ? RestrictedTest.Ratio(t[0], refit.StandardError(0)) : double.NaN);
        }

        return new NullRun($"Bootstrap test: {analysis.Description}", Invariant($"{name} = {value}"), observed, Create)
        {
            Resolution = RestrictedTest.TieShare * Math.Abs(observed),
        }.From(analysis);
    }

    /// <summary>Each value has a process of its own, and so costs a whole test.</summary>
    private double Outermost(Func<double, bool> accepts, int side, double tested)
    {
        double[] values =
            [.. Trials.Select(t => estimate + side * t * error).Append(tested).OrderByDescending(value => side * value)];
        int first = Array.FindIndex(values, value => accepts(value));
        if (first <= 0)
            return first == 0 ? side * double.PositiveInfinity : estimate;
        (double accepted, double rejected) = (values[first], values[first - 1]);
        for (int step = 0; step < Halvings; step++)
        {
            double middle = (accepted + rejected) / 2;
            (accepted, rejected) = accepts(middle) ? (middle, rejected) : (accepted, middle);
        }

        return accepted;
    }
}
