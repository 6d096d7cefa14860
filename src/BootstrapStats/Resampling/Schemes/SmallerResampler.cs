namespace BootstrapStats;

/// <summary>m-out-of-n and subsampling.</summary>
internal sealed class SmallerResampler(int size, double rate, bool replace)
    : DataResampler(replace ? "m-out-of-n" : "subsampling")
{
    internal override Scheme Bind<T>(Dataset<T> data, int replicates)
    {
        int n = data.Rows.Length, most = replace ? n : n - 1;
        Check.That(size, size <= most, Invariant($"at most {most} for {n} rows, and well below that to be of use"));
        double shrink = Math.Pow((double)size / n, rate);

        // A subsample overlaps the sample, which pulls its statistic towards the estimate.
        return new SmallerScheme(
            Invariant($"{Name}, m = {size}"), n, size, replace,
            new(replace ? shrink : Math.Pow((double)size / (n - size), rate), shrink));
    }

    private sealed class SmallerScheme(
        string name, int rowCount, int size, bool replace, Rescaling rescaling)
        : Scheme(name, SamplingUnits.Independent(rowCount))
    {
        private readonly SamplingUnits resample = SamplingUnits.Independent(size);

        public override Rescaling? Scale => rescaling;

        public override long ResampleSize => size;

        public override void Draw(ReplicateRandom random, Draw draw)
        {
            if (replace)
            {
                random.NextIndices(draw.SetRows(size), RowCount);
                return;
            }

            Span<byte> marks = draw.SetMarks(RowCount);
            Subsets.Mark(random, size, marks);
            Subsets.List(marks, draw.SetRows(size));
        }

        public override Scheme Nested<T>(T[] rows, Draw draw) =>
            new SmallerScheme(Name, size, size, replace: true, new(rescaling.Error, rescaling.Error));

        protected override Dependence DependenceOfResample(Draw draw) => resample;
    }
}
