namespace BootstrapStats;

/// <summary>
/// Scratch memory that starts on a cache line, so that no vector load or store straddles two. The array is not
/// pinned: if the collector moves it, the alignment may be lost, which costs speed and nothing else.
/// </summary>
internal readonly unsafe struct AlignedBuffer<T> where T : unmanaged
{
    private const int CacheLine = 64;
    private readonly T[] array;
    private readonly int offset;
    private readonly int length;

    public AlignedBuffer(int length)
    {
        this.length = length;
        array = new T[length + CacheLine / sizeof(T)];
        fixed (T* start = array)
            offset = (int)(-(nint)start & (CacheLine - 1)) / sizeof(T);
    }

    public Span<T> Span
    {
        [MethodImpl(Simd.Inline)]
        get => new(array, offset, length);
    }
}
