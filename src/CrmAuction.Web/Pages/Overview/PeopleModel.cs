using CrmAuction.Core.Input;
using CrmAuction.Web.Access;
using CrmAuction.Web.Auctions;

namespace CrmAuction.Web.Pages.Overview;

/// <param name="Participants">Those in the register.</param>
/// <param name="Receipts">The latest of each participant that has offered.</param>
internal sealed record PeopleModel(
    IReadOnlyList<User> Invited,
    IReadOnlyList<string> Participants,
    IReadOnlyDictionary<string, Receipt> Receipts
)
{
    private const int MaxNamed = 30;

    /// <summary>Whom the operator can invite. No participant means a monitor.</summary>
    public IEnumerable<(string Value, string Text)> Choices =>
        [.. Participants.Select(name => (name, name)), ("", "A monitor")];

    public static string StateOf(User invited) =>
        invited switch
        {
            { RevokedAt: not null } => "revoked",
            { FirstSeenAt: null } => "not used yet",
            _ => "in use",
        };

    public string LatestOffersOf(User invited)
    {
        if (invited.Participant is null)
        {
            return "";
        }

        return Receipts.TryGetValue(invited.Participant, out var receipt) ? receipt.ReceivedAt.Irish() : "none";
    }

    /// <returns>The participants without an invitation, in words; or null if there are none.</returns>
    public string? NotInvited()
    {
        var current = Invited.Where(user => user.RevokedAt is null).Select(user => user.Participant ?? "");
        var missing = Participants.Except(current, Names.Comparer).ToList();
        if (missing.Count == 0)
        {
            return null;
        }

        var named = Words.List(missing.Take(MaxNamed));
        return missing.Count > MaxNamed ? $"{named}, and more" : named;
    }
}
