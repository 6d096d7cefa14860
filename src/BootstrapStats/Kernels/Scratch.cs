namespace BootstrapStats;

/// <summary>A worker's buffer, which grows to the largest request and is then reused.</summary>
internal sealed class Scratch<T>
{
    private T[] array = [];

    /// <summary>The span that was last taken.</summary>
    public Span<T> Span => array.AsSpan(0, Length);

    public int Length { get; private set; }

    /// <summary>A span of the given length, with arbitrary contents.</summary>
    public Span<T> Take(int length)
    {
        if (array.Length < length)
        {
            array = GC.AllocateUninitializedArray<T>(
                (int)Math.Min(Array.MaxLength, Math.Max(length, array.Length * 5L / 4)));
        }

        Length = length;
        return array.AsSpan(0, length);
    }

    /// <summary>A whole array of exactly the given length, as a user's function needs it.</summary>
    public T[] TakeArray(int length)
    {
        if (array.Length != length)
            array = GC.AllocateUninitializedArray<T>(length);
        Length = length;
        return array;
    }
}
