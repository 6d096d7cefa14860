using MathNet.Numerics.Statistics;

namespace BootstrapStats;

internal sealed class SmoothedResampler(double? bandwidth, bool keepVariance) : DataResampler("smoothed")
{
    internal override bool MakesValues => true;

    internal override Scheme Bind<T>(Dataset<T> data, int replicates)
    {
        double[] values = data.AsDoubles(Name);
        var spread = new Descriptives(values);
        double deviation = spread.Deviation(values.Length),
            width = bandwidth ?? Silverman(values, spread.Deviation(values.Length - 1));
        double shrink = keepVariance && width > 0 ? deviation / double.Hypot(deviation, width) : 1;
        return new SimulatedScheme<double>(this, SamplingUnits.Independent(values.Length), () =>
        {
            double[] noise = new double[values.Length];
            return (random, sample) =>
            {
                IidScheme.DrawRows<double>(random, values, sample);
                Variates.Normals(random, noise);
                for (int i = 0; i < sample.Length; i++)
                    sample[i] = spread.Mean + (sample[i] - spread.Mean + width * noise[i]) * shrink;
            };
        }, Invariant($"{Name}, bandwidth {width:G3}"));
    }

    private static double Silverman(double[] values, double deviation)
    {
        double robust = (values.QuantileCustom(0.75, QuantileDefinition.R7)
            - values.QuantileCustom(0.25, QuantileDefinition.R7)) / 1.34;
        return 0.9 * (robust > 0 ? Math.Min(deviation, robust) : deviation) * PortableMath.Pow(values.Length, -0.2);
    }
}
