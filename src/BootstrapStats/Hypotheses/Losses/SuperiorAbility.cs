namespace BootstrapStats;

/// <summary>Hansen's test of superior predictive ability (2005), its stepdown, and White's Reality Check.</summary>
internal sealed class SuperiorAbility
{
    public SuperiorAbility(LossResamples resamples, GapCorrection correction)
    {
        int models = resamples.Table.Names.Length, count = resamples.Count;
        double[] shifts = new double[count];
        Gaps = [.. Enumerable.Range(0, models).Select(model => resamples.Gap(models, model, shifts))];
        (double Mean, double T)[] observed = [.. Gaps.Select((gap, model) => correction.Of(models, model, gap))];
        double[] t = Array.ConvertAll(observed, own => own.T);

        // The studentized maxima start at 0, as the statistic does.
        double[] lower = new double[count], consistent = new double[count], upper = new double[count],
            plain = [.. Enumerable.Repeat(double.NegativeInfinity, count)];
        double hopeless = -Math.Sqrt(2 * Math.Max(0, Logarithm.Of(Logarithm.Of(resamples.Scheme.RowCount))));
        int[] rising = [.. Enumerable.Range(0, models).OrderBy(model => t[model])];
        Stepdown = new double[models];
        foreach (int model in rising)
        {
            double weight = Gaps[model].Weight;
            resamples.Shifts(models, model, shifts);
            LossResamples.Raise(lower, shifts, weight, Math.Min(0, t[model]));
            LossResamples.Raise(consistent, shifts, weight, t[model] < hopeless ? t[model] : 0);
            LossResamples.Raise(upper, shifts, weight);
            LossResamples.Raise(plain, shifts, weight > 0 ? 1 : 0);
            Stepdown[model] = LossResamples.PValue(consistent, t[model]);
        }

        for (int place = models - 2; place >= 0; place--)
            Stepdown[rising[place]] = Math.Max(Stepdown[rising[place]], Stepdown[rising[place + 1]]);
        (Lower, Upper) = (LossResamples.PValue(lower, t.Max()), LossResamples.PValue(upper, t.Max()));
        RealityCheck = LossResamples.PValue(plain, observed.Max(own => own.Mean));
    }

    /// <summary>The benchmark's mean loss less each model's.</summary>
    public LossGap[] Gaps { get; }

    /// <summary>A p-value for each model. The smallest is the consistent p-value of the whole test.</summary>
    public double[] Stepdown { get; }

    public double Lower { get; }

    public double Upper { get; }

    public double RealityCheck { get; }
}
