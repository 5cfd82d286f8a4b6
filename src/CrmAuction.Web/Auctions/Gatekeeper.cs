using CrmAuction.Web.Storage;

namespace CrmAuction.Web.Auctions;

/// <summary>Opens auctions and closes gates when no request happens to.</summary>
internal sealed class Gatekeeper(Database database, Gate gate, ServiceOptions options) : PollingService(options)
{
    protected override void Poll(CancellationToken stop)
    {
        foreach (var due in database.Read(Due))
        {
            database.Write(db => gate.Advance(db, AuctionRecord.Find(db, due.Id)!));
        }
    }

    private static List<AuctionRecord> Due(Sql db)
    {
        var notClosed = db.Rows($"SELECT * FROM auctions WHERE solve = {SolveState.None}", AuctionRecord.Read);
        return notClosed.FindAll(auction => auction.IsDue(db.Now));
    }
}
