namespace BootstrapStats;

public static partial class Statistic
{
    private static StatisticKind UnitScore => new StatisticKind.Score(ValueRange.ZeroToOne);

    /// <summary>
    /// The area under the ROC curve of rows of (actual, score): the chance that a positive outscores a negative, with
    /// ties as half. Its standard error is DeLong's. A resample that lacks a class is left out.
    /// </summary>
    public static PairedStatistic Auc { get; } = OfScores("AUC", rows => new AucTable(rows), needsNegatives: true);

    /// <summary>
    /// The area under the precision-recall steps of rows of (actual, score), as scikit-learn gives it. A resample with
    /// no positive is left out.
    /// </summary>
    public static PairedStatistic AveragePrecision { get; } =
        OfScores("average precision", rows => new AveragePrecisionTable(rows), needsNegatives: false);

    /// <summary>The share of rows of (actual, predicted) that agree. Classes are booleans or whole numbers.</summary>
    public static PairedStatistic Accuracy { get; } = Paired(new AccuracyFormula());

    /// <summary>
    /// The share of predicted positives that are right, from rows of (actual, predicted). A resample with no predicted
    /// positive is left out.
    /// </summary>
    public static PairedStatistic Precision { get; } =
        Paired(new HitRateFormula("precision", countsFalseAlarms: true, countsMisses: false));

    /// <summary>
    /// The share of actual positives that are found, from rows of (actual, predicted). A resample with no actual
    /// positive is left out.
    /// </summary>
    public static PairedStatistic Recall { get; } =
        Paired(new HitRateFormula("recall", countsFalseAlarms: false, countsMisses: true));

    /// <summary>
    /// The harmonic mean of precision and recall, from rows of (actual, predicted). A resample with no positive, actual
    /// or predicted, is left out.
    /// </summary>
    public static PairedStatistic F1 { get; } =
        Paired(new HitRateFormula("F1", countsFalseAlarms: true, countsMisses: true));

    /// <summary>
    /// The correlation of two classes, from rows of (actual, predicted). A resample in which either is constant is left
    /// out.
    /// </summary>
    public static PairedStatistic MatthewsCorrelation { get; } = Paired(new MatthewsFormula());

    /// <summary>
    /// The mean of minus the natural logarithm of the probability given to the actual class, from rows of (actual,
    /// probability of a positive). Probabilities are not clipped.
    /// </summary>
    public static PairedStatistic LogLoss { get; } = Paired(new LogLossFormula());

    /// <summary>The mean squared error of rows of (actual, probability of a positive).</summary>
    public static PairedStatistic BrierScore { get; } = Paired(new BrierFormula());

    /// <summary>The root mean squared error of rows of (actual, predicted).</summary>
    public static PairedStatistic Rmse { get; } = Paired(new RmseFormula());

    /// <summary>The mean absolute error of rows of (actual, predicted).</summary>
    public static PairedStatistic Mae { get; } = Paired(new MaeFormula());

    /// <summary>
    /// 1 − Σ(actual − predicted)² / Σ(actual − its mean)², from rows of (actual, predicted). It is negative for
    /// predictions that are worse than the mean.
    /// </summary>
    public static PairedStatistic RSquared { get; } = Paired(new RSquaredFormula());

    /// <summary>
    /// Spearman's rank correlation of pairs, with mid-ranks for ties. Its standard error comes from the delta method.
    /// </summary>
    public static PairedStatistic Spearman { get; } = OfRanks("Spearman correlation", rows => new SpearmanTable(rows));

    /// <summary>
    /// Kendall's rank correlation of pairs, as tau-b, which allows for ties. Its standard error comes from the delta
    /// method.
    /// </summary>
    public static PairedStatistic Kendall { get; } = OfRanks("Kendall correlation", rows => new KendallTable(rows));

    /// <summary>
    /// Cohen's d, for <c>Bootstrap.Compare</c>: the difference of two means over the pooled standard deviation.
    /// </summary>
    public static TwoSampleStatistic CohensD { get; } = new("Cohen's d", ValueRange.All);

    /// <summary>
    /// The plain mean of each class's F1, from rows of (actual, predicted). A class that a resample neither holds nor
    /// predicts is left out of that resample's mean.
    /// </summary>
    /// <typeparam name="TLabel">The type of the classes, such as a string, a number or an enum.</typeparam>
    public static Statistic<(TLabel, TLabel)> MacroF1<TLabel>()
        where TLabel : notnull =>
        OfClasses<TLabel>("macro F1", UnitScore, rows => new MacroF1Table(rows));

    /// <summary>
    /// Cohen's kappa, unweighted, from rows that hold the classes that two raters gave: how much of the disagreement
    /// that chance would cause is avoided. It lies from −1 to 1, and its standard error comes from the delta method. A
    /// resample in which both give only one and the same class is left out.
    /// </summary>
    /// <typeparam name="TLabel">The type of the classes, such as a string, a number or an enum.</typeparam>
    public static Statistic<(TLabel, TLabel)> CohensKappa<TLabel>()
        where TLabel : notnull =>
        OfClasses<TLabel>("Cohen's kappa", new StatisticKind.Agreement(), rows => new KappaTable(rows));

    private static BuiltIn<(TLabel, TLabel)> OfClasses<TLabel>(
        string name, StatisticKind kind, Func<(int, int)[], ConfusionTable> table)
        where TLabel : notnull =>
        new(new CellEstimator<(TLabel, TLabel)>(name, kind, rows => table(ConfusionTable.Numbered(rows)))
        {
            Fault = ConfusionTable.Fault,
        });

    private static BuiltInPaired OfScores(
        string name, Func<(double, double)[], CellTable> table, bool needsNegatives) =>
        new(new CellEstimator<(double, double)>(name, UnitScore, table)
        {
            Fault = MetricRows.OfScore,
            Require = data =>
            {
                MetricRows.RequireSome(data, name, "actual positives", row => row.Actual == 1);
                MetricRows.RequireSome(data, name, "actual negatives", row => row.Actual == 0 || !needsNegatives);
            },
        });

    private static BuiltInPaired OfRanks(string name, Func<(double, double)[], CellTable> table) =>
        new(new CellEstimator<(double, double)>(name, new StatisticKind.RankCorrelation(), table));
}
