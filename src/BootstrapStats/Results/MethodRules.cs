namespace BootstrapStats;

/// <summary>Which inferences a scheme's replicates support.</summary>
internal static class MethodRules
{
    public static void RequireValid(Experiment experiment, IntervalMethod method)
    {
        if (experiment.Kind == SchemeKind.Tilted && method.IsBuiltIn && method != IntervalMethod.Percentile)
        {
            throw new ArgumentException(
                $"method is {method}, which needs replicates that are centred on the estimate, and unequal probabilities move them. Use IntervalMethod.Percentile.", nameof(method));
        }

        if (experiment.Kind == SchemeKind.Rescaled && method.CorrectsMedianBias)
        {
            throw new ArgumentException(
                $"method is {method}, whose correction does not carry over from smaller resamples. Use IntervalMethod.Basic or Studentized.", nameof(method));
        }
    }

    public static void RequireTestable(Experiment experiment)
    {
        if (experiment.Kind == SchemeKind.Tilted)
        {
            throw new InvalidOperationException(
                "A test needs replicates that are centred on the estimate, and unequal probabilities move them. If the probabilities impose a null, use BootstrapTest.UnderNull.");
        }
    }
}
