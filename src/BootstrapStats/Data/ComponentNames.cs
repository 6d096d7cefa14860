namespace BootstrapStats;

/// <summary>The names of the components of a vector.</summary>
internal static class ComponentNames
{
    public static string[]? Read(
        IEnumerable<string>? names, [CallerArgumentExpression(nameof(names))] string argument = "")
    {
        string[]? list = names?.ToArray();
        var seen = new HashSet<string>(StringComparer.Ordinal);
        foreach (string name in list ?? [])
        {
            if (!seen.Add(Check.Name(name, argument)))
            {
                throw new ArgumentException(
                    $"{argument} has the name '{name}' twice. Give each a name of its own.", argument);
            }
        }

        return list;
    }

    public static string[] OrNumbered(string[]? names, int width)
    {
        if (names is null)
            return [.. Enumerable.Range(0, width).Select(component => Invariant($"[{component}]"))];
        Check.SameLength(names.Length, nameof(names), width, "the statistic");
        return names;
    }

    public static int IndexOf(
        string[] names, string name, [CallerArgumentExpression(nameof(name))] string argument = "")
    {
        int index = Array.IndexOf(names, Check.NotNull(name, argument));
        if (index < 0)
            index = Array.IndexOf(names, LabelText.AsIn(names, name));
        return index >= 0 ? index : throw new ArgumentException(
            $"{argument} is '{name}', but nothing has that name. "
            + $"Use one of: {string.Join(", ", names.Take(30))}{(names.Length > 30 ? ", ..." : ".")}", argument);
    }

    /// <summary>What a user's function returned, which must be as long as it was on the data.</summary>
    [MethodImpl(Simd.Inline)]
    public static ReadOnlySpan<double> RequireWidth(ReadOnlySpan<double> numbers, int width) =>
        numbers.Length == width ? numbers : throw OtherWidth(numbers.Length, width);

    private static InvalidOperationException OtherWidth(int length, int width) => new(Invariant(
        $"The statistic has {width} components on the data, but a function returned {length}. "
        + $"Always return the same number, with NaN for one that does not exist."));
}
