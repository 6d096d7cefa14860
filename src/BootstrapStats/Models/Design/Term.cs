using System.Collections;

namespace BootstrapStats;

/// <summary>A predictor as it was given: a number, or a category that stands for several 0/1 columns.</summary>
/// <param name="Name">The caller's name for it.</param>
/// <param name="Levels">A category's levels that have a column, in order.</param>
/// <param name="Reference">Its level that has none, if there is one.</param>
internal sealed record Term(string Name, string[]? Levels = null, string? Reference = null)
{
    public const int MaxLevels = 1000;

    public IEnumerable<string> ColumnNames => Levels?.Select(level => $"{Name}={level}") ?? [Name];

    public int Width => Levels?.Length ?? 1;

    /// <summary>Reads a column as numbers, or as the codes of a factor's levels. What is missing is NaN.</summary>
    public static (double[] Values, object[]? Levels, object? Reference) Read(string name, IEnumerable values)
    {
        if (Check.NotNull(values, name) is IEnumerable<double> numbers)
            return ([.. Counting.RequireOrder(numbers, name)], null, null);
        IEnumerable<object?> boxed = values is Factor.Column ? [] : values.Cast<object?>().ToArray();
        Factor? factor = (values as Factor.Column)?.Factor
            ?? (boxed.FirstOrDefault(value => value is not null) is string or char or Enum ? Factor.Of(name, boxed)
                : null);
        return factor?.Encode() is var (levels, codes) ? (codes, levels, factor.Reference)
            : ([.. Numbers.Unbox(boxed, name)], null, null);
    }

    /// <summary>The term and the columns of a category, from the rows that are kept.</summary>
    public static (Term Term, double[][] Columns) Expand(
        string name, double[] codes, object[] levels, object? reference, bool needsReference)
    {
        int[] present = [.. codes.Select(code => (int)code).Distinct().Order()];
        Check.That(
            present.Length, present.Length is >= 2 and <= MaxLevels,
            "from 2 to 1,000; leave it out, group its values, or put it in LinearModelOptions.Absorb",
            $"The number of levels of '{name}'");
        int baseline = reference is null ? present[0] : Array.IndexOf(levels, LabelText.AsIn(levels, reference));
        if (!present.Contains(baseline))
        {
            throw new ArgumentException(
                $"The reference of '{name}' is '{Factor.Text(reference!)}', but no row has that level. Use one of: "
                + $"{string.Join(", ", present.Take(30).Select(code => Factor.Text(levels[code])))}.",
                name);
        }

        int[] kept = [.. present.Where(code => code != baseline || !needsReference)];
        LinearData.RequireRoom(codes.Length, kept.Length);
        double[] Dummy(int level)
        {
            Cancellation.Heed();
            return Array.ConvertAll(codes, code => code == level ? 1.0 : 0);
        }

        return (
            new(name, [.. kept.Select(code => Factor.Text(levels[code]))],
                needsReference ? Factor.Text(levels[baseline]) : null),
            Array.ConvertAll(kept, Dummy));
    }

    /// <summary>What its columns hold for one value.</summary>
    public IEnumerable<double> Encode(object? value)
    {
        if (Levels is null)
            return Numbers.Unbox(new[] { value }, Name);
        string level = value is null ? "" : Factor.Text(value);
        if (level != Reference && !Levels.Contains(level))
            level = LabelText.AsIn(Levels.Append(Reference).OfType<string>(), level);
        return level == Reference || Levels.Contains(level)
            ? Levels.Select(own => own == level ? 1.0 : 0)
            : throw new ArgumentException(
                $"'{Name}' has no level '{level}'. Use one of: "
                + $"{string.Join(", ", Levels.Prepend(Reference).OfType<string>().Take(30))}.");
    }
}
