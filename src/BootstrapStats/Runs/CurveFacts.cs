namespace BootstrapStats;

/// <summary>What a finished run shows of a curve.</summary>
/// <param name="Points">The facts at each point.</param>
/// <param name="Grid">Where the points lie.</param>
/// <param name="Range">The values that the curve can take.</param>
/// <param name="OwnLimits">Its limits at a normal score, if it has ones that need no replicates.</param>
internal sealed record CurveFacts(
    RunFacts[] Points, double[] Grid, ValueRange Range, Func<double, (double Lower, double Upper)[]>? OwnLimits);
