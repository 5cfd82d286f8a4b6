using System.Collections.Concurrent;
using CrmAuction.Core;
using CrmAuction.Core.Input;
using CrmAuction.Files;
using CrmAuction.Files.Auctions;
using CrmAuction.Web.Access;
using CrmAuction.Web.Storage;

namespace CrmAuction.Web.Auctions;

/// <summary>An auction's parameters and register, with every unit silent. Its lot seed is not the real one.</summary>
/// <param name="WithoutOffers">Null while the files are missing or refused.</param>
internal sealed record Setup(Auction? WithoutOffers, IReadOnlyList<Fault> Faults, IReadOnlyList<Fault> Warnings)
{
    public Auction Ready => RequireValid();

    public Auction RequireValid() =>
        WithoutOffers ?? throw Refusal.NotNow("The auction needs valid parameters and a valid register first.");
}

/// <summary>
/// The way to an auction: it checks that the user belongs to it, and that its state is up to the clock.
/// </summary>
internal sealed class Catalogue(Database database)
{
    private readonly ConcurrentDictionary<long, (long Revision, Setup Setup)> setups = new();

    /// <summary>For a writing transaction.</summary>
    public static AuctionRecord Get(Sql db, User user, long id) => Belonging(db, user, id).Advance(db);

    public AuctionRecord Get(User user, long id)
    {
        var upToDate = database.Read(db =>
        {
            var auction = Belonging(db, user, id);
            return auction.IsDue(db.Now) ? null : auction;
        });
        return upToDate ?? database.Write(db => Get(db, user, id));
    }

    /// <summary>For anyone: a real auction whose results are published.</summary>
    public AuctionRecord GetPublic(long id) =>
        database.Read(db => AuctionRecord.Find(db, id)) is { IsPublic: true } auction
            ? auction
            : throw Refusal.NotFound();

    /// <param name="user">Null for the public.</param>
    public List<AuctionRecord> List(User? user)
    {
        var all = database.Read(db => db.Rows($"SELECT * FROM auctions ORDER BY id DESC", AuctionRecord.Read));
        return all.FindAll(auction => user is null ? auction.IsPublic : user.BelongsTo(auction.Id));
    }

    public Setup SetupOf(AuctionRecord auction)
    {
        if (!setups.TryGetValue(auction.Id, out var known) || known.Revision != auction.Revision)
        {
            known = (auction.Revision, Read(auction));
            setups[auction.Id] = known;
        }

        return known.Setup;
    }

    /// <summary>The parameters are published at opening. Until then only the operator sees them.</summary>
    public Auction Published(User user, AuctionRecord auction) =>
        auction.State > AuctionState.Draft || user.Role == Role.Operator
            ? SetupOf(auction).Ready
            : throw Refusal.NotNow("The auction has not opened yet.");

    private static AuctionRecord Belonging(Sql db, User user, long id) =>
        (user.BelongsTo(id) ? AuctionRecord.Find(db, id) : null) ?? throw Refusal.NotFound();

    private static void WarnOfServiceRules(AuctionParameters parameters, Findings findings)
    {
        if (parameters.LotSeed.Length > 0)
        {
            findings.Warn(
                parameters.Locate("lot_seed").Place,
                "lot_seed is not used: the service draws its own at opening."
            );
        }

        if (parameters.Delivery is null)
        {
            findings.Warn(
                parameters.Locate("delivery").Place,
                "there is no delivery period, so the results will not say when the awards run. "
                    + "It cannot be added after opening."
            );
        }
    }

    private Setup Read(AuctionRecord auction)
    {
        var files = database.Read(db => new AuctionFiles(
            db.File(auction.Id, Purpose.Parameters),
            db.File(auction.Id, Purpose.Register),
            null
        ));
        var findings = new Findings();
        RequireUploaded(files.Parameters, "auction.json");
        RequireUploaded(files.Units, "the register");
        try
        {
            var input = files.Read([], fitOffers: false, findings).Input;
            WarnOfServiceRules(input.Parameters, findings);
            var parameters = input.Parameters with { Name = auction.Name, LotSeed = "" };
            return new Setup(Auction.Create(input with { Parameters = parameters }), [], findings.Warnings);
        }
        catch (InvalidInputException refusal)
        {
            return new Setup(null, refusal.Faults, refusal.Warnings);
        }

        void RequireUploaded(InputFile? file, string name)
        {
            if (file is null)
            {
                findings.Refuse(new Place(name), "it has not been uploaded yet.");
            }
        }
    }
}
