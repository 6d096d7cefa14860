namespace BootstrapStats;

/// <summary>Fills a sample with new values. One belongs to one thread.</summary>
internal delegate void Simulator<T>(ReplicateRandom random, T[] sample);

/// <summary>
/// A resampler bound to one sample. The rest of the library knows it by its form, basis, centre, scale and
/// dependence, and never by its type. It is immutable: whatever a draw changes lives in the
/// <see cref="BootstrapStats.Draw"/>.
/// </summary>
internal abstract class Scheme(string name, Dependence dependence)
{
    public string Name { get; } = name;

    public virtual ResampleForm Form => ResampleForm.Rows;

    public virtual SchemeBasis Basis => SchemeBasis.Sample;

    public virtual SchemeCentre Centre => SchemeCentre.Estimate;

    /// <summary>Null where a resample is as large as the sample.</summary>
    public virtual Rescaling? Scale => null;

    /// <summary>Which rows of the original sample are independent of which.</summary>
    public Dependence Dependence { get; } = dependence;

    public int RowCount { get; } = dependence.RowCount;

    /// <summary>The size of the sample, which is more than the row count where rows have counts.</summary>
    public virtual long Total => RowCount;

    /// <summary>About how many rows a resample has.</summary>
    public virtual long ResampleSize => Total;

    /// <summary>The scheme with its tree, where it draws counts.</summary>
    public virtual CountedScheme? Counted => null;

    /// <summary>The name, with whatever was chosen or found in the data.</summary>
    public virtual string Description => Name;

    /// <summary>What a plan declares of the scheme: all that the caller gave it, and nothing that rounds.</summary>
    public virtual IEnumerable<Array> Identity => [new[] { Description }, .. Dependence.Units.Identity];

    public virtual IEnumerable<BootstrapWarning> Warnings => [];

    /// <summary>Every resample, where they are listed instead of drawn.</summary>
    public virtual Enumeration? Enumeration => null;

    /// <summary>The number of replicates from which the scheme would enumerate instead of drawing.</summary>
    public virtual double Cases => double.PositiveInfinity;

    /// <summary>Whether a resample can stand in for the sample: as many rows or values, with no weights.</summary>
    public bool MakesWholeSamples => Form != ResampleForm.Weights && Scale is null;

    /// <summary>What identifies the whole survey, whichever of its rows are in the data.</summary>
    public virtual IEnumerable<Array>? Survey => null;

    /// <summary>The weights of the rows that the caller gave it, which a statistic must not leave out.</summary>
    public virtual double[]? SurveyWeights => null;

    /// <summary>Whether some of its weights are below zero, as calibration can make them.</summary>
    public virtual bool HasNegativeWeights => false;

    /// <inheritdoc cref="SampleSize"/>
    public virtual SampleSize Information => Dependence.Units.Size;

    /// <summary>Whether other values in the same rows would be drawn differently.</summary>
    public bool DependsOnValues => Form == ResampleForm.Values || IsTuned;

    public virtual bool DependsOnReplicateCount => false;

    /// <summary>Whether a draw is one request for n indices below n, which a fast path may make itself.</summary>
    public virtual bool DrawsUniformly => false;

    /// <summary>Whether other statistics take the same draws in the same pass, so that counts serve them all.</summary>
    public bool IsShared { get; init; }

    /// <summary>Whether it draws each stratum's units, and lists them in <see cref="Draw.Units"/>.</summary>
    public virtual bool DrawsUnits => false;

    /// <summary>Whether every unit keeps its place in every resample.</summary>
    public virtual bool KeepsUnits => false;

    /// <summary>Whether its simulator fills an array of any length with one sample.</summary>
    public virtual bool SimulatesAnyLength => false;

    public virtual double? BlockLength => null;

    /// <summary>Whether the block length was chosen from the data.</summary>
    public virtual bool IsTuned => false;

    /// <summary>The caller's labels of the clusters, where there are any.</summary>
    public virtual IReadOnlySet<object>? ClusterLabels => null;

    /// <summary>Why a resample cannot be resampled in turn, if that is so.</summary>
    public virtual string? NestingRefusal => null;

    public abstract void Draw(ReplicateRandom random, Draw draw);

    /// <summary>The same draws, for a statistic in which only some rows have weight.</summary>
    public virtual Scheme Carrying(Predicate<int> hasWeight) => this;

    /// <summary>The sample itself, as a draw.</summary>
    public virtual Draw Whole() => BootstrapStats.Draw.Whole(RowCount);

    /// <summary>The samples of its jackknife.</summary>
    public virtual Deletions CreateDeletions(bool byWeights = false, int limit = int.MaxValue) =>
        new UnitDeletions(Dependence, byWeights, limit);

    /// <summary>For one thread: what makes the new values. Null where the resamples are made of rows.</summary>
    public virtual Simulator<T>? CreateSimulator<T>() => null;

    /// <summary>The scheme that resamples a resample, whose rows are given.</summary>
    public virtual Scheme Nested<T>(T[] rows, Draw draw) => new IidScheme(Name, rows.Length);

    /// <summary>Which rows of a resample are independent of which.</summary>
    public Dependence DependenceOf(Draw draw) => draw.IsWhole ? Dependence : DependenceOfResample(draw);

    /// <summary>
    /// Makes the same draw as <see cref="Draw"/>, as a count for each row. False when a count does not fit a byte.
    /// </summary>
    public virtual bool TryCountRows(ReplicateRandom random, Draw scratch, Span<byte> counts, out int draws)
    {
        Draw(random, scratch);
        counts.Clear();
        Counts.Add(counts, scratch.Rows);
        draws = scratch.Count;
        return Counts.AreComplete(counts, draws);
    }

    /// <summary>The same with a count for each unit, where the scheme <see cref="DrawsUnits"/>.</summary>
    public virtual bool TryCountUnits(ReplicateRandom random, Draw scratch, Span<byte> counts, out int draws) =>
        TryCountRows(random, scratch, counts, out draws);

    protected virtual Dependence DependenceOfResample(Draw draw) => Dependence;
}
