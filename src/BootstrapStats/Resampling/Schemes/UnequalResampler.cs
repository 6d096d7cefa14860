namespace BootstrapStats;

internal sealed class UnequalResampler(double[] probabilities) : DataResampler("unequal probabilities")
{
    internal override Scheme Bind<T>(Dataset<T> data, int replicates)
    {
        double[] cumulative = [.. data.Origin.Align(probabilities, nameof(probabilities))];
        double scale = Elementwise.UnitScale(cumulative.Max()), total = 0;
        foreach (ref double value in cumulative.AsSpan())
            value = total += value * scale;
        Check.That(total, total > 0, "above 0", "The sum of the probabilities");
        foreach (ref double value in cumulative.AsSpan())
            value /= total;
        return new InverseScheme(Name, cumulative);
    }

    /// <summary>Inverts the distribution function, starting each search from a table.</summary>
    private sealed class InverseScheme : Scheme
    {
        private readonly double[] cumulative;
        private readonly int[] searchFrom;

        public InverseScheme(string name, double[] cumulative)
            : base(name, SamplingUnits.Independent(cumulative.Length))
        {
            this.cumulative = cumulative;

            // A power of two, so that the cell of a uniform number is found without rounding.
            searchFrom = new int[1 << int.Log2(RowCount)];
            for (int cell = 0, row = 0; cell < searchFrom.Length; searchFrom[cell++] = row)
            {
                while (cumulative[row] * searchFrom.Length <= cell)
                    row++;
            }
        }

        public override SchemeCentre Centre => SchemeCentre.Tilted;

        public override IEnumerable<Array> Identity => [.. base.Identity, cumulative];

        public override IEnumerable<BootstrapWarning> Warnings =>
        [
            new(WarningCode.OffCentre,
                "The estimate counts the rows equally but the resamples do not, so the bias is the effect of the "
                + "probabilities. For an interval around a weighted estimate, resample (value, weight) rows equally, "
                + "as with Statistic.WeightedMean."),
        ];

        [MethodImpl(Simd.Hot)]
        public override void Draw(ReplicateRandom random, Draw draw)
        {
            foreach (ref int row in draw.SetRows(RowCount))
            {
                double uniform = random.NextDouble();
                row = searchFrom[(int)(uniform * searchFrom.Length)];
                while (cumulative[row] <= uniform)
                    row++;
            }
        }
    }
}
