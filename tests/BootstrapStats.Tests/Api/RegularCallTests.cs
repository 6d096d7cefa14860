using System.Reflection;

namespace BootstrapStats.Tests;

/// <summary>Options and selectors go in the same places in every call that resamples rows.</summary>
public class RegularCallTests
{
    private static readonly Visit[] Visits =
        [.. Lognormal(48).Zip(Lognormal(48, 2)).Select((own, row) => new Visit(row % 12, own.First, own.Second))];

    private static readonly double[] Before = [.. Visits.Select(visit => visit.Before)];
    private static readonly double[] After = [.. Visits.Select(visit => visit.After)];
    private static readonly DataResampler ByPatient = Resampler.Cluster((Visit visit) => visit.Patient);
    private static readonly DataResampler ByLabel = Resampler.Cluster(Visits.Select(visit => visit.Patient));

    [Fact]
    public void Wherever_resamplers_may_be_left_out_the_options_may_take_their_place()
    {
        MethodInfo[] calls = [.. typeof(Bootstrap).GetMethods().Where(method => method.Name.StartsWith(
            nameof(Bootstrap.Compare), StringComparison.Ordinal)).Concat(typeof(Jackknife).GetMethods())];
        static string Shape(MethodInfo method, Func<ParameterInfo, bool> isKept) => method.Name + ": "
            + string.Join(", ", method.GetParameters().Where(isKept).Select(own => own.ParameterType));
        static bool IsResampler(ParameterInfo own) => own.ParameterType == typeof(DataResampler) && own.IsOptional;
        string[] wanted = [.. calls.Where(method => method.GetParameters().Any(IsResampler))
            .SelectMany(method => new[]
            {
                Shape(method, own => !IsResampler(own)),
                Shape(method, own => !IsResampler(own) && own.ParameterType != typeof(Contrast)),
            })
            .Where(shape => !shape.Contains("System.Tuple", StringComparison.Ordinal))]; // F# names its options.
        wanted.Should().NotBeEmpty().And.BeSubsetOf(calls.Select(method => Shape(method, _ => true)));
    }

    [Fact]
    public void A_paired_comparison_takes_options_and_selectors()
    {
        BootstrapResult[] differences =
        [
            Bootstrap.ComparePaired(After, Before, Statistic.Mean, new() { Seed = 42, Replicates = 999 }),
            Bootstrap.ComparePaired(After, Before, x => x.Average(), Seeded()),
            Bootstrap.ComparePaired(After, Before, x => (decimal)x.Average(), new() { Seed = 42, Replicates = 999 }),
            Bootstrap.ComparePaired(After, Before, x => new[] { x.Average() }, Seeded())[0],
            Bootstrap.ComparePaired(Visits, visit => visit.After, visit => visit.Before, Statistic.Mean, Seeded()),
            Bootstrap.ComparePaired(After, Before, x => (x, 1), Statistic.RatioOfSums, Seeded()),
        ];
        BootstrapResult plain = Bootstrap.Run(After.Zip(Before, (a, b) => a - b), Statistic.Mean, Seeded());
        foreach (BootstrapResult result in differences)
            result.Replicates.ShouldBeNear(plain.Replicates);
        Bootstrap.ComparePaired(After, Before, Statistic.Mean, Contrast.Ratio, new() { Seed = 42, Replicates = 999 })
            .Replicates.ShouldBeNear(Bootstrap.Run(After.Zip(Before), Statistic.RatioOfSums, Seeded()).Replicates);
        Bootstrap.ComparePaired([3, 9, 4], new[] { 1, 2, 8 }, Statistic.Quantiles(0.5, 1), Contrast.Ratio, Seeded())
            .Estimates.Should().Equal(2, 9 / 8.0);
    }

