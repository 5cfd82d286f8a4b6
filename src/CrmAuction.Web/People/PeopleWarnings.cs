using CrmAuction.Core.Input;
using CrmAuction.Web.Access;
using CrmAuction.Web.Auctions;

namespace CrmAuction.Web.People;

/// <summary>What would keep invited people out on the day.</summary>
internal static class PeopleWarnings
{
    private const int MaxNamed = 30;

    /// <param name="auction">With the times that are set, or are about to be.</param>
    public static IEnumerable<string> Of(AuctionRecord auction, IEnumerable<Member> members)
    {
        var current = members.Where(member => member.User.RevokedAt is null).ToList();
        var unused = current.FindAll(member => member.User.FirstSeenAt is null);
        var signedIn = current.Except(unused).ToList();
        var toConnect = signedIn.FindAll(member => member is { MustConnect: true, WayInEnds: not null });
        (string Problem, IEnumerable<Member> Who)[] kinds =
        [
            ("No working link, so they need a new one", unused.Where(member => member.WayInEnds is null)),
            (
                "Their link expires before the auction opens, unless they use it or get a new one",
                unused.Where(member => member.WayInEnds < auction.OpensAt)
            ),
            (
                "Their sign-in ends before gate closure, unless they renew it on their account page",
                signedIn.Except(toConnect).Where(member => member.WayInEnds < auction.ClosesAt)
            ),
            ("They must connect their company account, on the start page of the browser that they used", toConnect),
            (
                "Signed out with no link left, so they need a new invitation",
                signedIn.Where(member => member.WayInEnds is null)
            ),
        ];
        var found = kinds.Where(kind => kind.Who.Any());
        return found.Select(kind => $"{kind.Problem}: {Some(kind.Who.Select(member => NameOf(member.User)))}.");
    }

    /// <returns>Null if every firm has someone.</returns>
    public static string? Uninvited(IEnumerable<Member> members, List<string> firms)
    {
        var invited = members.Where(member => member.User.HasAccess).Select(member => member.User.Participant ?? "");
        var missing = firms.Except(invited, Names.Comparer).ToList();
        return missing.Count == 0
            ? null
            : $"Nobody can offer for these firms, so what they must offer would get default offers: {Some(missing)}.";
    }

    /// <summary>Invitations for firms that the register no longer has.</summary>
    public static IEnumerable<string> Orphans(IEnumerable<Member> members, List<string> firms)
    {
        var invited = members.Select(member => member.User).Where(user => user.RevokedAt is null);
        var byFirm = invited
            .Where(user => user.Participant is not null)
            .ToLookup(user => user.Participant!, Names.Comparer);
        foreach (var firm in byFirm.Select(people => people.Key).Except(firms, Names.Comparer))
        {
            var people = Some(byFirm[firm].Select(user => user.Name));
            yield return $"{firm} is no longer in the register, so the invitation of {people} has no units."
                + Names.Suggest(firm, firms);
        }
    }

    /// <summary>The first few, as a list in words.</summary>
    public static string Some(IEnumerable<string> names)
    {
        var all = names.ToList();
        return Words.List(all.Count > MaxNamed ? [.. all.Take(MaxNamed), $"{all.Count - MaxNamed:N0} more"] : all);
    }

    private static string NameOf(User user) => $"{user.Name} ({user.Participant ?? "monitor"})";
}
