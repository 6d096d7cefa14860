using System.Collections.Immutable;
using System.Collections.ObjectModel;

namespace BootstrapStats;

/// <summary>The result for each group, by its label as text, in the order in which the groups first appear.</summary>
public sealed class GroupResults : ReadOnlyDictionary<string, BootstrapResult>
{
    internal GroupResults(IDictionary<string, BootstrapResult> results, long droppedCount, BootstrapWarning[] warnings)
        : base(results) => (DroppedCount, Warnings) = (droppedCount, [.. warnings]);

    /// <summary>How many rows were dropped for a missing value or group.</summary>
    public long DroppedCount { get; }

    /// <summary>Doubts about the labels of the groups. Each result has its own warnings besides.</summary>
    public ImmutableArray<BootstrapWarning> Warnings { get; }

    /// <summary>The table of each group, in the current culture.</summary>
    public override string ToString() =>
        string.Join(
            Environment.NewLine + Environment.NewLine,
            this.Select(group => group.Key + Environment.NewLine + group.Value)
                .Concat(Warnings.Select(warning => $"Warning {warning}")));
}