    [Fact]
    public void The_selectors_of_a_paired_resampler_get_the_whole_rows_even_when_some_are_dropped()
    {
        Visit[] gappy = [.. Visits.Select((visit, row) =>
            row == 3 ? visit with { Before = double.NaN } : row == 7 ? visit with { After = double.NaN } : visit)];
        BootstrapOptions options = Seeded() with { DropNonFinite = true };
        BootstrapResult result = Bootstrap.ComparePaired(
            gappy, visit => visit.After, visit => visit.Before, Statistic.Mean, resampler: ByPatient, options: options);
        result.DroppedCount.Should().Be(2);
        result.Replicates.ShouldBeNear(
            Bootstrap.Run(gappy, visit => visit.After - visit.Before, Statistic.Mean, ByPatient, options).Replicates);
        Refuses(() => Bootstrap.ComparePaired(gappy, v => v.Patient, v => v.After, Statistic.Mean), "second[7] is NaN*");
        Refuses(() => Bootstrap.ComparePaired(Visits, Visits[1..], v => v.After, Statistic.Mean), "*second*47*first*48*");
    }

    [Fact]
    public void A_comparison_with_a_contrast_takes_options_and_selectors()
    {
        BootstrapResult plain = Bootstrap.Compare(After[..20], After[20..], Statistic.Median, Contrast.Ratio, null, null,
            Seeded());
        (Visit[] first, Visit[] second) = (Visits[..20], Visits[20..]);
        BootstrapResult[] ratios =
        [
            Bootstrap.Compare(After[..20], After[20..], Statistic.Median, Contrast.Ratio, Seeded()),
            Bootstrap.Compare(After[..20], After[20..], Statistic.Quantiles(0.5), Contrast.Ratio, Seeded())[0],
            Bootstrap.Compare(first, second, v => v.After, Statistic.Quantiles(0.5), Contrast.Ratio, Seeded())[0],
            Bootstrap.Compare(
                first, second, v => v.After, Statistic.Median, Contrast.Ratio, new() { Seed = 42, Replicates = 999 }),
        ];
        foreach (BootstrapResult result in ratios)
            result.Replicates.ShouldBeNear(plain.Replicates);
    }

    [Fact]
    public void The_jackknife_takes_options_and_selectors()
    {
        // For a mean, the jackknife's standard error is s/√n.
        double error = MathNet.Numerics.Statistics.Statistics.StandardDeviation(After) / Math.Sqrt(48);
        Jackknife.Run([.. After, double.NaN], Statistic.Of<double>(x => x.Average()), new() { DropNonFinite = true })
            .StandardError.ShouldBeNear(error);
        Jackknife.Run(Visits, visit => visit.After, Statistic.Mean, Seeded()).StandardError.ShouldBeNear(error);
        Jackknife.Run(Visits, visit => visit.After, Statistic.Mean, ByPatient).Values
            .Should().HaveCount(12).And.Equal(Jackknife.Run(After, Statistic.Mean, ByLabel).Values);
    }

    [Fact]
    public void A_resampler_for_one_side_alone_is_warned_of()
    {
        bool Warns(DataResampler first, DataResampler second) =>
            Bootstrap.Compare(After, Before, Statistic.Mean, Contrast.Difference, first, second, Seeded())
                .Interval().Warnings.Codes().Contains(WarningCode.MissingResampler);
        Warns(ByLabel, null).Should().BeTrue();
        Warns(null, Resampler.Stationary(3)).Should().BeTrue();
        Warns(ByLabel, Resampler.Iid).Should().BeFalse();
        Warns(Resampler.Iid, null).Should().BeFalse();
        Warns(null, null).Should().BeFalse();
        Bootstrap.Compare(After, Before, Statistic.CohensD, ByLabel, null, Seeded()).Warnings
            .Should().Contain(own => own.Message.StartsWith("You gave first the cluster resampler, but second has none"));
        BootstrapTest.Independent(After, Before, Statistic.Mean, null, ByLabel, options: Seeded()).Warnings.Codes()
            .Should().Contain(WarningCode.MissingResampler);
    }

    private sealed record Visit(int Patient, double Before, double After);
}
