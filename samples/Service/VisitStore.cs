using Microsoft.Data.Sqlite;

namespace Service;

internal sealed record Visit(long User, string Arm, double Revenue);

/// <summary>A SQLite table <c>visits (experiment, user, arm, revenue)</c>, whose arms are "old" and "new".</summary>
internal sealed class VisitStore : IDisposable
{
    private readonly SqliteConnection first;

    // A database in memory lives as long as one connection to it is open.
    private VisitStore(SqliteConnectionStringBuilder source)
    {
        first = new(source.ConnectionString);
        first.Open();
    }

    public static VisitStore Open(string path) => new(new() { DataSource = path, Mode = SqliteOpenMode.ReadOnly });

    /// <summary>Two experiments of 4,000 users. In "banner", the new arm has lost a fifth of its users.</summary>
    public static VisitStore MadeUp()
    {
        var store = new VisitStore(
            new() { DataSource = "visits", Mode = SqliteOpenMode.Memory, Cache = SqliteCacheMode.Shared });
        using SqliteCommand command = store.first.CreateCommand();
        command.CommandText = """
            CREATE TABLE visits (experiment TEXT NOT NULL, user INTEGER NOT NULL, arm TEXT NOT NULL, revenue REAL NOT NULL);
            WITH RECURSIVE draws (visit, x) AS (
                SELECT 0, 42 UNION ALL SELECT visit + 1, x * 48271 % 2147483647 FROM draws WHERE visit < 11999)
            INSERT INTO visits
            SELECT 'checkout', visit / 3, iif(visit / 3 % 2, 'new', 'old'),
                iif(x % 100 < 20 + 3 * (visit / 3 % 2), 5 + x / 100 % 60, 0)
            FROM draws;
            INSERT INTO visits SELECT 'banner', user, arm, revenue FROM visits WHERE user % 10 != 1;
            """;
        command.ExecuteNonQuery();
        return store;
    }

    public async Task<List<Visit>> ReadAsync(string experiment, CancellationToken token)
    {
        await using var connection = new SqliteConnection(first.ConnectionString);
        await connection.OpenAsync(token);
        await using SqliteCommand command = connection.CreateCommand();

        // The order of the rows decides the resamples, so it is fixed.
        command.CommandText = "SELECT user, arm, revenue FROM visits WHERE experiment = $name ORDER BY rowid";
        command.Parameters.AddWithValue("$name", experiment);
        await using SqliteDataReader reader = await command.ExecuteReaderAsync(token);
        List<Visit> visits = [];
        while (await reader.ReadAsync(token))
            visits.Add(new(reader.GetInt64(0), reader.GetString(1), reader.GetDouble(2)));
        return visits;
    }

    public void Dispose() => first.Dispose();
}
