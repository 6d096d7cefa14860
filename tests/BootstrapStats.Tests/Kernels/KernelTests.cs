using CsCheck;

namespace BootstrapStats.Tests;

[Trait("Runs", "OnEveryPath")]
public class KernelTests
{
    private static IEnumerable<int> Lengths => Enumerable.Range(0, 257).Concat([1023, 1024, 1025, 20_011]);

    [Fact]
    public void The_instruction_path_is_the_one_that_was_asked_for()
    {
        static bool IsOff(string name) => Environment.GetEnvironmentVariable("DOTNET_Enable" + name) == "0";
        Simd.Width.Should().BeLessThanOrEqualTo(
            IsOff("HWIntrinsic") ? 64 : IsOff("AVX2") ? 128 : IsOff("AVX512") ? 256 : 512);
    }

    [Fact]
    public void Sums_of_whole_numbers_are_exact_at_every_length()
    {
        var random = new Random(1);
        foreach (int length in Lengths)
        {
            double[] x = [.. Enumerable.Range(0, length).Select(_ => (double)random.Next(-99, 100))];
            byte[] w = [.. x.Select(_ => (byte)random.Next(256))];
            int[] at = [.. x.Select(_ => random.Next(length))];
            Sums.Of(x).Should().Be(x.Sum());
            Sums.Weighted<byte>(w, x).Should().Be(x.Select((value, i) => value * w[i]).Sum());
            Sums.WeightedSquares<byte>(w, x, 3)
                .Should().Be(x.Select((value, i) => (value - 3) * (value - 3) * w[i]).Sum());
            Sums.Cubes(x, 1, 2).Should().Be(x.Sum(value => 8 * (value - 1) * (value - 1) * (value - 1)));
            Gather.Sum(x, at).Should().Be(at.Sum(i => x[i]));
            Gather.SumAndSquares(x, at).Should().Be((at.Sum(i => x[i]), at.Sum(i => x[i] * x[i])));
            Counts.Total(w).Should().Be(w.Sum(count => count));
            Elementwise.CountBelow(x, 10).Should().Be(x.Count(value => value < 10));
            double[] kept = new double[length];
            kept[..Elementwise.KeepBetween(x, -5, 40, kept)].Should().Equal(x.Where(value => value is >= -5 and <= 40));
        }
    }

    [Fact]
    public void A_non_finite_value_is_found_at_every_position()
    {
        for (int at = 0; at < 70; at++)
        {
            double[] x = new double[70];
            x[at] = at % 2 == 0 ? double.NaN : double.NegativeInfinity;
            Elementwise.IndexOfNonFinite(x).Should().Be(at);
        }
    }

    [Fact]
    public void Selection_agrees_with_sorting() =>
        Gen.Select(Gen.Int[1, 5000], Gen.Int[1, 10_000], Gen.Double[0, 1], Gen.Int[0, 2]).Sample(
            (length, distinct, share, order) =>
            {
                var random = new Random(length);
                double[] values = [.. Enumerable.Range(0, length).Select(_ => (double)random.Next(distinct))],
                    sorted = [.. values.Order()];
                values = order == 0 ? values : order == 1 ? sorted : [.. sorted.Reverse()];
                foreach (int rank in new[] { share, share / 20, 1 - share / 20 }.Select(p => (int)(p * (length - 1))))
                {
                    Selection.SelectPair(values, rank, new double[length])
                        .Should().Be((sorted[rank], sorted[Math.Min(rank + 1, length - 1)]));
                }
            },
            seed: "0N0XIzNsQ0O2",
            iter: 300,
            threads: 1);
}
