namespace BootstrapStats;

/// <summary>
/// Rides in the options of a planned call, and takes its main pass off its hands. Each layer that starts a main pass
/// declares the interface through which it hands it over.
/// </summary>
internal abstract class PassHook
{
    /// <summary>Adds to the identity of the pass what the caller gave and the pass does not hold.</summary>
    public abstract void Declare(params Array[] hypothesis);
}
