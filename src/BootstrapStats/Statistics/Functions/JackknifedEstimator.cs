namespace BootstrapStats;

/// <summary>
/// Gives a function a standard error on each resample, from a jackknife over at most 20 equal runs of its units. A
/// resample's units are in random order, so runs are as good as random sets.
/// </summary>
internal sealed class JackknifedEstimator<T>(Estimator<T> inner) : Estimator<T>(inner.Name)
{
    private const int MostGroups = 20;

    public override bool HasStandardError => true;

    public override string[] Names(int width) => inner.Names(width);

    /// <summary>Whether the units of each resample lie one after another, in one stratum.</summary>
    public static bool Suits(Scheme scheme) =>
        scheme is
        {
            Form: ResampleForm.Rows or ResampleForm.Blocks or ResampleForm.Counts,
            Centre: SchemeCentre.Estimate, Scale: null
        }
        && scheme.Dependence.Units.StratumCount == 1
        && (scheme.DrawsUnits || scheme.Dependence.IsSerial || scheme.Dependence.Units.UnitsAreRows);

    public override Evaluator<T> CreateEvaluator(Scheme scheme) =>
        new GroupEvaluator(inner.CreateEvaluator(scheme), inner.CreateEvaluator(scheme), scheme);

    /// <summary>An evaluator keeps an array of the last length that it saw, so there is one for each length.</summary>
    private sealed class GroupEvaluator : Evaluator<T>
    {
        private readonly Evaluator<T> whole;
        private readonly Evaluator<T> reduced;
        private readonly Scheme scheme;
        private readonly Draw kept = new();
        private readonly int size;
        private readonly int groups;
        private readonly double factor;
        private Draw? listed;
        private ReplicateRandom? order;
        private double[] values = [];
        private double[] errors = [];

        public GroupEvaluator(Evaluator<T> whole, Evaluator<T> reduced, Scheme scheme)
        {
            int units = scheme.Dependence.Units.UnitCount;
            (this.whole, this.reduced, this.scheme, size) = (whole, reduced, scheme, (units - 1) / MostGroups + 1);
            groups = units / size;

            // The data's own error comes from all its units, and so is steadier than these. The t quantiles undo that.
            factor = (units - size) / Math.Sqrt((double)units * size * (groups - 1))
                * StudentT.Quantile(0.975, groups - 1) / StudentT.Quantile(0.975, units - 1);
        }

        public override ReadOnlySpan<double> Values(T[] data, Draw draw) => whole.Values(data, draw);

        [MethodImpl(Simd.Hot)]
        public override ReadOnlySpan<double> StandardErrors(T[] data, Draw draw)
        {
            SamplingUnits units = scheme.DependenceOf(draw).Units;
            draw = draw.Counts.IsEmpty ? draw : Shuffled(draw);
            for (int group = 0; group < groups; group++)
            {
                int last = (group + 1) * size - 1, start = units.StartOf(group * size);
                kept.SetRowsExcept(draw.Rows, start, units.StartOf(last) + units.UnitSize(last) - start);
                if (scheme.DrawsUnits)
                    kept.SetUnitsExcept(draw.Units, group * size, size);
                ReadOnlySpan<double> own = reduced.Values(data, kept);
                if (own.Length != errors.Length)
                    (values, errors) = (new double[own.Length * groups], new double[own.Length]);
                for (int component = 0; component < own.Length; component++)
                    values[component * groups + group] = own[component];
            }

            for (int component = 0; component < errors.Length; component++)
                errors[component] = factor * new Descriptives(values.AsSpan(component * groups, groups)).Deviation(1);
            return errors;
        }

        /// <summary>A tally's rows come sorted, so they are put in one fixed random order.</summary>
        private Draw Shuffled(Draw draw)
        {
            Span<int> rows = (listed ??= new()).SetRows((int)draw.Total);
            Counting.WriteOut<int>(draw.Rows, draw.Counts, rows);
            Variates.Shuffle((order ??= new(StreamKey.FromSeed(0))).Start(0), rows, rows.Length - 1);
            return listed;
        }
    }
}
