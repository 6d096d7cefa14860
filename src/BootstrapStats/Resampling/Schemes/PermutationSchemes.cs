namespace BootstrapStats;

/// <summary>A scheme that picks a fixed number of distinct rows.</summary>
internal abstract class MarkingScheme(string name, int rowCount, int size, double cases, int replicates)
    : Scheme(name, SamplingUnits.Independent(rowCount))
{
    public override double Cases { get; } = cases;

    public override Enumeration? Enumeration { get; } = Enumeration.IfCovered(cases, replicates);

    protected int Size => size;

    public sealed override void Draw(ReplicateRandom random, Draw draw)
    {
        Mark(random, draw, draw.SetMarks(RowCount));
        List(draw.Marks, draw.SetRows(size));
    }

    public sealed override bool TryCountRows(ReplicateRandom random, Draw scratch, Span<byte> counts, out int draws)
    {
        Mark(random, scratch, counts);
        draws = size;
        return true;
    }

    protected abstract void Mark(ReplicateRandom random, Draw scratch, Span<byte> marks);

    protected virtual void List(ReadOnlySpan<byte> marks, Span<int> rows) => Subsets.List(marks, rows);
}

/// <summary>
/// One side of a random split of two pooled samples. The two sides of a replicate are each other's complement.
/// </summary>
internal sealed class SplitScheme(int first, int second, bool takesFirst, int replicates)
    : MarkingScheme(
        "permutation", first + second, takesFirst ? first : second, Combinatorics.Choose(first + second, first),
        replicates)
{
    protected override void Mark(ReplicateRandom random, Draw scratch, Span<byte> marks)
    {
        if (Enumeration is null)
        {
            Subsets.Mark(random, first, marks);
        }
        else
        {
            marks.Clear();
            Combinatorics.Subset(random.Replicate, RowCount, scratch.SetRows(first));
            Counts.Add(marks, scratch.Rows);
        }

        if (!takesFirst)
            Counts.Complement(marks, marks);
    }
}

/// <summary>For data that holds n differences and then their negatives: takes one of the two for each.</summary>
internal sealed class SignFlipScheme(int pairs, int replicates)
    : MarkingScheme("sign flips", 2 * pairs, pairs, Math.ScaleB(1, pairs), replicates)
{
    protected override void Mark(ReplicateRandom random, Draw scratch, Span<byte> marks)
    {
        if (Enumeration is null)
        {
            Variates.Marks(random, 128, marks[..Size]);
        }
        else
        {
            for (int pair = 0; pair < Size; pair++)
                marks[pair] = (byte)((random.Replicate >> pair) & 1);
        }

        Counts.Complement(marks[..Size], marks[Size..]);
    }

    protected override void List(ReadOnlySpan<byte> marks, Span<int> rows)
    {
        for (int pair = 0; pair < Size; pair++)
            rows[pair] = pair + Size * marks[Size + pair];
    }
}
