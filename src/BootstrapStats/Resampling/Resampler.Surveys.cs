using System.Collections;

namespace BootstrapStats;

public abstract partial class Resampler
{
    /// <summary>The rescaled bootstrap of a survey, which draws n − 1 of the n units of each stratum.</summary>
    /// <param name="strata">The stratum of each row. By default there is one.</param>
    /// <param name="clusters">The first-stage cluster of each row. By default each row is a unit.</param>
    /// <param name="populationSizes">For each row, how many units its stratum has in the population.</param>
    public static SurveyResampler Survey(
        IEnumerable? strata = null, IEnumerable? clusters = null, IEnumerable<double>? populationSizes = null) =>
        new RescaledResampler(
            strata is null ? null : Labels.Read(strata.Cast<object>(), nameof(strata)),
            clusters is null ? null : Labels.Read(clusters.Cast<object>(), nameof(clusters)),
            populationSizes is null ? null : Check.AllFinite(populationSizes));

    /// <summary>The replicate weights that came with a survey. A run uses each set once.</summary>
    /// <param name="weights">The survey's own weight for each row.</param>
    /// <param name="replicates">For each replicate, the weights that take their place.</param>
    /// <param name="scale">What the sum of the replicates' squared deviations is multiplied by.</param>
    /// <param name="degreesOfFreedom">Those of the design. By default, the number of replicates less 1.</param>
    public static SurveyResampler ReplicateWeights(
        IEnumerable<double> weights, IEnumerable<IEnumerable<double>> replicates, double scale,
        int? degreesOfFreedom = null)
    {
        Check.That(scale, scale > 0 && double.IsFinite(scale), "positive and finite");
        double[] full = Check.AllFinite(weights);
        Check.That(full.Count(own => own < 0), full.All(own => own >= 0), "0", "The number of negative weights");
        double[][] factors = [.. Check.NotNull(replicates).Select((replicate, number) =>
        {
            string name = Invariant($"replicates[{number}]");
            double[] own = Check.AllFinite(replicate, name);
            Check.SameLength(own.Length, name, full.Length, nameof(weights));
            return own.Select((weight, row) => full[row] > 0 ? weight / full[row]
                : weight == 0 ? 1
                : throw new ArgumentException(
                    Invariant($"{name}[{row}] is {weight}, but must be 0 where weights is. Check the order of the rows."),
                    nameof(replicates))).ToArray();
        })];
        Check.That(factors.Length, factors.Length >= 2, "at least 2", "The number of replicates");
        int freedom = degreesOfFreedom ?? factors.Length - 1;
        return new GivenWeightsResampler(
            full, factors, scale, Check.That(freedom, freedom >= 1, "at least 1", nameof(degreesOfFreedom)));
    }
}
