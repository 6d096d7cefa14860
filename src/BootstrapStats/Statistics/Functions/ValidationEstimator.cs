namespace BootstrapStats;

/// <summary>The components of a <see cref="ValidationEstimator{T, TModel}"/>.</summary>
internal enum ValidationPart
{
    LossOnResample,
    LossOnData,
    LossOutOfBag,
    RowsOutOfBag,
}

/// <summary>
/// Fits a model to a resample and scores it. Every call gets an array of its own, since a model may keep its rows.
/// </summary>
internal sealed class ValidationEstimator<T, TModel>(T[] rows, Func<T[], TModel> fit, Func<TModel, T[], double> loss)
    : Estimator<T>("loss")
{
    /// <summary>About how many mismatched rows are scored for the no-information loss.</summary>
    private const int Pairings = 1_000_000;

    private const int FewestRounds = 20;

    private readonly TModel whole = fit([.. rows]);

    public override string[] Names(int width) => ["loss", "loss on the data", "loss out of bag", "rows out of bag"];

    public override Evaluator<T> CreateEvaluator(Scheme scheme) => new Scorer(this);

    /// <summary>Whether the loss adds up over rows, where it should average.</summary>
    public bool IsSum(double apparent) =>
        apparent != 0 && Math.Abs(loss(whole, [.. rows, .. rows]) / apparent - 2) < 1e-4;

    /// <summary>
    /// The loss of the model of all the data where outcomes have nothing to do with predictors. Each round shifts one
    /// shuffle of the outcomes by a row, so n rounds pair every row with every outcome once.
    /// </summary>
    public double NoInformation(Func<T, T, T> withOutcome, BootstrapOptions options)
    {
        T[] donors = [.. rows];
        var random = new ReplicateRandom(StreamKey.FromSeed(options.Seed!.Value));
        Variates.Shuffle<T>(random.Start(BootstrapOptions.MaxReplicates), donors, donors.Length - 1);

        // The rounds share one model, which need not be safe on several threads.
        double total = 0;
        int rounds = Math.Min(rows.Length, Math.Max(FewestRounds, Pairings / rows.Length));
        for (int round = 0; round < rounds; round++)
        {
            options.CancellationToken.ThrowIfCancellationRequested();
            total += loss(
                whole, [.. rows.Select((row, at) => withOutcome(row, donors[(at + round) % donors.Length]))]);
        }

        return !double.IsNaN(total) ? total / rounds : throw new ArgumentException(
            "The loss is NaN on rows made by withOutcome. It must return its first row with the outcome of its second.",
            nameof(withOutcome));
    }

    private double[] Losses(Draw draw)
    {
        if (draw.IsWhole)
        {
            double apparent = loss(whole, [.. rows]);
            return [apparent, apparent, apparent, 0];
        }

        bool[] isDrawn = new bool[rows.Length];
        foreach (int row in draw.Rows)
            isDrawn[row] = true;
        T[] leftOut = [.. rows.Where((_, row) => !isDrawn[row])];
        TModel model = fit(draw.CopyRows(rows, new Scratch<T>()));
        return
        [
            loss(model, draw.CopyRows(rows, new Scratch<T>())), loss(model, [.. rows]),
            leftOut.Length == 0 ? double.NaN : loss(model, leftOut), leftOut.Length,
        ];
    }

    private sealed class Scorer(ValidationEstimator<T, TModel> estimator) : Evaluator<T>
    {
        public override ReadOnlySpan<double> Values(T[] data, Draw draw) => estimator.Losses(draw);

        public override ReadOnlySpan<double> StandardErrors(T[] data, Draw draw) => throw new NotSupportedException();
    }
}
