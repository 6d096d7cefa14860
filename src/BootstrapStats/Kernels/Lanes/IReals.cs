namespace BootstrapStats;

/// <summary>
/// One hardware vector of doubles. There is no fused multiply-add: it rounds differently, and not every path has it.
/// </summary>
internal unsafe interface IReals<TSelf> where TSelf : struct, IReals<TSelf>
{
    static abstract int Count { get; }

    static abstract TSelf Create(double number);
    static abstract TSelf Load(double* source);
    static abstract TSelf Load(byte* source);
    static abstract void Store(TSelf a, double* target);
    static abstract TSelf operator +(TSelf a, TSelf b);
    static abstract TSelf operator -(TSelf a, TSelf b);
    static abstract TSelf operator *(TSelf a, TSelf b);

    /// <summary>a + Load(source + offset) as one instruction, which the compiler does not make of the two.</summary>
    static abstract TSelf Add(TSelf a, double* source, nint offset);
}
