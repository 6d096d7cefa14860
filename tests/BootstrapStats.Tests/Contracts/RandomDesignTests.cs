using System.Reflection;
using BootstrapStats.Benchmarks.Calls;

namespace BootstrapStats.Tests;

/// <summary>
/// Any valid design gives a result, and any other a clear error. Every public call is made on small awkward designs, and
/// its result is read in a random order. The calls are found by reflection, so a new one joins by itself.
/// </summary>
public class RandomDesignTests
{
    private const int Rounds = 12, Readings = 12;

    private static readonly string[] Usual = ["ToString", "Interval", "Test", "Run", "Mean", "Metric"];

    [Fact]
    public void No_exception_comes_out_but_our_own_refusals()
    {
        foreach ((int index, MethodInfo entry) in PublicCalls.Entries.Index())
        {
            // It goes on until the call has also worked, so that refusing everything cannot pass.
            bool hasWorked = false;
            for (int round = 0; round < Rounds || !hasWorked; round++)
            {
                round.Should().BeLessThan(400, $"{entry} should work on some design");
                hasWorked |= Explore(entry, seed: 1000 * index + round);
            }
        }
    }

    [Fact]
    public void A_survey_on_one_side_of_a_comparison_refuses_a_studentized_test()
    {
        BootstrapResult result = Bootstrap.Compare(
            Normals(30), Normals(30, 2), Statistic.Mean, Contrast.Difference, null,
            Resampler.Survey(clusters: Enumerable.Range(0, 30).Select(row => row / 3).ToArray()), Seeded(99));
        Refuses<InvalidOperationException>(() => result.Test(studentize: true), "*survey*");
    }

    [Theory]
    [InlineData(40, 1, 2)]
    [InlineData(300_000, 300, 99)]
    public void A_jackknife_that_leaves_out_sets_of_rows_always_has_some(int rows, int strata, int replicates)
    {
        var units = Labels.Group(
            new("data", rows), null, Labels.Read(Enumerable.Range(0, rows).Select(row => row % strata)));
        Enumerable.Range(Deletions.LeastLimit, 20).Should().OnlyContain(limit => new UnitSets(units, limit).Count > 1);
        ConfidenceInterval interval =
            Bootstrap.Run(Normals(40), Statistic.OfSorted(x => x[..10].Average()), Seeded(replicates)).Interval();
        interval.Lower.Should().BeLessThanOrEqualTo(interval.Upper);
    }

    [Fact]
    public void Equal_eigenvalues_do_not_stall_a_cluster_s_adjustment()
    {
        // The identity but for rounding, with one small eigenvalue so that there are several steps.
        for (int seed = 0; seed < 200; seed++)
        {
            double[] vector = Normals(6, seed), values = [1, 1 - 1e-16, 1 - 3e-12, 1, 1 - 2e-12, 0.25];
            double[] expected = [.. vector.Zip(values, (own, value) => own / Math.Sqrt(value))];
            Lanczos.DivideInplace((x, product) => Elementwise.Multiply(x, values, product), vector, isRoot: true);
            vector.ShouldBeNear(expected, 1e-9);
        }
    }

    private static bool Explore(MethodInfo entry, int seed)
    {
        var design = Design.Awkward(seed);
        var arguments = new Arguments(design);
        object Call(MethodInfo method, object target)
        {
            try
            {
                object made = arguments.Call(method, target);
                if (made is ConfidenceInterval { Warnings.IsEmpty: true } interval)
                    interval.Lower.Should().BeLessThanOrEqualTo(interval.Upper);
                if (made is TestResult { Warnings.IsEmpty: true } test)
                    test.PValue.Should().BeInRange(0, 1);
                return made;
            }
            catch (Exception exception)
            {
                return PublicCalls.IsRefusal(exception) ? null : throw new InvalidOperationException(
                    $"Seed {seed}, after {string.Join(", ", arguments.Trail)}", exception);
            }
        }

        if (Call(entry, null) is not { } first)
            return false;
        List<object> held = PublicCalls.AsResult(first) is { } result ? [result] : [];
        for (int reading = 0; reading < Readings && held.Count > 0; reading++)
        {
            object target = design.Any([held[0], held[^1], .. held]);
            MethodInfo[] all = [.. PublicCalls.Of(target.GetType())
                .Where(member => !member.Name.StartsWith("ExtendFor", StringComparison.Ordinal))];
            MethodInfo[] likely = Array.FindAll(all, member => Usual.Contains(member.Name));
            if (all.Length > 0
                && PublicCalls.AsResult(Call(design.Any(design.Any(all, likely is [] ? all : likely)), target)) is { } more)
            {
                held.Add(more);
            }
        }

        return true;
    }
}
