namespace BootstrapStats;

/// <summary>Which arm each row of an experiment is in, and which unit.</summary>
/// <param name="Arms">The treatments in the order of their labels, and then the control.</param>
internal sealed record Assignment(Arm[] Arms)
{
    public int RowCount => Arms.Sum(arm => arm.Rows.Length);

    /// <summary>The number of each row's unit, if there are units.</summary>
    public int[]? UnitOf { get; private init; }

    /// <summary>Whether the caller said what the units are, even if each is one row.</summary>
    public bool HasUnits { get; private init; }

    /// <summary>Doubts about the labels of the arms and the units.</summary>
    public BootstrapWarning[] Warnings { get; private init; } = [];

    /// <summary>The same arms within each segment, if there are segments.</summary>
    public Assignment[] Segments { get; init; } = [];

    /// <summary>Its name, if it is one of them.</summary>
    public string? Segment { get; init; }

    public static Assignment Of<TArm>(TArm[] labels, TArm control, string argument)
    {
        GroupLabels.AdmitInplace(labels, argument);
        ILookup<TArm, int> rows = Enumerable.Range(0, labels.Length).ToLookup(row => labels[row]);
        if (rows.Count is < 2 or > GroupLabels.Most)
        {
            throw new ArgumentException(
                Invariant($"{argument} gives {rows.Count} different labels, but an experiment has from 2 to ")
                + Invariant($"{GroupLabels.Most} arms. Select the variant that each row was given."),
                argument);
        }

        TArm[] sorted = GroupLabels.InOrder(rows.Select(arm => arm.Key), argument);
        control = LabelText.AsIn(sorted, control);
        if (!rows.Contains(control))
        {
            throw new ArgumentException(
                $"control is '{Arm.NameOf(control)}', but no row is in that arm. Use one of: "
                + $"{string.Join(", ", sorted.Select(label => Arm.NameOf(label)))}.",
                nameof(control));
        }

        Arm Make(TArm label, int stream) => new(Arm.NameOf(label), stream, [.. rows[label]]);
        return new([
            .. sorted.Where(label => !EqualityComparer<TArm>.Default.Equals(label, control))
                .Select((label, at) => Make(label, at < Arm.ControlStream ? at : at + 1)),
            Make(control, Arm.ControlStream),
        ])
        {
            Warnings = LabelText.Warnings(sorted, argument),
        };
    }

    public Assignment WithUnits<TUnit>(TUnit[] labels, string argument)
    {
        GroupLabels.AdmitInplace(labels, argument);
        var numbers = new Dictionary<ValueTuple<TUnit>, int>();
        int[] unitOf = Array.ConvertAll(
            labels, label =>
                numbers.TryGetValue(new(label), out int number) ? number : numbers[new(label)] = numbers.Count);
        var armOf = new Arm?[numbers.Count];
        var crossed = new SortedDictionary<int, string>();
        foreach (Arm arm in Arms)
        {
            foreach (int row in arm.Rows)
            {
                if ((armOf[unitOf[row]] ??= arm) is var other && other.Stream != arm.Stream)
                    crossed.TryAdd(unitOf[row], $"'{Arm.NameOf(labels[row])}' in {other.Name} and {arm.Name}");
            }
        }

        if (crossed.Count > 0)
        {
            throw new ArgumentException(
                Invariant($"{argument} gives {crossed.Count:N0} of {numbers.Count:N0} units rows in more than one arm: ")
                + string.Join("; ", crossed.Values.Take(GroupLabels.MostNamed))
                + (crossed.Count > GroupLabels.MostNamed ? "; ... " : ". ")
                + "Each must stay in the arm that it was assigned. Find out how they crossed, or leave them out.",
                argument);
        }

        int[]? own = numbers.Count == labels.Length ? null : unitOf;
        return new([.. Arms.Select(arm =>
            arm with { Units = own is null ? null : [.. arm.Rows.Select(row => own[row])] })])
        {
            UnitOf = own,
            HasUnits = true,
            Warnings = [.. Warnings, .. LabelText.Warnings(numbers.Keys.Select(key => key.Item1), argument)],
        };
    }

    /// <summary>The same arms with a row for each unit, in the order in which clusters are drawn.</summary>
    public Assignment OfUnits() =>
        new([.. Arms.Select(arm => new Arm(arm.Name, arm.Stream, [.. (arm.Units ?? arm.Rows).Distinct()]))])
        {
            HasUnits = true,
            Segments = Array.ConvertAll(Segments, segment => segment.OfUnits()),
            Segment = Segment,
        };

    /// <summary>The sum of a column over each unit.</summary>
    public double[] TotalByUnit(double[] column)
    {
        if (UnitOf is null)
            return column;
        double[] totals = new double[UnitOf.Max() + 1];
        for (int row = 0; row < column.Length; row++)
            totals[UnitOf[row]] += column[row];
        return totals;
    }

    public void RequireUnits()
    {
        foreach (Arm arm in Arms)
        {
            int count = arm.CountUnits();
            Check.That(
                count, count >= 2, "at least 2; give more data, or leave the arm out",
                $"The number of units in {arm.Argument}");
        }
    }
}
