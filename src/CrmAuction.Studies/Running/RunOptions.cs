using CrmAuction.Core.Input;

namespace CrmAuction.Studies.Running;

/// <param name="Restart">Throw away the unfinished work that the folder holds.</param>
/// <param name="Progress">Told the rows done, of which so many were found done, and the rows in all.</param>
internal sealed record RunOptions(
    StudySolver Solver,
    int Threads,
    Shard? Shard = null,
    bool Restart = false,
    Action<long, long, long>? Progress = null
)
{
    public string JournalPath(string folder)
    {
        var name = Shard is { } shard ? $"shard-{shard.Number}-of-{shard.Of}" : "unfinished";
        return Path.Combine(folder, name + Journal.Extension);
    }

    /// <summary>The journal to carry on from, or a new one. One of another study is refused.</summary>
    public Journal OpenJournal(string folder, byte[] request)
    {
        var journal = Journal.OpenToWrite(JournalPath(folder), Shard ?? Running.Shard.Whole, request, Restart);
        if (journal.Request.AsSpan().SequenceEqual(request))
        {
            return journal;
        }

        journal.Dispose();
        throw new InvalidInputException(
            journal.Place,
            "this is unfinished work on another study or other input. "
                + "Use another folder, or --restart to throw it away."
        );
    }
}
