namespace BootstrapStats;

/// <summary>Inference on all the components of a vector at once.</summary>
internal interface IJointInference
{
    /// <summary>What needs nested or studentized replicates goes by pivots, where a survey refuses it.</summary>
    static IJointInference For(VectorResult result, bool? studentize) =>
        result.Run.Analysis.Design.IsSurvey && studentize != true
            ? new DesignInference(result)
            : new JointInference(result, studentize);

    TestResult Wald(IEnumerable<double>? nullValues, bool nest);

    ImmutableArray<ConfidenceInterval> Simultaneous(double level);

    ImmutableArray<double> Stepdown(IEnumerable<double>? nullValues, Alternative alternative);
}
