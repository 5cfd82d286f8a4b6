using CrmAuction.Web.Auctions;
using CrmAuction.Web.Storage;

namespace CrmAuction.Web.Access.Company;

/// <summary>
/// One identity holds one role in an auction. Two firms are two roles, and an operator has a role in every auction.
/// A role that was revoked still counts, as its holder may have read sealed offers or the register.
/// </summary>
internal static class OneRoleRule
{
    /// <param name="known">Every place that the identity has or had.</param>
    /// <param name="wanted">Those of the person that it would become.</param>
    /// <returns>A place that stands in the way; or null.</returns>
    public static User? Obstacle(Sql db, List<User> known, List<User> wanted) =>
        known.Where(WasHeld).FirstOrDefault(held => wanted.Where(WasHeld).Any(place => Clash(db, held, place)));

    private static bool WasHeld(User place) =>
        place.RevokedAt is null || (!place.AwaitsApproval && place.FirstSeenAt <= place.RevokedAt);

    private static bool Clash(Sql db, User one, User other)
    {
        if (one.Auction == other.Auction)
        {
            var areBothCurrent = one.RevokedAt is null && other.RevokedAt is null;
            return areBothCurrent || !one.IsColleagueOf(other);
        }

        return (one.Auction, other.Auction) switch
        {
            (null, { } auction) => Overlap(db, asOperator: one, asMember: other, auction),
            ({ } auction, null) => Overlap(db, asOperator: other, asMember: one, auction),
            _ => false,
        };
    }

    private static bool Overlap(Sql db, User asOperator, User asMember, long auction)
    {
        if (asOperator.RevokedAt is { } left)
        {
            var stamp = AuditLog.Stamp(left);
            return db.Number($"SELECT at <= {stamp} FROM audit WHERE auction_id = {auction} AND number = 1") == 1;
        }

        return asMember.RevokedAt is null || AuctionRecord.Find(db, auction) is { IsOver: false };
    }
}
