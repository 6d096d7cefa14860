namespace BootstrapStats;

/// <summary>A resampler that works on plain data, with no model.</summary>
public abstract class DataResampler : Resampler
{
    private protected DataResampler(string name) : base(name)
    {
    }

    /// <summary>Whether its resamples are new values. On a model, it then makes the errors.</summary>
    internal virtual bool MakesValues => false;

    /// <summary>Checks the resampler against the data and does whatever it needs to do once.</summary>
    internal abstract Design Bind<T>(Dataset<T> data, int replicates);
}
