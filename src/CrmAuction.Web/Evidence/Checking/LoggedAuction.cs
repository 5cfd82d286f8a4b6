using System.Globalization;
using CrmAuction.Core.Input;
using CrmAuction.Web.Auctions;
using CrmAuction.Web.Offering;
using CrmAuction.Web.Storage;

namespace CrmAuction.Web.Evidence.Checking;

/// <summary>What an auction's audit log says of it. A value is null if the log does not say.</summary>
internal sealed class LoggedAuction(List<AuditEntry> entries)
{
    private static readonly string[] FrozenAtOpening = ["parameters-stored", "register-stored", "described", "opened"];

    public IReadOnlyList<AuditEntry> Entries => entries;

    public long Id => entries[0].Auction;

    public string? Name =>
        BeforeOpening.LastOrDefault(entry => entry.Action is "created" or "described")?.Detail.Split(": ", 2)[^1];

    public string? SeedHash => LastWord(entries.Find(entry => entry.Action == "opened"));

    public string? KeySha256 => LastWord(entries.Find(entry => entry.Action == ServiceKey.PublishedAction));

    public IEnumerable<string?> PublishedSeeds =>
        entries.Where(entry => entry.Action.StartsWith("published-", StringComparison.Ordinal)).Select(LastWord);

    public IEnumerable<string?> SignedOffResults =>
        entries.Where(entry => entry.Action == "signed-off").Select(LastWord);

    public bool WasAcceptedOnOneProof => entries.Exists(entry => entry.Action == "single-proof-accepted");

    public List<AuditEntry> Submissions => entries.FindAll(entry => entry.Action == Submission.Action);

    private IEnumerable<AuditEntry> BeforeOpening => entries.TakeWhile(entry => entry.Action != "opened");

    public static DateTimeOffset? Moment(string? stamp) =>
        DateTimeOffset.TryParse(stamp, CultureInfo.InvariantCulture, out var moment) ? moment : null;

    public string? HashOfPublication(AuctionState stage) =>
        entries.Find(entry => entry.Action == $"published-{stage.Word()}")?.Hash;

    /// <param name="file">"parameters" or "register".</param>
    public string? FrozenSha256(string file) =>
        BeforeOpening.LastOrDefault(entry => entry.Action == $"{file}-stored")?.Detail;

    /// <param name="file">"results" or "run".</param>
    public string? StandingSha256(string file)
    {
        var last = entries.FindLast(entry => entry.Action == $"{file}-stored" || entry.Action == $"{file}-withdrawn");
        return last?.Action == $"{file}-stored" ? last.Detail : null;
    }

    /// <summary>
    /// Where the chain of hashes breaks, or the entries are not those of an auction run by the rules.
    /// </summary>
    public IEnumerable<string> Breaks()
    {
        List<string> breaks = [.. AuditLog.Breaks(entries), .. OutOfTurn()];
        if (entries.Exists(entry => entry.Auction != Id))
        {
            breaks.Add("it has entries of more than one auction");
        }

        if (!entries.Exists(entry => entry.Action == "gate-closed"))
        {
            breaks.Add("it does not record that the gate closed");
        }

        return breaks;
    }

    private static string? LastWord(AuditEntry? entry) => entry?.Detail.Split(' ')[^1];

    private IEnumerable<string> OutOfTurn()
    {
        var hasOpened = false;
        var hasClosed = false;
        var isOpen = false;
        DateTimeOffset? gate = null;
        foreach (var entry in entries)
        {
            if (hasOpened && FrozenAtOpening.Contains(entry.Action))
            {
                yield return $"entry {entry.Number}, {entry.Action}, comes after the opening";
            }

            switch (entry.Action)
            {
                case "scheduled":
                    gate = Moment(LastWord(entry));
                    break;
                case "opened":
                    hasOpened = true;
                    isOpen = !hasClosed;
                    break;
                case "reopened":
                    gate = Moment(LastWord(entry));
                    isOpen = hasOpened && !hasClosed;
                    break;
                case "held":
                    isOpen = false;
                    break;
                case "gate-closed":
                    hasClosed = true;
                    isOpen = false;
                    break;
                case Submission.Action when !(isOpen && Moment(entry.At) < gate):
                    yield return $"entry {entry.Number} records offers at {entry.At}, when the gate was not open";
                    break;
            }
        }
    }
}
