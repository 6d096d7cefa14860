using BootstrapStats;
using BootstrapStats.Samples;
using Microsoft.ML;
using Microsoft.ML.Data;
using Microsoft.ML.Trainers;

// How well does an ML.NET model tell who is in a union? The May 1985 Current Population Survey: Berndt (1991), as
// `CPS1985` in R's AER package.
var cps = new Csv("cps1985.csv");
double[] wage = cps.Numbers("wage"), education = cps.Numbers("education"), experience = cps.Numbers("experience");
string[] gender = cps.Text("gender"), occupation = cps.Text("occupation");
Worker[] workers = [.. cps.Text("union").Select((union, row) => new Worker(
    union == "yes",
    [(float)Math.Log(wage[row]), (float)education[row], (float)experience[row], gender[row] == "female" ? 1 : 0],
    occupation[row]))];
Worker[] seen = [.. workers.Where((_, row) => row % 2 == 0)], unseen = [.. workers.Where((_, row) => row % 2 == 1)];

// Twenty fits keep the sample quick; a few hundred suit real work.
ValidationResult check = Bootstrap.Validate(
    seen, Train, BrierScore, Resampler.Stratified(seen.Select(worker => worker.Label)),
    new() { Replicates = 20, Seed = 42 }, withOutcome: (worker, other) => worker with { Label = other.Label });
Console.WriteLine(check);

// A band is for scores on rows that the model has not seen.
Console.WriteLine(Bootstrap.RocCurve(
    unseen.Select(worker => worker.Label).Zip(Predict(Train(seen), unseen)), options: new() { Seed = 42 },
    falsePositiveRates: [0.05, 0.1, 0.25, 0.5, 0.75]));

// Fits run on several threads at once, so each has its own context. The encoding and scaling are refitted too.
static Classifier Train(Worker[] rows)
{
    var context = new MLContext(seed: 1);
    var pipeline = context.Transforms.Categorical.OneHotEncoding("Job", nameof(Worker.Occupation))
        .Append(context.Transforms.Concatenate("Features", nameof(Worker.Numbers), "Job"))
        .Append(context.Transforms.NormalizeMeanVariance("Features", fixZero: false))
        .Append(context.BinaryClassification.Trainers.LbfgsLogisticRegression(
            new LbfgsLogisticRegressionBinaryTrainer.Options { NumberOfThreads = 1, L1Regularization = 0 }));
    return new(context, pipeline.Fit(context.Data.LoadFromEnumerable(rows)));
}

static IEnumerable<float> Predict(Classifier model, Worker[] rows) =>
    model.Transformer.Transform(model.Context.Data.LoadFromEnumerable(rows)).GetColumn<float>("Probability");

static double BrierScore(Classifier model, Worker[] rows) =>
    rows.Zip(Predict(model, rows), (worker, p) => Math.Pow((worker.Label ? 1 : 0) - p, 2)).Average();

internal sealed record Worker(bool Label, [property: VectorType(4)] float[] Numbers, string Occupation);

internal sealed record Classifier(MLContext Context, ITransformer Transformer);
