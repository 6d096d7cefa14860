namespace BootstrapStats;

/// <summary>m-out-of-n and subsampling.</summary>
internal sealed class SmallerResampler(int size, double rate, bool replace) : DataResampler(replace ? "m-out-of-n" : "subsampling")
{
    internal override Design Bind<T>(Dataset<T> data, int replicates)
    {
        int n = data.Rows.Length, most = replace ? n : n - 1;
        Check.That(size, size <= most, Invariant($"at most {most} for {n} rows, and well below that to be of use"));
        double shrink = Math.Pow((double)size / n, rate);

        // A subsample overlaps the sample, which pulls its statistic towards the estimate.
        return new SmallerDesign(Invariant($"{Name}, m = {size}"), n, size, replace, (replace ? shrink : Math.Pow((double)size / (n - size), rate), shrink));
    }

    private sealed class SmallerDesign(string name, int rowCount, int size, bool replace, (double Value, double Error) rescaling)
        : Design(name, Grouping.Independent(rowCount))
    {
        private readonly Grouping resample = Grouping.Independent(size);

        public override SchemeKind Kind => SchemeKind.Rescaled;

        public override (double Value, double Error)? Rescaling => rescaling;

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

        public override Design Nested<T>(T[] rows, Draw draw) => new SmallerDesign(Name, size, size, replace: true, (rescaling.Error, rescaling.Error));

        protected override Layout LayoutOfResample(Draw draw) => resample;
    }
}
