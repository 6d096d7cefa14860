namespace BootstrapStats;

/// <summary>How far one pass has come.</summary>
/// <param name="Stage">What the pass computes.</param>
/// <param name="Completed">The evaluations done.</param>
/// <param name="Total">The evaluations in the pass.</param>
public readonly record struct BootstrapProgress(BootstrapStage Stage, int Completed, int Total)
{
    /// <summary>The share that is done, from 0 to 1.</summary>
    public double Fraction => Total == 0 ? 0 : (double)Completed / Total;
}

/// <summary>The passes of a run. All but the first are made only when something needs them.</summary>
public enum BootstrapStage
{
    /// <summary>The statistic on each resample.</summary>
    Replicates,

    /// <summary>The statistic with each unit left out.</summary>
    Jackknife,

    /// <summary>The standard error on each resample.</summary>
    StandardErrors,

    /// <summary>The nested bootstrap of a calibrated interval.</summary>
    Calibration,

    /// <summary>The simulated samples of a coverage study.</summary>
    Samples,
}
