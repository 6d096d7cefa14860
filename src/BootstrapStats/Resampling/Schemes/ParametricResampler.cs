namespace BootstrapStats;

/// <summary>
/// Fit, then simulate. The data may be of another numeric type than the model's, as when a built-in statistic has made
/// it double.
/// </summary>
internal sealed class ParametricResampler<TValue>(
    Func<TValue[], Func<Simulator<TValue>>> fit, SchemeCentre centre = SchemeCentre.Fitted)
    : DataResampler("parametric")
{
    internal override bool MakesValues => true;

    internal override Scheme Bind<T>(Dataset<T> data, int replicates)
    {
        if (Numbers.Converter<T, TValue>() is not { } toModel || Numbers.Converter<TValue, T>() is not { } fromModel)
        {
            throw new ArgumentException(
                $"The parametric resampler simulates {typeof(TValue).Name} values, but {data.Origin.Argument} holds "
                + $"{typeof(T).Name}. Give it a generator of that type.",
                data.Origin.Argument);
        }

        Func<Simulator<TValue>> create = fit([.. data.Rows.Select(toModel)]);
        return new ParametricScheme<T>(
            this, data.Rows.Length, centre,
            create as Func<Simulator<T>> ?? (() => Converting(create(), fromModel, data.Rows.Length)));
    }

    private static Simulator<T> Converting<T>(Simulator<TValue> simulate, Func<TValue, T> convert, int count)
    {
        var values = new TValue[count];
        return (random, sample) =>
        {
            Array.Clear(values);
            simulate(random, values);
            for (int i = 0; i < values.Length; i++)
            {
                sample[i] = convert(values[i]);
                if (sample is int[] or long[] && values[i] is double value && !double.IsInteger(value))
                {
                    throw new InvalidOperationException(Invariant(
                        $"The distribution gave {value}, but the data holds integers. "
                        + $"Convert the data to double, or fit a discrete distribution."));
                }
            }
        };
    }

    private sealed class ParametricScheme<T>(
        DataResampler resampler, int rowCount, SchemeCentre centre, Func<Simulator<T>> createSimulator)
        : SimulatedScheme<T>(resampler, SamplingUnits.Independent(rowCount), createSimulator)
    {
        public override SchemeCentre Centre => centre;

        public override SchemeBasis Basis => SchemeBasis.Distribution;
    }
}
