using System.Security.Cryptography;
using CrmAuction.Web.Evidence;
using CrmAuction.Web.Storage;

namespace CrmAuction.Web.Auctions;

/// <summary>Opens an auction, and closes or holds it, when its time has come.</summary>
internal sealed class Gate(Availability availability)
{
    private const int MaxOutagesNamed = 3;

    /// <summary>Unseals the offers and starts the official clearing.</summary>
    public static void Close(Sql db, AuctionRecord auction)
    {
        db.Run(
            $"UPDATE auctions SET state = {AuctionState.Closed}, solve = {SolveState.Waiting} WHERE id = {auction.Id}"
        );
        db.Audit(auction.Id, AuditLog.Service, "gate-closed", AuditLog.Stamp(auction.ClosesAt.GetValueOrDefault()));
    }

    /// <summary>Brings the auction up to the clock. It needs a writing transaction.</summary>
    public AuctionRecord Advance(Sql db, AuctionRecord auction)
    {
        if (!auction.IsDue(db.Now))
        {
            return auction;
        }

        if (auction.State == AuctionState.Draft)
        {
            Open(db, auction);
        }
        else if (ReasonToHold(auction) is { } reason)
        {
            db.Run($"UPDATE auctions SET state = {AuctionState.Held}, hold_reason = {reason} WHERE id = {auction.Id}");
            db.Audit(auction.Id, AuditLog.Service, "held", reason);
        }
        else
        {
            Close(db, auction);
        }

        return Advance(db, AuctionRecord.Find(db, auction.Id)!);
    }

    /// <returns>Null if the service could take offers throughout the last minutes before the gate.</returns>
    public string? ReasonToHold(AuctionRecord auction)
    {
        if (auction is not { Safeguards: true, State: AuctionState.Open, OpensAt: { } opens, ClosesAt: { } closes })
        {
            return null;
        }

        var openSince = auction.ReopenedAt ?? opens;
        var lastMinutes = closes - AuctionRecord.LastMinutes;
        var outages = availability.During(openSince > lastMinutes ? openSince : lastMinutes, closes);
        return outages.Count == 0 ? null : string.Join(' ', outages.Take(MaxOutagesNamed));
    }

    private static void Open(Sql db, AuctionRecord draft)
    {
        var opened = draft with { LotSeed = RandomNumberGenerator.GetHexString(64, lowercase: true) };
        db.Run($"UPDATE auctions SET state = {AuctionState.Open}, lot_seed = {opened.LotSeed} WHERE id = {draft.Id}");
        db.Audit(draft.Id, AuditLog.Service, "opened", $"SHA-256 of the lot seed: {opened.SeedHash}");
        ServiceKey.Publish(db, draft.Id);
    }
}
