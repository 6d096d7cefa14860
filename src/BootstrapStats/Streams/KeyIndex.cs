namespace BootstrapStats;

/// <summary>
/// Numbers Poisson keys in the order they come. Their low bits are random already, so this beats a dictionary.
/// </summary>
internal sealed class KeyIndex
{
    private ulong[] keys = new ulong[16];

    // One more than the number of a key, or 0 where there is none. At most a quarter are taken.
    private int[] slots = new int[64];

    public int Count { get; private set; }

    public ReadOnlySpan<ulong> Keys => keys.AsSpan(0, Count);

    public KeyIndex Copy() => new() { keys = [.. keys], slots = [.. slots], Count = Count };

    /// <summary>The number of a key, which is the next one if the key is new.</summary>
    [MethodImpl(Simd.Inline)]
    public int NumberOf(ulong key) => slots[SlotOf(key)] is var taken and > 0 ? taken - 1 : Add(key);

    [MethodImpl(Simd.Inline)]
    private int SlotOf(ulong key)
    {
        int mask = slots.Length - 1, slot = (int)key & mask;
        while (slots[slot] > 0 && keys[slots[slot] - 1] != key)
            slot = (slot + 1) & mask;
        return slot;
    }

    private int Add(ulong key)
    {
        if (Count == keys.Length)
        {
            Array.Resize(ref keys, 2 * Count);
            slots = new int[4 * keys.Length];
            for (int number = 0; number < Count; number++)
                slots[SlotOf(keys[number])] = number + 1;
        }

        (keys[Count], slots[SlotOf(key)]) = (key, Count + 1);
        return Count++;
    }
}
