namespace BootstrapStats;

/// <summary>Sets or moves the limits at all the points of a curve, which start out infinite.</summary>
internal abstract class BandRule : Rule
{
    /// <param name="facts">Those of the curve.</param>
    /// <param name="z">The normal score that each limit stands for.</param>
    /// <param name="limits">Those so far, to be changed.</param>
    public abstract void Apply(CurveFacts facts, double z, (double Lower, double Upper)[] limits);

    /// <summary>The points whose limits come from their own replicates.</summary>
    protected static int[] Varying(CurveFacts facts) => facts.OwnLimits is not null
        ? []
        : [.. Enumerable.Range(0, facts.Points.Length).Where(point => facts.Points[point].Varies)];
}

/// <summary>Raises a doubt about a band that comes from replicates.</summary>
internal abstract class CurveRule(WarningCode code) : WarningRule(code)
{
    public abstract BootstrapWarning? Check(CurveFacts facts);
}
