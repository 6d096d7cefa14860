namespace BootstrapStats;

public abstract partial class Resampler
{
    /// <summary>
    /// The sieve bootstrap, for any statistic of a numeric series: fits an autoregression, and simulates each resample
    /// from it with resampled residuals. It beats blocks when the series is close to linear.
    /// </summary>
    /// <param name="order">The number of lags; by default chosen by AIC.</param>
    public static DataResampler Sieve(int? order = null) =>
        new SieveResampler(
            Check.That(
                order, order is null or (>= 0 and <= LaggedData.MaxOrder),
                "from 0 to 1,000; leave it out to have one chosen"));

    private sealed class SieveResampler(int? order) : DataResampler("sieve")
    {
        internal override bool MakesValues => true;

        internal override Scheme Bind<T>(Dataset<T> data, int replicates)
        {
            double[] series = data.AsDoubles(Name);
            AutoregressiveModel model =
                order is { } lags ? AutoregressiveModel.Fit(series, lags) : AutoregressiveModel.Fit(series);

            // An order that was only chosen gives way to a lower one if its fit is not stationary.
            while (order is null && !model.IsStationary && model.Order > 1)
                model = AutoregressiveModel.Fit(series, maxOrder: model.Order - 1);
            if (model.Unresamplable is { } reason)
                throw new UnresamplableException(reason, data.Origin.Argument);
            ErrorScheme errors = Residual().Bind(model.Errors, replicates);

            // The process is given the sample's own mean, so that the replicates of a mean are centred on the estimate.
            double mean = new Descriptives(series).Mean;
            Simulator<double> Create()
            {
                ErrorSource source = errors.CreateSource();
                return (random, sample) => model.Simulate(source, random, mean, sample.Length).CopyTo(sample, 0);
            }

            var dependence =
                new SerialDependence(series.Length, Math.Max(1, BlockLength.Of(series).Stationary), isGeometric: true);
            return new SieveScheme(this, dependence, Create, model);
        }
    }

    private sealed class SieveScheme(
        DataResampler resampler, Dependence dependence, Func<Simulator<double>> create, AutoregressiveModel model)
        : SimulatedScheme<double>(resampler, dependence, create, $"{resampler.Name}, {model.Description}")
    {
        public override bool SimulatesAnyLength => true;

        public override IEnumerable<BootstrapWarning> Warnings => model.Warnings;
    }
}
