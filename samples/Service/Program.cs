using BootstrapStats;
using Service;

// dotnet run -c Release --project samples/Service -- --urls http://127.0.0.1:5080
// Then open /experiments/checkout or /experiments/banner. --database names your own file; by default one is made up.
WebApplication app = WebApplication.CreateSlimBuilder(args).Build();
VisitStore store = app.Configuration["database"] is { } path ? VisitStore.Open(path) : VisitStore.MadeUp();
app.Lifetime.ApplicationStopped.Register(store.Dispose);

// ASP.NET cancels the token when the client goes away. The run then stops, or leaves the queue.
app.MapGet("/experiments/{name}", async (string name, CancellationToken token, int replicates = 9_999) =>
{
    if (replicates is < 999 or > 9_999_999)
        return Results.Problem($"replicates is {replicates}, but it must be from 999 to 9,999,999.", statusCode: 400);
    List<Visit> visits = await store.ReadAsync(name, token);
    if (visits.Count == 0)
        return Results.Problem("No experiment has that name.", statusCode: 404);

    // With a fixed seed, the same data gives the same page.
    var options = new BootstrapOptions { Seed = 42, Replicates = replicates, CancellationToken = token };
    try
    {
        return Results.Ok(await Bootstrap.RunAsync(o => Analyse(visits, o).Summary(), options));
    }
    catch (ArgumentException unsuitable)
    {
        return Results.Problem(unsuitable.Message, statusCode: 422);
    }
    catch (OperationCanceledException)
    {
        Console.WriteLine("A client went away, and its run was stopped.");
        return Results.StatusCode(StatusCodes.Status499ClientClosedRequest);
    }
});
await app.RunAsync();

static ExperimentResult Analyse(List<Visit> visits, BootstrapOptions options) =>
    Experiment.Of(visits, visit => visit.Arm, control: "old")
        .WithUnits(visit => visit.User)
        .WithSplit(("old", 1), ("new", 1))
        .Mean("conversion", visit => visit.Revenue > 0)
        .TotalPerUnit("revenue per user", visit => visit.Revenue)
        .Run(PValueAdjustment.Stepdown, options: options);
