using System.Collections;

namespace BootstrapStats;

/// <summary>What may run under a survey's design, and on how many degrees of freedom.</summary>
internal static class SurveyRules
{
    /// <summary>Refuses a statistic that would mislead, and counts only the units that have weight in it.</summary>
    public static BoundSample<T> Apply<T>(BoundSample<T> sample, Estimator<T> statistic)
    {
        (Scheme scheme, T[] rows) = (sample.Scheme, sample.Data.Rows);
        if (scheme.Basis != SchemeBasis.Survey)
            return sample;
        if (statistic.HasWeight is { } hasWeight)
            return new(sample.Data, scheme.Carrying(row => hasWeight(rows[row]))) { Chosen = sample.Chosen };
        if (statistic.KindOn(rows) is StatisticKind.Censored)
        {
            throw new ArgumentException(
                $"The statistic '{statistic.Name}' has no place for a survey's weights, and its limits do not allow "
                + "for the design. Write it with Statistic.OfWeights or, with equal weights, use Resampler.Cluster.",
                nameof(statistic));
        }

        if (NeedsWeights(scheme, statistic.IsTotal))
        {
            throw new ArgumentException(
                $"The statistic '{statistic.Name}' would leave out the survey's weights. Use WeightedMean, "
                + "WeightedTotal or WeightedQuantile on (value, weight), or Statistic.OfWeights.", nameof(statistic));
        }

        return sample;
    }

    public static void RequireWeights(Model model, Scheme scheme)
    {
        if (!model.HasWeights && NeedsWeights(scheme, isTotal: false))
        {
            throw new ArgumentException(
                "model was fitted without the survey's weights. Give them in LinearModelOptions.Weights.",
                nameof(model));
        }

        if (model.AbsorbedCount > 0 && scheme.HasNegativeWeights)
        {
            throw new ArgumentException(
                "model absorbs factors, which cannot be done with the negative weights in some of the replicates. "
                + "Give the factors as predictors.", nameof(model));
        }
    }

    /// <summary>A warning if two samples that are taken as independent have the same design.</summary>
    public static BootstrapWarning? Shared(BoundSample one, BoundSample other) =>
        (one.Scheme.Survey, other.Scheme.Survey) is ({ } first, { } second) && first.Count() == second.Count()
        && first.Zip(second, StructuralComparisons.StructuralEqualityComparer.Equals).All(same => same)
            ? new(WarningCode.PairedSamples,
                $"{one.Origin.Argument} and {other.Origin.Argument} have the same design, but were resampled as "
                + "independent. If they come from one survey, the standard error is wrong: return both estimates from "
                + "one Statistic.OfWeights, and compare them with Derive.")
            : null;

    private static bool NeedsWeights(Scheme scheme, bool isTotal) =>
        scheme.SurveyWeights is { } weights && weights.AsSpan().ContainsAnyExcept(isTotal ? 1 : weights[0]);
}
