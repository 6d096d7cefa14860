namespace BootstrapStats;

/// <summary>
/// A paired comparison as one statistic of rows that hold both sides, for what needs the two at once.
/// </summary>
internal sealed class ContrastEstimator<T>(Estimator<T> first, Estimator<T> second, Contrast contrast)
    : Estimator<(T, T)>(first.Name)
{
    public Estimator<T> First => first;

    public Estimator<T> Second => second;

    public Contrast Contrast => contrast;

    public static (T[] First, T[] Second) Split((T, T)[] rows) =>
        (Array.ConvertAll(rows, row => row.Item1), Array.ConvertAll(rows, row => row.Item2));

    public override string[] Names(int width) => first.Names(width);

    public override ContrastEstimator<T> Nested((T, T)[] data, Draw draw)
    {
        (T[] left, T[] right) = Split(data);
        return new(first.Nested(left, draw), second.Nested(right, draw), contrast);
    }

    public override InfluenceSeries[] Influence((T, T)[] data, BootstrapOptions options)
    {
        (T[] left, T[] right) = Split(data);
        var scheme = new IidScheme("iid", data.Length);
        if (first.KindOn(left) is StatisticKind.Path)
            return [];
        if (first.Prepare(left, scheme)?.CreateScorer() is not { } one
            || second.Prepare(right, scheme)?.CreateScorer() is not { } other)
        {
            return base.Influence(data, options);
        }

        JointInfluence joint = new JointInfluence(scheme, one, other).AtData();
        Span<double> terms = joint.Mix(1, contrast == Contrast.Difference ? -1 : -joint.First / joint.Second);
        return Elementwise.IndexOfNonFinite(terms) < 0 ? [new(terms.ToArray())] : [];
    }

    public override Evaluator<(T, T)> CreateEvaluator(Scheme scheme) =>
        new BothSides(first.CreateEvaluator(scheme), second.CreateEvaluator(scheme), contrast);

    private sealed class BothSides(Evaluator<T> first, Evaluator<T> second, Contrast contrast) : Evaluator<(T, T)>
    {
        private readonly Scratch<double> values = new();
        private (T, T)[]? known;
        private (T[] First, T[] Second) sides;

        public override ReadOnlySpan<double> Values((T, T)[] data, Draw draw)
        {
            // No scheme that makes values is allowed, so an array's rows never change.
            if (known != data)
            {
                (known, sides) = (data, Split(data));
            }

            ReadOnlySpan<double> one = first.Values(sides.First, draw);
            Span<double> both = values.Take(one.Length);
            one.CopyTo(both);
            ReadOnlySpan<double> other = second.Values(sides.Second, draw);
            for (int component = 0; component < both.Length; component++)
            {
                both[component] = contrast.Of(both[component], other[component]);
            }

            return both;
        }

        public override ReadOnlySpan<double> StandardErrors((T, T)[] data, Draw draw) =>
            throw new NotSupportedException();
    }
}
