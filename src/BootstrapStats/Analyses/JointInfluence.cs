namespace BootstrapStats;

/// <summary>
/// Two statistics of one sample on the same draw, and the standard error of a mix of them. For one thread.
/// </summary>
internal sealed class JointInfluence(Scheme scheme, Scorer first, Scorer second)
{
    private readonly double[] weights = new double[scheme.RowCount];
    private readonly double[] ofFirst = new double[scheme.RowCount];
    private readonly double[] ofSecond = new double[scheme.RowCount];
    private readonly double[] mixed = new double[scheme.RowCount];
    private readonly Scratch<double> drawn = new();
    private Draw draw = new();

    public double First { get; private set; }

    public double Second { get; private set; }

    /// <summary>Null unless both give their influences.</summary>
    public static JointInfluence? Of(Analysis first, Analysis second) =>
        first.CreateScorer() is { } one && second.CreateScorer() is { } other
            ? new(first.Samples[0].Scheme, one, other)
            : null;

    public JointInfluence AtData()
    {
        draw = scheme.Whole();
        return Score();
    }

    public JointInfluence At(ReplicateRandom random)
    {
        scheme.Draw(random, draw);
        return Score();
    }

    /// <summary>The influence of each row of the data on a·first + b·second, valid until the next call.</summary>
    public Span<double> Mix(double a, double b)
    {
        Elementwise.ShiftAndScale(ofFirst, 0, a, mixed);
        Elementwise.AddScaled(ofSecond, b, mixed);
        return mixed;
    }

    public double Error(double a, double b)
    {
        Span<double> terms = drawn.Take(draw.Count);
        draw.CopyRows<double>(Mix(a, b), terms);
        if (Elementwise.IndexOfNonFinite(terms) >= 0)
        {
            return double.NaN;
        }

        (double least, double greatest) = Elementwise.Range(terms);
        double scale = Elementwise.UnitScale(Math.Max(-least, greatest));
        Elementwise.ShiftAndScale(terms, 0, scale, terms);
        return Math.Sqrt(scheme.DependenceOf(draw).VarianceOfTotal(terms, draw.Weights)) / scale;
    }

    private JointInfluence Score()
    {
        draw.CopyWeights(weights);
        (First, Second) = (first(weights, ofFirst), second(weights, ofSecond));
        return this;
    }
}
