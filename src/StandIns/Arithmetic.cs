using System.Runtime.CompilerServices;

namespace BootstrapStats;

/// <summary>Like the originals, these leave open what becomes of NaN and of numbers that are out of range.</summary>
internal static class Arithmetic
{
    extension(double)
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static double MinNative(double x, double y) => x < y ? x : y;

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static double MaxNative(double x, double y) => x > y ? x : y;

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static TInteger ConvertToIntegerNative<TInteger>(double value)
            where TInteger : System.Numerics.IBinaryInteger<TInteger> => TInteger.CreateTruncating((long)value);
    }
}
