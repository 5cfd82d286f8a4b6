using System.Collections.Concurrent;
using CrmAuction.Core;
using CrmAuction.Web.Access;
using CrmAuction.Web.Storage;
using Microsoft.Data.Sqlite;

namespace CrmAuction.Web.Auctions;

/// <summary>
/// The way to an auction: it checks that the user belongs to it, and that its state is up to the clock.
/// </summary>
internal sealed class Catalogue(Database database, Gate gate, TimeProvider clock)
{
    private readonly ConcurrentDictionary<long, (long Revision, Setup Setup)> setups = new();

    /// <summary>For a writing transaction.</summary>
    public AuctionRecord Get(Sql db, User user, long id) => gate.Advance(db, Belonging(db, user, id));

    public AuctionRecord Get(User user, long id) => UpToDate(database.Read(db => Belonging(db, user, id)));

    /// <summary>For anyone: a real auction whose results are published.</summary>
    public AuctionRecord GetPublic(long id)
    {
        var auction = database.Read(db => AuctionRecord.Find(db, id));
        if (auction is { Kind: AuctionKind.Real, CancelledFrom: AuctionState.Provisional })
        {
            throw new Refusal(
                StatusCodes.Status410Gone,
                $"The provisional results are void. The auction was cancelled: {auction.CancellationReason}"
            );
        }

        return auction is { IsPublic: true } ? auction : throw Refusal.NotFound();
    }

    /// <param name="user">Null for the public.</param>
    public List<AuctionRecord> List(User? user)
    {
        var all = database.Read(db => db.Rows($"SELECT * FROM auctions ORDER BY id DESC", AuctionRecord.Read));
        if (user is null)
        {
            return all.FindAll(auction => auction.IsPublic);
        }

        var places = database.Read(db => db.PlacesOf(user.Person));
        return all.FindAll(auction => places.Exists(place => place.BelongsTo(auction.Id))).ConvertAll(UpToDate);
    }

    public Setup SetupOf(AuctionRecord auction)
    {
        if (!setups.TryGetValue(auction.Id, out var known) || known.Revision != auction.Revision)
        {
            var parameters = database.Read(db => db.File(auction.Id, Purpose.Parameters));
            var register = database.Read(db => db.File(auction.Id, Purpose.Register));
            known = (auction.Revision, Setup.Read(auction.Name, parameters, register, auction.HasEarlyFiles));
            setups[auction.Id] = known;
        }

        return known.Setup;
    }

    /// <summary>The parameters are published at opening. Until then only those who oversee see them.</summary>
    public Auction Published(User user, AuctionRecord auction)
    {
        var why = auction.IsOver ? "The auction was cancelled before it opened." : "The auction has not opened yet.";
        Refusal.Unless(MaySeeSetup(user, auction), why);
        return SetupOf(auction).Ready;
    }

    public static bool MaySeeSetup(User user, AuctionRecord auction) =>
        auction.HasOpened || user.Role == Role.Operator || (user.Role == Role.Monitor && auction.Safeguards);

    public List<AuditEntry> Log(User user, long id)
    {
        user.MustBe(Role.Operator, Role.Monitor);
        Get(user, id);
        return database.Read(db => AuditLog.Entries(db, id));
    }

    private static AuctionRecord Belonging(Sql db, User user, long id) =>
        (user.BelongsTo(id) ? AuctionRecord.Find(db, id) : null) ?? throw Refusal.NotFound();

    private AuctionRecord UpToDate(AuctionRecord stored)
    {
        if (!stored.IsDue(clock.GetUtcNow()))
        {
            return stored;
        }

        try
        {
            return database.Write(db => gate.Advance(db, AuctionRecord.Find(db, stored.Id)!));
        }
        catch (SqliteException)
        {
            // While the disk is full, people must still be able to read how the auction stands.
            return gate.ReasonToHold(stored) is { } reason
                ? stored with
                {
                    State = AuctionState.Held,
                    HoldReason = reason,
                }
                : stored;
        }
    }
}
