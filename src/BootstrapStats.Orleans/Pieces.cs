namespace BootstrapStats;

/// <summary>How many bytes of rows, or of a shard, go in one message.</summary>
internal static class Pieces
{
    /// <summary>Small enough that other grains' messages never wait long behind one.</summary>
    private const int Largest = 256 << 10;

    /// <summary>For a silo that has not told its limit. Orleans' own messages are longer.</summary>
    private const int AssumedLimit = 8 << 10;

    /// <summary>The other arguments of a call, of which the job's key is the longest.</summary>
    private const int Envelope = 1 << 10;

    public static int RoomIn(int messageLimit) => Math.Max(Envelope, messageLimit - Envelope);

    /// <summary>Any silo may be the gateway to any other, so a piece must fit the limits of them all.</summary>
    public static int SizeWithin(IEnumerable<int?> messageLimits) =>
        Math.Min(Largest, RoomIn(messageLimits.Min(limit => limit ?? AssumedLimit)));
}
