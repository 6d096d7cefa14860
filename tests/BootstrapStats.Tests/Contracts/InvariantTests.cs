namespace BootstrapStats.Tests;

/// <summary>
/// Every scheme with every statistic in every pass. A combination gives numbers that obey these rules, or is refused
/// with a remedy.
/// </summary>
public class InvariantTests
{
    private static readonly BootstrapOptions Options =
        Seeded(79) with { NestedReplicates = 12, MaxDegreeOfParallelism = 1 };

    private static readonly double[] Data = [.. Normals(Catalogue.Rows, 5).Select(z => Math.Exp(z / 4))];

    /// <summary>
    /// Each gives numbers in the units of the statistic: first those that shift with it, then the others.
    /// </summary>
    private static readonly (string Name, Func<Job, (double[] Places, double[] Distances)> Numbers)[] Passes =
    [
        ("run", job => ([job.Result.Estimate, job.Result.Centre], [job.Result.Bias, job.Result.StandardError])),
        ("default", job => (job.Result.Interval().Limits(), [])),
        ("test", job => (job.Result.Test().Interval(0.8).Limits(), [])),
        ("nested test", job => (job.Result.Test(studentize: true).Interval(0.8).Limits(), [])),
        ("jackknife", job => job.Jackknife() is var own ? ([.. own.Values], [own.Bias, own.StandardError]) : default),
        ("influence", job => ([], [.. job.Result.JackknifeAfterBootstrap().Select(row => row.StandardError).Order()])),
        ("shards", job => (job.Merged().Interval().Limits(), [])),
        .. AllMethods.Concat([IntervalMethod.Calibrated, IntervalMethod.ABC]).Select(method =>
            (method.Name, new Func<Job, (double[], double[])>(job => (job.Result.Interval(method, 0.8).Limits(), [])))),
    ];

    private static readonly string[] ByOwnError =
        ["default", "test", "nested test", "shards", "studentized", "symmetric studentized"];

    public static TheoryData<string> Schemes => [.. Catalogue.Schemes.Keys];

    [Theory]
    [MemberData(nameof(Schemes))]
    public void Equal_statistics_give_equal_answers(string scheme)
    {
        Job Of(AnyStatistic statistic) => JobOf(statistic, scheme);
        Job mean = Of(AnyStatistic.Of(Statistic.Mean, x => x));
        AssertAlike(mean, Of(AnyStatistic.Of(Statistic.TrimmedMean(0), x => x)));
        AssertAlike(mean, Of(AnyStatistic.Of(Statistic.WeightedMean, x => [.. x.Select(value => (value, 1.0))])));

        if (!scheme.Contains("cluster"))
            AssertAlike(mean, Of(AnyStatistic.Of(Statistic.Sum, x => x)), map: (mean.Data.Length, 0));

        // A function has no standard error, and swapping unequal clusters is reweighting them only to first order.
        bool swapsClusters = scheme.StartsWith("stratified cluster", StringComparison.Ordinal);
        AssertAlike(
            mean, Of(AnyStatistic.Of(Statistic.Of<double>(x => x.Average()), x => x)), ByOwnError,
            tolerance: swapsClusters ? 0.05 : 1e-7);
        AssertAlike(
            Of(AnyStatistic.Of(Statistic.Median, x => x)), Of(AnyStatistic.Of(Statistic.Quantile(0.5), x => x)));
    }

    [Fact]
    public void Equal_schemes_give_equal_answers()
    {
        IEnumerable<int> own = Enumerable.Range(0, Data.Length), one = own.Select(_ => 0);
        DataResampler[] equals =
        [
            Resampler.Stratified(one), Resampler.Cluster(own), Resampler.Cluster(own, one), Resampler.Block(1),
            Resampler.MovingBlock(1), Resampler.CircularBlock(1), Resampler.Stationary(1),
        ];
        foreach (AnyStatistic statistic in Catalogue.Statistics)
        {
            var iid = new Job(statistic, Resampler.Iid, Data);
            foreach (DataResampler resampler in equals.Where(_ => iid.Runs))
                AssertAlike(iid, new(statistic, resampler, Data)).Should().Be(iid.Outcomes.Count);
        }
    }

