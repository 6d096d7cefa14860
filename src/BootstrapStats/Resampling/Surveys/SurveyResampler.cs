namespace BootstrapStats;

/// <summary>The design of a survey, which weights the rows anew for each replicate.</summary>
public abstract class SurveyResampler : DataResampler
{
    private bool[]? members;

    private protected SurveyResampler(string name) : base(name)
    {
    }

    /// <summary>The same design for data that holds only some of its rows, in their order.</summary>
    /// <param name="isMember">For each row of the whole survey, whether it is in the data.</param>
    public DataResampler Subgroup(IEnumerable<bool> isMember)
    {
        var copy = (SurveyResampler)MemberwiseClone();
        copy.members = [.. Check.NotNull(isMember)];
        return copy;
    }

    internal sealed override Scheme Bind<T>(Dataset<T> data, int replicates)
    {
        RowOrigin rows = data.Origin;
        int[] places = members is null
            ? [.. Enumerable.Range(0, rows.OriginalCount)]
            : [.. Enumerable.Range(0, members.Length).Where(row => members[row])];
        RowOrigin whole = members is null ? rows with { Kept = null } : new("isMember", members.Length);
        return BindRows(whole, rows.Align(places, "the subgroup"));
    }

    /// <summary>Binds the whole survey, of which the data holds the rows at these places.</summary>
    private protected abstract Scheme BindRows(RowOrigin whole, int[] places);
}
