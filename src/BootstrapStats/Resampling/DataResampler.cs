namespace BootstrapStats;

/// <summary>A resampler that works on plain data, with no model.</summary>
public abstract class DataResampler : Resampler
{
    private protected DataResampler(string name) : base(name)
    {
    }

    /// <summary>Whether its resamples are new values. On a model, it then makes the errors.</summary>
    internal virtual bool MakesValues => false;

    /// <summary>What resamples the resamples of this one.</summary>
    internal virtual DataResampler Inner => this;

    internal sealed override ModelResampler? ForErrors =>
        MakesValues ? new ResidualResampler(Name, this, ResidualScaling.DegreesOfFreedom) : null;

    internal sealed override DataResampler? ForRows => MakesValues ? null : this;

    /// <summary>Binds it to a tally, which only the ordinary bootstrap can resample.</summary>
    internal virtual Scheme BindCounts(double[] counts, string argument) => throw new ArgumentException(
        $"{argument} is a tally, whose rows have no order or labels, but the resampler is {Name}. "
        + "Leave the resampler out, or pass the rows themselves.",
        argument);

    /// <summary>Checks the resampler against the data and does whatever it needs to do once.</summary>
    internal abstract Scheme Bind<T>(Dataset<T> data, int replicates);

    /// <summary>The same for a statistic, whose influence may decide what is left to choose.</summary>
    internal virtual Scheme Bind<T>(Dataset<T> data, int replicates, Func<InfluenceSeries[]> influence) =>
        Bind(data, replicates);
}