    [Theory]
    [MemberData(nameof(Schemes))]
    public void Limits_shift_and_scale_with_the_data(string scheme)
    {
        foreach (AnyStatistic statistic in Catalogue.Statistics.Where(own => !own.SeesOnlyRanks))
        {
            Job plain = JobOf(statistic, scheme);
            foreach ((double shift, double scale) in new[] { (100.0, 1.0), (0, 1024) })
            {
                // How the statistic follows the data, if it does, is read off a few other samples.
                (double From, double To)[] points =
                    [.. Enumerable.Range(1, 3).Select(seed => Lognormal(20 + seed, 10 * seed))
                    .Select(x => (statistic.Evaluate(x), statistic.Evaluate([.. x.Select(v => shift + scale * v)])))];
                double slope = (points[1].To - points[0].To) / (points[1].From - points[0].From);
                bool follows = Math.Abs(points[0].To + slope * (points[2].From - points[0].From) - points[2].To)
                    < 1e-9 * Math.Abs(points[2].To);
                if (!plain.Runs || !follows || !ResamplesFollow(plain, shift, scale))
                    continue;
                var moved = new Job(statistic, plain.Resampler, [.. plain.Data.Select(v => shift + scale * v)]);
                AssertAlike(plain, moved, map: (slope, moved.Result.Estimate - slope * plain.Result.Estimate))
                    .Should().Be(plain.Outcomes.Count);
            }
        }
    }

    [Theory]
    [MemberData(nameof(Schemes))]
    public void Pivots_are_centred_and_every_pass_holds_the_estimate(string scheme)
    {
        foreach (Job job in Catalogue.Statistics.Select(statistic => JobOf(statistic, scheme)).Where(job => job.Runs))
        {
            BootstrapResult result = job.Statistic.Run(job.Data, job.Resampler, Seeded(999));
            if (result.Warnings.Codes().Any(code => code is WarningCode.OffCentre or WarningCode.PathDependent))
                continue;

            // A Gini coefficient of five values is biased, and says so. A median of deviations jumps at any gap.
            if (!result.Warnings.Codes().Contains(WarningCode.LargeBias) || job.Data == Data)
            {
                (Math.Abs(result.Bias) / result.StandardError).Should()
                    .BeLessThan(result.Facts.Kind is StatisticKind.RobustSpread ? 1 : 0.75, job.ToString());
            }

            result.Test(result.Estimate).PValue.Should().BeGreaterThan(0.4, job.ToString());
            foreach (string pass in new[] { "default", "nested test", "basic",
                "calibrated" }.Where(job.Outcomes.ContainsKey))
            {
                result.Estimate.Should()
                    .BeInRange(job.Outcomes[pass].Places[0], job.Outcomes[pass].Places[1], $"{job}, {pass}");
            }

            job.Outcomes["shards"].Places.Should().Equal(job.Outcomes["default"].Places, job.ToString());
            if (result.Distribution.OwnError() is { } own && !job.Resampler.MakesValues && job.Data == Data)
                (own / result.StandardError).Should().BeInRange(0.6, 1.5, job.ToString());
        }
    }

    [Fact]
    public void The_catalogue_finds_the_factories_and_most_combinations_run()
    {
        Catalogue.Schemes.Values.Should().Contain([Resampler.Iid, Resampler.Bayesian, Resampler.Exact]);
        Catalogue.Schemes.Keys.Should()
            .OnlyContain(scheme => JobOf(AnyStatistic.Of(Statistic.Mean, x => x, null), scheme).Runs);
        Catalogue.Statistics.Should()
            .OnlyContain(statistic => Catalogue.Schemes.Keys.Any(scheme => JobOf(statistic, scheme).Runs));
    }

