using CrmAuction.Core.Input;
using CrmAuction.Web.Access;
using CrmAuction.Web.Auctions;
using CrmAuction.Web.Offering;
using CrmAuction.Web.People;

namespace CrmAuction.Web.Pages.Members;

internal sealed record PeopleModel(User User, AuctionRecord Auction, IReadOnlyList<Member> Members) : IAuctionPageModel
{
    /// <summary>For those who oversee. Null while there is no valid register.</summary>
    public List<string>? Firms { get; init; }

    /// <summary>For those who oversee: the latest of each firm that has offered.</summary>
    public IReadOnlyDictionary<string, Receipt> Receipts { get; init; } = new Dictionary<string, Receipt>();

    /// <summary>For those who oversee.</summary>
    public IReadOnlyList<User> Operators { get; init; } = [];

    /// <summary>The key of what a form has just made, and what it made unless that has been forgotten.</summary>
    public (string Key, NewLinks? Links)? Handout { get; init; }

    public bool MayInvite => Auction.State != AuctionState.Cancelled && (User.Role == Role.Operator || User.IsLead);

    /// <summary>Whom the operator can invite. No participant means a monitor.</summary>
    public IEnumerable<(string Value, string Text)> Choices =>
        [("", "A monitor"), .. (Firms ?? []).Select(name => (name, name))];

    public static string RoleOf(User user) => user.Rights?.Word() ?? user.Role.Word();

    public static string StateOf(Member member) =>
        member switch
        {
            { User.RevokedAt: not null } => "revoked",
            { User.AwaitsApproval: true } => "awaits approval",
            { User.FirstSeenAt: null, WayInEnds: { } expires } => $"link unused, good until {expires.Irish()}",
            { User.FirstSeenAt: null } => "no working link",
            { WayInEnds: null } => "signed out",
            { MustConnect: true } => "must connect a company account",
            _ => "signed in",
        };

    public List<string> Warnings()
    {
        if (Auction.IsOver || Auction.IsUnsealed)
        {
            return [];
        }

        var ofPeople = PeopleWarnings.Of(Auction, Members);
        if (Firms is null)
        {
            return [.. ofPeople];
        }

        string?[] all =
        [
            PeopleWarnings.Uninvited(Members, Firms),
            .. PeopleWarnings.Orphans(Members, Firms),
            .. ofPeople,
        ];
        return [.. all.OfType<string>()];
    }

    public string LatestOffersOf(User invited)
    {
        if (invited.Participant is null)
        {
            return "";
        }

        return Receipts.TryGetValue(invited.Participant, out var receipt) ? receipt.ReceivedAt.Irish() : "none";
    }
}
