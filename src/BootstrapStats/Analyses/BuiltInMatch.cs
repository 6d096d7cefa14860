namespace BootstrapStats;

/// <summary>
/// Finds the built-in statistic that a function computes, or a multiple of it, so that it gets the same care: the
/// standard error, the range and the rules for shares and quantiles. They must agree on the data and on several
/// resamples.
/// </summary>
/// <param name="sample">What the function was given.</param>
/// <param name="name">What it is called.</param>
/// <param name="range">What was declared of it.</param>
internal sealed class BuiltInMatch<T>(BoundSample<T> sample, string name, ValueRange range)
{
    private const int Probes = 8;

    private static readonly Estimator<double>[] OfNumbers =
    [
        Statistic.Mean.Estimator, Statistic.Sum.Estimator, Statistic.Variance.Estimator,
        Statistic.StandardDeviation.Estimator, Statistic.SharpeRatio.Estimator,
    ];

    private static readonly Estimator<(double, double)>[] OfPairs =
        [Statistic.RatioOfSums.Estimator, Statistic.Correlation.Estimator, Statistic.WeightedMean.Estimator];

    /// <summary>A built-in statistic of the same rows, in the form that it takes them.</summary>
    public Analysis Bind<TRow>(Estimator<TRow> builtIn, TRow[] rows) => Bind(builtIn, sample.Data.With(rows));

    public Analysis Bind(SimpleForm form) => form.Bottom is null
        ? Bind(Statistic.Mean.Estimator,
            sample.Data.With(form.Top) with { Operands = form.Operands ?? sample.Data.Operands })
        : Bind(Statistic.RatioOfSums.Estimator, form.Top.Zip(form.Bottom).ToArray());

    public Analysis? Find(Estimator<T> function, double estimate)
    {
        (T[] rows, Scheme scheme) = (sample.Data.Rows, sample.Scheme);
        double[]? column = sample.Column;
        (double, double)[]? pairs = Numbers.Pairs(rows);
        if (sample.Data.HasNonFinite || (column is null && pairs is null))
            return null;

        // With no events every statistic of location is 0, so the function is shown some.
        double[]? shown = column;
        if (column is [0 or 1, _, ..] && !column.AsSpan().ContainsAnyExcept(column[0]))
        {
            shown = [.. column.Select((value, row) => row % 3 == 0 ? 1 - value : value)];
            rows = Numbers.AsRows<T>(shown);
        }

        Evaluator<T> evaluator = function.CreateEvaluator(scheme);
        var known = new double?[Probes];
        IEnumerable<(Draw Draw, double Value)> Trials()
        {
            (ReplicateRandom random, Draw draw) = (new(StreamKey.FromSeed(0)), new());
            for (int probe = 0; probe < Probes; probe++)
            {
                scheme.Draw(random.Start(scheme.Enumeration is { } all ? all.Count * probe / Probes : probe), draw);
                yield return (draw,
                    known[probe] ??= evaluator.TryValues(rows, draw) is [var value] ? value : double.NaN);
            }
        }

        bool Matches<TRow>(Estimator<TRow> own, TRow[] data, TRow[] probed) =>
            (!own.IsTotal || scheme.Scale is null)
                && Agree(own.CreateEvaluator(scheme).Values(data, scheme.Whole())[0], estimate)
            && own.CreateEvaluator(scheme) is var builtIn
            && Trials().All(trial => Agree(builtIn.Values(probed, trial.Draw)[0], trial.Value));
        Analysis? First<TRow>(IEnumerable<Estimator<TRow>> candidates, TRow[] data, TRow[] probed) =>
            candidates.Where(own => Matches(own, data, probed)).Select(own => Bind(own, data)).FirstOrDefault();

        // Fisher's scale has no meaning for a multiple of a correlation.
        IEnumerable<Estimator<TRow>> WithMultiples<TRow>(Estimator<TRow>[] candidates, TRow[] probed) =>
            candidates.Concat(candidates.Where(own => own.KindOn([]).Scale == PreferredScale.Plain)
                .SelectMany(own => Trials()
                    .Select(trial => trial.Value / own.CreateEvaluator(scheme).Values(probed, trial.Draw)[0])
                    .Where(factor => factor > 0 && double.IsFinite(factor)).Take(1)
                    .Select(factor => new MultipleEstimator<TRow>(own, factor))));
        if (column is null)
            return First(WithMultiples(OfPairs, pairs!), pairs!, pairs!);
        return First(WithMultiples(OfNumbers, shown!), column, shown!)
            ?? (shown == column && scheme.Form != ResampleForm.Weights
                && Probability(column, scheme.Whole(), estimate, Trials()) is { } p
                ? Bind(Statistic.Quantile(p).Estimator, column)
                : null);
    }

    private SampleAnalysis<TRow> Bind<TRow>(Estimator<TRow> builtIn, Dataset<TRow> data) =>
        new(new(data, sample.Scheme), builtIn.Within(range), name);

    private static bool Agree(double builtIn, double function) =>
        builtIn.Equals(function)
            || Math.Abs(builtIn - function) <= 1e-12 * Math.Min(Math.Abs(builtIn), Math.Abs(function));

    /// <summary>That of a quantile, by any of the usual rules: it has the same rank in every resample.</summary>
    private static double? Probability(
        double[] column, Draw whole, double estimate, IEnumerable<(Draw Draw, double Value)> trials)
    {
        (double low, double high, double[] counts) = (0.0, 1.0, new double[column.Length]);
        double CountBelow(double value)
        {
            double below = 0;
            for (int row = 0; row < column.Length; row++)
                below += column[row] < value ? counts[row] : 0;
            return below;
        }

        bool Narrow(Draw draw, double value)
        {
            draw.CopyWeights(counts);
            (double below, double upTo) = (CountBelow(value), CountBelow(Math.BitIncrement(value)));
            (low, high) = (Math.Max(low, (below - 1) / (draw.Total - 1)), Math.Min(high, upTo / (draw.Total - 1)));
            return low < high && upTo > 0 && below < draw.Total;
        }

        if (!trials.All(trial => Narrow(trial.Draw, trial.Value)) || !Narrow(whole, estimate))
            return null;

        // A maximum or a minimum has its own warning.
        (double least, double greatest) = Elementwise.Range(column);
        if ((estimate == greatest && high == 1) || (estimate == least && low == 0))
            return null;
        if (column.Contains(estimate))
            return low < 0.5 && high > 0.5 ? 0.5 : (low + high) / 2;
        (double under, double over) = (column.Where(x => x < estimate).Max(), column.Where(x => x > estimate).Min());
        return (CountBelow(estimate) - 1 + (estimate - under) / (over - under)) / (whole.Total - 1);
    }
}