    /// <summary>The other tests pass over what is refused, so a new refusal would otherwise go unseen.</summary>
    [Fact]
    public void The_refusals_are_the_listed_ones() => PinnedFile.ShouldBe(
        "tests/BootstrapStats.Tests/Contracts/refusals.txt",
        [.. Catalogue.Schemes.Keys.AsParallel().AsOrdered().SelectMany(scheme =>
            from statistic in Catalogue.Statistics
            let job = JobOf(statistic, scheme)
            let refused = job.Runs ? Passes.Select(pass => pass.Name).Except(job.Outcomes.Keys) : ["the run"]
            where refused.Any()
            group statistic.Name by string.Join(", ", refused) into alike
            select $"{scheme} refuses {alike.Key}: {string.Join(", ", alike)}")]);

    private static Job JobOf(AnyStatistic statistic, string scheme) =>
        new(statistic, Catalogue.Schemes[scheme], Catalogue.Schemes[scheme] == Resampler.Exact ? Data[..5] : Data);

    /// <summary>A generator may ignore the scale of the data.</summary>
    private static bool ResamplesFollow(Job job, double shift, double scale)
    {
        double First(IEnumerable<double> data) =>
            Bootstrap.Run(data, Statistic.Mean, job.Resampler, Seeded(3)).Resample<double>(1)[0];
        return !job.Resampler.MakesValues
            || Math.Abs(First(job.Data.Select(v => shift + scale * v)) - shift - scale * First(job.Data)) < 1e-6;
    }

    /// <summary>Compares the passes that both can make, and says how many those are.</summary>
    private static int AssertAlike(
        Job first, Job second, string[] skipped = null, double tolerance = 1e-7,
        (double Slope, double Offset)? map = null)
    {
        (double slope, double offset) = map ?? (1, 0);
        string[] shared = [.. first.Outcomes.Keys.Intersect(second.Outcomes.Keys).Except(skipped ?? [])];
        foreach (string pass in shared)
        {
            ((double[] places, double[] distances), (double[] Places, double[] Distances) other) =
                (first.Outcomes[pass], second.Outcomes[pass]);
            double allowed = (pass == "ABC" ? 1e-3 : tolerance) * first.Result.StandardError;
            other.Places.Select(place => (place - offset) / slope).Concat(other.Distances.Select(own => own / slope))
                .Should().Equal(
                    places.Concat(distances), (a, b) => a == b || Math.Abs(a - b) <= allowed,
                    $"{first} and {second}: {pass}");
        }

        return shared.Length;
    }

    private sealed record Job(AnyStatistic Statistic, DataResampler Resampler, double[] Data)
    {
        private BootstrapResult result;
        private Dictionary<string, (double[] Places, double[] Distances)> outcomes;

        public BootstrapResult Result => result ??= Statistic.Run(Data, Resampler, Options);

        public bool Runs => Outcomes.ContainsKey("run");

        /// <summary>The numbers of each pass that is not refused.</summary>
        public Dictionary<string, (double[] Places, double[] Distances)> Outcomes => outcomes ??=
            Passes.Select(pass => (pass.Name, Numbers: Attempt(pass.Numbers)))
                .Where(pass => pass.Numbers.Places is not null)
                .ToDictionary();

        public JackknifeResult Jackknife() => Statistic.Jackknife(Data, Resampler);

        public BootstrapResult Merged()
        {
            BootstrapPlan<BootstrapResult> Plan() => Statistic.Plan(Data, Resampler, Options);
            BootstrapShard sent = BootstrapShard.FromBytes(Plan().RunRange(30, Plan().ReplicateCount - 30).ToBytes());
            return Plan().Merge([sent, Plan().RunRange(0, 30)]);
        }

        public override string ToString() => $"{Statistic.Name} under {Resampler.Name}";

        private (double[] Places, double[] Distances) Attempt(Func<Job, (double[], double[])> pass)
        {
            try
            {
                return pass(this);
            }
            catch (Exception refusal) when (refusal is ArgumentException or InvalidOperationException
                && refusal.Source == "BootstrapStats")
            {
                // The engine marks whatever is thrown once a pass is under way.
                refusal.Data.Contains("Replicate").Should()
                    .BeFalse($"{this} must be refused before any work: {refusal}");
                return default;
            }
        }
    }
}
