namespace BootstrapStats;

/// <summary>What a scheme's resamples are made of.</summary>
internal enum ResampleForm
{
    Rows,

    /// <summary>Runs of consecutive rows.</summary>
    Blocks,

    /// <summary>A weight for every row.</summary>
    Weights,

    /// <summary>A count for each distinct value of a tally.</summary>
    Counts,

    /// <summary>New values, which are no rows of the data.</summary>
    Values,
}

/// <summary>Where a scheme's variation comes from.</summary>
internal enum SchemeBasis
{
    /// <summary>The rows or residuals that were seen.</summary>
    Sample,

    /// <summary>A fitted distribution, so that a small or wild sample is no handicap in itself.</summary>
    Distribution,

    /// <summary>A posterior, whose quantiles are the interval.</summary>
    Posterior,

    /// <summary>A survey's design, whose variance only the replicates know, so that no formula can stand in.</summary>
    Survey,
}

/// <summary>What a statistic's true value is in the world that a scheme resamples.</summary>
internal enum SchemeCentre
{
    /// <summary>The estimate: that world is the sample.</summary>
    Estimate,

    /// <summary>That of a model of the population, which has to be found by simulation.</summary>
    Fitted,

    /// <summary>That of a distribution of the caller's choosing, which says nothing of the estimate's error.</summary>
    Tilted,
}

/// <summary>What makes smaller resamples stand for a whole sample.</summary>
/// <param name="Value">Multiplies a replicate's distance from the estimate.</param>
/// <param name="Error">Multiplies its standard error.</param>
internal readonly record struct Rescaling(double Value, double Error);
