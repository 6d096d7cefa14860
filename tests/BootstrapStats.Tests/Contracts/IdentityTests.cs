using MathNet.Numerics.Distributions;

namespace BootstrapStats.Tests;

public class IdentityTests
{
    private static readonly double[] Twelve = [.. Enumerable.Range(1, 12).Select(i => (double)i * i)];
    private static readonly double[] Nine = [1, 2, 3, 4, 5, 6, 7, 8, 9];

    [Fact]
    public void Plans_that_differ_in_labels_parameters_or_models_do_not_merge()
    {
        (DataResampler, DataResampler)[] pairs =
        [
            (Resampler.Cluster(Twelve.Select((_, i) => i % 4)), Resampler.Cluster(Twelve.Select((_, i) => i / 6))),
            (Resampler.CircularBlock(4), Resampler.CircularBlock(5)),
            (Resampler.Stationary(4), Resampler.Stationary(4.001)),
            (Resampler.MOutOfN(5), Resampler.MOutOfN(5, 1)),
            (Resampler.Smoothed(1), Resampler.Smoothed(1, keepVariance: false)),
            (Resampler.Unequal(Twelve), Resampler.Unequal(Twelve.Select(p => p + 1e-6))),
            (Resampler.Parametric(_ => new Normal(0, 1)), Resampler.Parametric(_ => new Normal(0, 1.01))),
        ];
        foreach ((DataResampler one, DataResampler other) in pairs)
            AssertRefused(Plan(Twelve, Statistic.Mean, one), Plan(Twelve, Statistic.Mean, other), "*different scheme*");
    }

    [Fact]
    public void Functions_with_one_name_and_one_estimate_do_not_merge()
    {
        foreach (double shift in new[] { 0, 1e9 })
        {
            double[] data = [.. Nine.Select(x => x + shift)];
            AssertRefused(
                Plan(data, Statistic.Of<double>(x => x.Average())),
                    Plan(data, Statistic.Of<double>(Statistic.Median.Evaluate)),
                "*different statistic*");
        }

        AssertRefused(
            Plan(Nine, Statistic.Of<double>(x => x.Average(), _ => 1)),
                Plan(Nine, Statistic.Of<double>(x => x.Average(), x => x.Max())),
            "*different statistic*");
    }

    [Fact]
    public void Models_on_other_predictors_do_not_merge()
    {
        static BootstrapPlan<VectorResult> Of(double factor) =>
            Bootstrap.Plan(LinearModel.Fit(Twelve, [("x", Twelve.Select((_, i) => factor * i))]), options: Seeded(99));
        Refuses(() => Of(1).Merge([Of(2).RunRange(0, 99)]), "*different data*");
    }

    [Fact]
    public void A_last_bit_makes_no_other_plan()
    {
        BootstrapPlan<BootstrapResult> here = Plan(Twelve, Statistic.Of<double>(x => x.Average())),
            elsewhere = Plan(Twelve, Statistic.Of<double>(x => Math.BitIncrement(x.Average())));
        here.Merge([BootstrapShard.FromBytes(elsewhere.RunRange(0, 50).ToBytes()), here.RunRange(50, 49)])
            .Replicates.ShouldBeNear(here.Merge([here.RunRange(0, 99)]).Replicates, 1e-15);
    }

    /// <summary>Release 1.0.0 wrote these: replicates 0 to 49 of each plan, with their extras.</summary>
    [Fact]
    public void Shards_of_the_first_format_merge_with_their_own_plan_alone()
    {
        BootstrapShard[] stored =
            [.. File.ReadLines(Path.Combine(AppContext.BaseDirectory, "Shards", "format1-plans.shard"))
            .Select(Convert.FromBase64String).Select(bytes =>
            {
                BootstrapShard.FromBytes(bytes).ToBytes().Should().Equal(bytes);
                return BootstrapShard.FromBytes(bytes);
            })];
        BootstrapPlan<BootstrapResult>[] plans =
        [
            Plan(Nine, Statistic.Of<double>(x => Math.BitIncrement(x.Average()))),
            Plan(Nine, Statistic.Of<double>(Statistic.Median.Evaluate)),
            Plan(Twelve, Statistic.TrimmedMean(0.1), Resampler.Cluster("abbcccddddee")),
            Plan(Twelve, Statistic.Of<double>(x => x.Average()), Resampler.Stratified("aaabbbbbbbbb")),
            Plan(Twelve, Statistic.Mean, Resampler.CircularBlock(4)),
            Plan(Twelve, Statistic.Mean, Resampler.CircularBlock(5)),
            Plan(Twelve, Statistic.Mean, Resampler.Smoothed()),
            Plan(Twelve, Statistic.Mean, Resampler.Subsampling(5)),
        ];
        for (int i = 0; i < plans.Length; i++)
        {
            BootstrapPlan<BootstrapResult> plan = plans[i];
            plan.Merge([stored[i], plan.RunRange(50, 49)]).Interval().Limits()
                .ShouldBeNear(plan.Merge([plan.RunRange(0, 99)]).Interval().Limits());
            foreach (BootstrapShard other in stored.Where(shard => shard != stored[i]))
                Refuses(() => plan.Merge([other, plan.RunRange(50, 49)]), "*different*");
        }

        BootstrapPlan<VectorResult> model =
            Bootstrap.Plan(LinearModel.Fit(Twelve[..9], [("x", Nine)]), options: Seeded(99));
        model.Merge([stored[^1], model.RunRange(50, 49)])["x"].Replicates
            .ShouldBeNear(model.Merge([model.RunRange(0, 99)])["x"].Replicates);
    }

    private static BootstrapPlan<BootstrapResult> Plan(
        double[] data, Statistic<double> statistic, DataResampler resampler = null) =>
        Bootstrap.Plan(data, statistic, resampler, Seeded(99));

    private static void AssertRefused(BootstrapPlan one, BootstrapPlan<BootstrapResult> other, string message) =>
        Refuses(() => other.Merge([BootstrapShard.FromBytes(one.RunRange(0, 50).ToBytes()), other.RunRange(50, 49)]),
            message);
}
