namespace BootstrapStats;

/// <summary>Adds a new error to the prediction, and takes off each replicate's error in the mean.</summary>
internal static class RegressionPrediction
{
    public static Prediction Of(BootstrapResult mean, ModelSample sample, double weight)
    {
        BootstrapRun run = mean.Run;
        MethodRules.RequireTestable(run.Experiment);
        double[] pool = [.. sample.Model.Errors.Centred(ResidualScaling.Leverage).Order()];
        double[] replicates = mean.Evidence.Replicates.Values;
        Replicator Create()
        {
            var random = new ReplicateRandom(run.Key.ForSample(1));
            Func<ReplicateRandom, double, double> error = (sample.Design as ErrorDesign)?.CreateNewError() ?? ((source, _) => Interpolated(pool, source.NextDouble()));
            return Replicator.From((b, outcome) =>
                outcome[0] = 2 * mean.Estimate - replicates[b % replicates.Length] + error(random.Start(b), mean.Estimate) / Math.Sqrt(weight));
        }

        // A short enumeration of signs is gone through several times, each with new errors.
        int count = mean.Evidence.Replicates.IsExact ? Math.Max(replicates.Length, run.Options.Replicates) : replicates.Length;
        return new(mean, new ReplicateTable(Engine.Run(new(BootstrapStage.Replicates, count, 1, Create), run.Options), 1).RequireEnough(run.Seed)[0]);
    }

    // A new error falls between any two neighbouring ones with probability 1/(n + 1). Drawing the residuals themselves would miss that.
    private static double Interpolated(double[] sorted, double probability)
    {
        double rank = Math.Clamp((sorted.Length + 1) * probability - 1, 0, sorted.Length - 1);
        return Selection.Between(sorted[(int)rank], sorted[(int)Math.Ceiling(rank)], rank - (int)rank);
    }
}
