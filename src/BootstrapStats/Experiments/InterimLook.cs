namespace BootstrapStats;

/// <summary>
/// One reading of an experiment that may be read at any time. With the share t of the planned units in, a limit lies
/// z(1 − α/4)/√t standard errors away: the continuous form of O'Brien and Fleming's boundary.
/// </summary>
/// <param name="Units">Those of all the arms so far.</param>
/// <param name="Planned">Those that the experiment is to end with.</param>
internal sealed record InterimLook(long Units, long Planned)
{
    public BootstrapWarning[] Warnings => Units <= Planned ? [] :
    [
        new(WarningCode.PastPlannedUnits, Invariant(
            $"The experiment has {Units:N0} units, and {Planned:N0} were planned, so the guarantee has ended. Take the "
            + $"first reading past the plan as the last: each further one adds to the chance of a false finding.")),
    ];

    private double Share => Math.Min(1, (double)Units / Planned);

    /// <summary>How many standard errors away the limits are.</summary>
    public double ScoreAt(double level) => -Gaussian.Quantile((1 - level) / 4) / Math.Sqrt(Share);

    /// <summary>
    /// The chance of ever getting as far out by the end of the plan, which by Lévy's inequality is at most twice that of
    /// ending there.
    /// </summary>
    public double PValue(double chiSquare, int freedom = 1) =>
        Math.Min(1, 2 * ChiSquare.UpperTail(Share * chiSquare, freedom));
}
