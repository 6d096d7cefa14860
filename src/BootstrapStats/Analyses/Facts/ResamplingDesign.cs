namespace BootstrapStats;

/// <summary>
/// How the samples of an analysis are resampled. Unless it says "every", a property is of any of them.
/// </summary>
internal readonly struct ResamplingDesign(BoundSample[] samples)
{
    /// <summary>False for a stream and for supplied replicates, whose rows are not at hand.</summary>
    public bool KeepsData => samples.Length > 0;

    /// <summary>Whether the caller could choose another resampler.</summary>
    public bool TakesResampler => KeepsData && samples[0].Origin.InExperiment is null;

    /// <inheritdoc cref="BoundSample.HasInfinity"/>
    public bool HasInfinity => samples.Any(sample => sample.HasInfinity);

    /// <inheritdoc cref="SchemeCentre.Tilted"/>
    public bool IsTilted => Any(scheme => scheme.Centre == SchemeCentre.Tilted);

    /// <summary>Whether the resamples come from a model of the population, parametric or smoothed.</summary>
    public bool IsFitted => Any(scheme => scheme.Centre == SchemeCentre.Fitted);

    public bool IsSmoothed => Any(scheme => scheme is { Centre: SchemeCentre.Fitted, Basis: SchemeBasis.Sample });

    /// <summary>Whether the resamples are smaller than the sample, and their replicates rescaled.</summary>
    public bool IsRescaled => Any(scheme => scheme.Scale is not null);

    /// <inheritdoc cref="SchemeBasis.Distribution"/>
    public bool IsParametric => Any(scheme => scheme.Basis == SchemeBasis.Distribution);

    /// <inheritdoc cref="SchemeBasis.Posterior"/>
    public bool IsPosterior => Any(scheme => scheme.Basis == SchemeBasis.Posterior);

    /// <inheritdoc cref="SchemeBasis.Survey"/>
    public bool IsSurvey => Any(scheme => scheme.Basis == SchemeBasis.Survey);

    /// <summary>Whether the rows are resampled as a series.</summary>
    public bool IsSerial => Any(scheme => scheme.Dependence.IsSerial);

    /// <summary>Whether the units are clusters or blocks of several rows.</summary>
    public bool HasGroupedRows => Any(scheme => !scheme.Dependence.Units.AreSingleRows);

    /// <summary>Whether every sample is of independent rows in one stratum.</summary>
    public bool HasIndependentRows => !Any(scheme => !scheme.Dependence.AreIndependentRows);

    public bool Any(Func<Scheme, bool> test) => samples.Any(sample => test(sample.Scheme));
}
