namespace BootstrapStats;

/// <summary>Rao and Wu's bootstrap. It draws the whole design, whichever of its rows are in the data.</summary>
internal sealed class RescaledResampler(Labels? strata, Labels? clusters, double[]? populationSizes)
    : SurveyResampler(clusters is null ? "survey" : "cluster survey")
{
    private protected override Scheme BindRows(RowOrigin whole, int[] places)
    {
        SamplingUnits design = Labels.Group(whole, clusters, strata);
        double[]? sizes = populationSizes is null ? null : whole.Align(populationSizes, nameof(populationSizes));
        double[] shrinkage = [.. Enumerable.Range(0, design.StratumCount)
            .Select(stratum => sizes is null ? 1 : Shrinkage(design, stratum, sizes))];
        return new RescaledScheme(
            Name, Labels.Group(whole with { Kept = places }, clusters, strata), design, shrinkage,
            Array.ConvertAll(places, row => design.UnitOfEachRow[row]), clusters?.Names);
    }

    /// <summary>The root of the finite population correction.</summary>
    private static double Shrinkage(SamplingUnits design, int stratum, double[] populationSizes)
    {
        (int start, int count) = design.Stratum(stratum);
        double size = populationSizes[design.RowOf(start)];
        foreach (int row in Enumerable.Range(start, count).SelectMany(
            unit => Enumerable.Range(0, design.UnitSize(unit)).Select(member => design.RowOf(unit, member))))
        {
            if (populationSizes[row] != size || size < count)
            {
                throw new ArgumentException(
                    Invariant(
                        $"populationSizes[{row}] is {populationSizes[row]}, but every row of its stratum must give "
                        + $"the same number of units in the population, at least the {count} that were sampled."),
                    nameof(populationSizes));
            }
        }

        return Math.Sqrt(1 - count / size);
    }

    private sealed class RescaledScheme(
        string name, SamplingUnits seen, SamplingUnits design, double[] shrinkage, int[] unitOfRow,
        IReadOnlySet<object>? labels) : SurveyScheme(name, seen)
    {
        private SampleSize? carried;

        public override IReadOnlySet<object>? ClusterLabels => labels;

        public override SampleSize Information => carried ?? base.Information;

        public override IEnumerable<Array> Survey => [.. design.Identity, shrinkage];

        public override IEnumerable<Array> Identity => [.. base.Identity, .. design.Identity, shrinkage, unitOfRow];

        public override string Description =>
            Invariant($"{Name}, {design.UnitCount} units, {Information.DegreesOfFreedom} degrees of freedom");

        public override IEnumerable<BootstrapWarning> Warnings =>
            shrinkage.Where((own, stratum) => own > 0 && design.Stratum(stratum).Count == 1).Count() is var n and > 0
                ? [new(WarningCode.SingleUnitStratum, Invariant(
                    $"{n} of the {design.StratumCount} strata have a single unit, whose whole effect was counted as "
                    + $"error. Merge each with a similar stratum or, if it was certain, give it a population of 1."))]
                : [];

        public override Scheme Carrying(Predicate<int> hasWeight)
        {
            bool[] carries = new bool[design.UnitCount];
            for (int row = 0; row < RowCount; row++)
                carries[unitOfRow[row]] |= hasWeight(row);
            int units = carries.Count(own => own), strata = Enumerable.Range(0, design.StratumCount)
                .Select(design.Stratum).Count(own => carries.AsSpan(own.Start, own.Count).Contains(true));
            var copy = (RescaledScheme)MemberwiseClone();
            copy.carried = new(Math.Max(1, units), Math.Max(1, units - strata));
            return copy;
        }

        public override void Draw(ReplicateRandom random, Draw draw)
        {
            Span<double> factors = draw.Leaves.Take(design.UnitCount);
            for (int stratum = 0; stratum < design.StratumCount; stratum++)
            {
                (int start, int count) = design.Stratum(stratum);

                // A lone unit is drawn against an empty one.
                int pool = Math.Max(2, count);
                Span<int> drawn = draw.SetUnits(pool - 1);
                random.NextIndices(drawn, pool);
                factors.Slice(start, count).Fill(1 - shrinkage[stratum]);
                double step = shrinkage[stratum] * pool / (pool - 1);
                foreach (int unit in drawn)
                {
                    if (unit < count)
                        factors[start + unit] += step;
                }
            }

            Span<double> weights = draw.SetWeights(RowCount);
            Gather.Copy<double>(factors, unitOfRow, weights);
            draw.SetWeights(RowCount, Sums.Of(weights));
        }
    }
}
