using System.Diagnostics.CodeAnalysis;

namespace BootstrapStats;

/// <summary>One hardware vector of 64-bit words.</summary>
internal unsafe interface IWords<TSelf> where TSelf : struct, IWords<TSelf>
{
    static abstract int Count { get; }

    static abstract TSelf Create(ulong word);
    static abstract TSelf Load(ulong* source);
    static abstract void Store(TSelf a, ulong* target);
    static abstract TSelf operator +(TSelf a, TSelf b);
    static abstract TSelf operator *(TSelf a, TSelf b);
    static abstract TSelf operator ^(TSelf a, TSelf b);
    static abstract TSelf operator |(TSelf a, TSelf b);
    static abstract TSelf operator <<(TSelf a, int bits);
    static abstract TSelf operator >>(TSelf a, int bits);
    static abstract TSelf RotateLeft(TSelf a, [ConstantExpected] byte bits);
    static abstract bool AnyHalfNegative(TSelf a);

    /// <summary>
    /// Maps each 32-bit half x to ⌊x·bound/2³²⌋, or to −1 where x·bound mod 2³² is below the threshold.
    /// The bound and the threshold stand in both halves of their words.
    /// </summary>
    static abstract TSelf ToIndices(TSelf a, TSelf bound, TSelf threshold);
}
