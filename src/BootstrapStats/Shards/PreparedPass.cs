namespace BootstrapStats;

/// <summary>
/// The pass of the default interval that shards share out: the replicates' standard errors, from the statistic or from
/// a jackknife of each; or else the jackknife of the data.
/// </summary>
internal sealed class PreparedPass
{
    private readonly Analysis analysis;
    private readonly Analysis? studentizing;
    private readonly JackknifePlan? jackknife;
    private readonly Influence[]? influences;

    public PreparedPass(Analysis analysis, BootstrapOptions options)
    {
        this.analysis = analysis;
        if (analysis.HasStandardErrors)
        {
            studentizing = analysis;
            return;
        }

        int limit = analysis.JackknifeLimit(options.Replicates);

        // A small sample's jackknife is cheap, and decides whether the costly pass is needed.
        if (Enumerable.Range(0, analysis.Width).Select(analysis.FactsOf)
            .Any(facts => JackknifeErrorRule.IsSmall(facts) && JackknifeErrorRule.Suits(facts) && facts.BuiltIn is null))
        {
            influences = Passes.OnOtherSizes(
                () => Passes.Jackknife(analysis, limit, options with { Progress = null }));
            studentizing = influences?.Any(own => own.IsSmooth) == true ? analysis.Jackknifed : null;
            return;
        }

        jackknife = analysis.PlanJackknife(limit) is { Job.IsTrivial: false } slow ? slow : null;
    }

    /// <summary>The share of the pass that goes with a range of all the replicates, or null if there is none.</summary>
    public double[]? Run(StreamKey key, int first, int count, int total, BootstrapOptions options)
    {
        int Share(int replicate) => (int)((long)replicate * jackknife!.Job.Count / total);
        double[] Errors() => Passes.StandardErrors(studentizing!, key, first, count, options);
        double[] Jackknife() => Engine.Run(
            jackknife!.Job with { First = Share(first), Count = Share(first + count) - Share(first) }, options);
        return studentizing == analysis ? Errors()
            : studentizing is not null ? Passes.OnOtherSizes(Errors)
            : jackknife is not null ? Passes.OnOtherSizes(Jackknife)
            : null;
    }

    public BootstrapRun Finish(double[] values, double[]? extras, BootstrapOptions options)
    {
        // Another platform may have prepared another pass.
        if (extras?.Length != (jackknife is null ? values.Length : jackknife.Job.Count * analysis.Width))
            extras = null;
        var run = new BootstrapRun(analysis, options, values, studentizing == analysis ? extras : null);
        if (jackknife is not null && extras is not null)
            run.Adopt(Influence.Of(analysis, jackknife, extras));
        else if (influences is not null)
            run.Adopt(influences, studentizing is null ? null : extras);
        return run;
    }
}
