namespace BootstrapStats;

/// <summary>
/// What the fit to a resample tends to when it has no unique maximum. A combination that separation drives away is
/// infinite, one that the rows say nothing of is NaN, and any other is fitted to the rows that are not separated.
/// </summary>
internal sealed class LimitFit : Model
{
    private readonly LinearData data;
    private readonly NullSpace ofAll;
    private readonly NullSpace ofRest;
    private readonly List<double[]> directions;

    private LimitFit(
        LinearData data, double[] estimates, NullSpace ofAll, NullSpace ofRest, List<double[]> directions,
        LeastSquares? linearisation)
        : base(data.Names, estimates, data.Response, new double[data.Response.Length], data.Origin) =>
        (this.data, this.ofAll, this.ofRest, this.directions, Linearisation) =
            (data, ofAll, ofRest, directions, linearisation);

    internal override string Description => "the limit of a fit";

    internal override IEnumerable<Array> Contents => data.Contents;

    internal override LeastSquares? Linearisation { get; }

    /// <summary>Only a family of events can be separated.</summary>
    internal override bool HasKnownVariance => true;

    /// <summary>Null if the climb fails for another reason.</summary>
    public static LimitFit? Of(LinearData data, Family family)
    {
        (NullSpace ofAll, List<double[]> directions) = (NullSpace.Of(data), []);
        (NullSpace ofRest, int[] rest) = (ofAll, [.. Enumerable.Range(0, data.Response.Length)]);
        double[] Spread(double[] own) =>
            [.. data.Names.Select((_, j) => Array.IndexOf(ofRest.Kept, j) is >= 0 and var place ? own[place] : 0)];
        while (ofRest.Kept.Length > 0)
        {
            LinearData part = data.Select(rest).Keep(ofRest.Kept);
            if (Likelihood.Of(part, family, null, out _)?.Maximise() is not var (reached, hasConverged))
                return null;
            if (hasConverged)
            {
                // The separated rows stay in with no weight, so that clusters still find their rows.
                double[] roots = new double[data.Response.Length];
                Array.ForEach(rest, row => roots[row] = data.RootWeights?[row] ?? 1);
                return WorkingFit.At(data.Keep(ofRest.Kept) with { RootWeights = roots }, family, reached) is { } fit
                    ? new(data, Spread(reached), ofAll, ofRest, directions, fit.Linearisation)
                    : null;
            }

            if (Separation.Find(part, family, reached) is not { } found)
                return null;
            directions.Add(Spread(found.Direction));
            rest = [.. found.Rest.Select(row => rest[row])];
            ofRest = NullSpace.Of(data.Select(rest));
        }

        return new(data, new double[data.Names.Length], ofAll, ofRest, directions, null);
    }

    internal override double[]? Project(double[] target) =>
        ofRest.Identifies(target) ? [.. ofRest.Kept.Select(j => target[j])] : null;

    internal override double LimitOf(double[] target) => !ofAll.Identifies(target) ? double.NaN
        : directions.Select(direction => NullSpace.SignOf(target, direction)).FirstOrDefault(sign => sign != 0)
            * double.PositiveInfinity;

    internal override bool CanBeNested => false;

    internal override Model? WithData(double[] simulated) => null;

    internal override Model? WithRows(int[] rows) => null;
}
