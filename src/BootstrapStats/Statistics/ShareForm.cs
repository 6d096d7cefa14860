namespace BootstrapStats;

/// <summary>
/// A classifier's score as a share of trials, which gives limits where resamples show too few mistakes.
/// </summary>
/// <param name="Trials">How many trials the rows are worth at most.</param>
internal sealed record ShareForm(double Trials)
{
    /// <summary>The share is one of just so many independent trials, if the rows are independent.</summary>
    public bool IsExact { get; init; }

    /// <summary>
    /// Whether resamples show too little, where the share's own count of events does not settle that.
    /// </summary>
    public bool? IsSparse { get; init; }

    public Func<double, double> ToShare { get; init; } = static score => score;

    public Func<double, double> ToScore { get; init; } = static share => share;
}
