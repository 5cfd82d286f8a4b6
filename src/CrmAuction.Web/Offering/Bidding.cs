using System.Security.Cryptography;
using CrmAuction.Core;
using CrmAuction.Core.Input;
using CrmAuction.Core.Offers;
using CrmAuction.Files.Auctions;
using CrmAuction.Web.Access;
using CrmAuction.Web.Auctions;
using CrmAuction.Web.Evidence;
using CrmAuction.Web.Storage;

namespace CrmAuction.Web.Offering;

/// <summary>
/// Takes sealed offers. A participant's offers are checked against its own units alone, so no fault can tell of a
/// rival.
/// </summary>
internal sealed class Bidding(Database database, Catalogue catalogue, ServiceKey key)
{
    private const int MaxReceiptsShown = 400;
    private const string NotReceived = "These offers were NOT received; any earlier ones with a receipt stand.";

    public Position PositionOf(User user, long id)
    {
        var (auction, own) = Own(user, id);
        return database.Read(db =>
        {
            var receipts = Receipt.OfFirm(db, id, FirmOf(user), MaxReceiptsShown);
            var latest = Readable(db, user, auction, receipts.FirstOrDefault()?.Hash);
            var warnings = latest?.Warnings.Split('\n', StringSplitOptions.RemoveEmptyEntries) ?? [];
            return new Position(Auction.Create(own), receipts, latest?.Steps(), warnings);
        });
    }

    /// <summary>The offers behind one of the firm's receipts.</summary>
    public List<OfferStep> Version(User user, long id, string hash)
    {
        var auction = Own(user, id).Auction;
        return database.Read(db => Readable(db, user, auction, hash))?.Steps() ?? throw Refusal.NotFound();
    }

    /// <summary>One of the firm's receipts, as the file to keep.</summary>
    public SignedReceipt ReceiptFile(User user, long id, string hash)
    {
        var auction = Own(user, id).Auction;
        var sent = database.Read(db => Readable(db, user, auction, hash)) ?? throw Refusal.NotFound();
        return key.Sign(SignedReceipt.Of(auction, sent, database.Read(db => Receipt.All(db, id))[hash]));
    }

    /// <returns>Null if the user's firm has submitted nothing.</returns>
    public Receipt? StandingOfFirm(User user, long id)
    {
        catalogue.Get(user, id);
        return database.Read(db => StandingOfFirm(db, user, id));
    }

    /// <returns>The participant's units with these offers. Nothing is stored.</returns>
    /// <exception cref="InvalidInputException">With every fault.</exception>
    public Auction Check(User user, long id, OfferSource source)
    {
        var own = Own(user, id).Input;
        var findings = new Findings();
        var gaps = new Gaps();
        var offers = OffersTable.Read(source.Rows(findings), own.Units, gaps);
        return Auction.Create(own with { Offers = offers }, fitOffers: false, findings, gaps);
    }

    /// <returns>Null if the view is up to date; or else a refusal that says who changed what.</returns>
    public Refusal? Staleness(User user, long id, Precondition view)
    {
        var (auction, own) = Own(user, id);
        return database.Read(db => Staleness(db, user, auction, own, view));
    }

    /// <summary>Replaces all the participant's earlier offers.</summary>
    /// <returns>A receipt, and only once the offers are on the disk.</returns>
    public SignedReceipt Submit(User user, long id, OfferSource source, Precondition view)
    {
        var (auction, own) = Own(user, id);
        RequireTrader(user);
        RequireOpen(auction);
        var offered = Check(user, id, source);
        var setupWarnings = catalogue.SetupOf(auction).Warnings;
        var ownWarnings = offered.Warnings.Where(warning => !setupWarnings.Contains(warning));
        var warnings = string.Join('\n', ownWarnings.Select(warning => Names.Visible($"{warning}")));
        var csv = AsStored(offered);
        var receipt = database.Write(db =>
        {
            RequireOpen(catalogue.Get(db, user, id));
            return Staleness(db, user, auction, own, view) is { } stale
                ? throw stale
                : Store(db, user, auction, csv, warnings);
        });
        return key.Sign(receipt);
    }

    /// <summary>Who has offered and when, but not what.</summary>
    public Dictionary<string, Receipt> Standing(User user, long id)
    {
        user.MustBe(Role.Operator, Role.Monitor);
        catalogue.Get(user, id);
        return database.Read(db => Receipt.Standing(db, id)).ToDictionary(Names.Comparer);
    }

    public Turnout TurnoutOf(User user, long id)
    {
        var haveOffered = Standing(user, id).Keys;
        return Turnout.Of(catalogue.Published(user, catalogue.Get(user, id)), haveOffered);
    }

    /// <summary>Checked offers as CSV, in one spelling however they arrived.</summary>
    public static byte[] AsStored(Auction offered)
    {
        var steps = offered.Steps.Where(step => !step.IsDefault).Select(step => step.AsOffered());
        return OffersTable.Write(steps).AsCsv.ToBytes();
    }

    public static void RequireTrader(User user)
    {
        if (!user.MaySubmit)
        {
            throw Refusal.Forbidden($"You may read your firm's offers, but not submit them. {NotReceived}");
        }
    }

    public static Refusal NotOpen(AuctionRecord auction)
    {
        var why = auction.State switch
        {
            AuctionState.Draft => "The auction has not opened yet.",
            AuctionState.Held => "The gate has closed, and the auction is held after an outage.",
            AuctionState.Cancelled => "The auction was cancelled.",
            _ => "The gate has closed.",
        };
        return Refusal.NotNow($"{why} {NotReceived}");
    }

    private static string FirmOf(User user) => Names.Key(user.Participant ?? "");

    private static Receipt? StandingOfFirm(Sql db, User user, long id) =>
        Receipt.OfFirm(db, id, FirmOf(user), most: 1).FirstOrDefault();

    // Without safeguards the operator can invite anyone for any firm, so until closure only the sender reads offers.
    private static Submission? Readable(Sql db, User user, AuctionRecord auction, string? hash)
    {
        var sent = Submission.Find(db, auction.Id, FirmOf(user), hash);
        return auction.Safeguards || auction.IsUnsealed || sent?.User == user.Id ? sent : null;
    }

    private static Refusal? Staleness(Sql db, User user, AuctionRecord auction, AuctionInput own, Precondition view)
    {
        var standing = StandingOfFirm(db, user, auction.Id);
        if (view.HoldsFor(standing))
        {
            return null;
        }

        var news = standing is null
            ? "your firm has no standing offers"
            : $"{standing.SentBy} submitted your firm's offers at {standing.ReceivedAt.Irish()}";
        var message = $"Your view was out of date: {news}. {NotReceived}";
        return new Refusal(StatusCodes.Status412PreconditionFailed, message) { Changes = Changes() };

        List<string> Changes()
        {
            var seen = view
                .Hashes.Select(hash => Readable(db, user, auction, hash))
                .OfType<Submission>()
                .FirstOrDefault();
            var current = Readable(db, user, auction, standing?.Hash);
            if (current is null || (seen is null && !view.AllowsNone))
            {
                return [];
            }

            var changes = UnitChange.Between(Auction.Create(own), seen?.Steps() ?? [], current.Steps());
            return changes.ConvertAll(change => $"{change}");
        }
    }

    private static SignedReceipt Store(Sql db, User user, AuctionRecord auction, byte[] csv, string warnings)
    {
        var id = auction.Id;
        var participant = FirmOf(user);
        var salt = RandomNumberGenerator.GetHexString(32, lowercase: true);
        var hash = Submission.HashOf(salt, id, participant, db.Now, csv);
        var number = (StandingOfFirm(db, user, id)?.Number ?? 0) + 1;
        var stored = db.Rows(
            $"""
            INSERT INTO submissions (
                auction_id, participant, number, user_id, received_at, salt, hash, offers, warnings)
            VALUES ({id}, {participant}, {number}, {user.Id}, {db.Now}, {salt}, {hash}, {csv}, {warnings}) RETURNING *
            """,
            Submission.Read
        );
        db.Audit(id, $"{user}", Submission.Action, hash);
        return SignedReceipt.Of(auction, stored[0], new Receipt(number, db.Now, hash, user.Name));
    }

    private static void RequireOpen(AuctionRecord auction)
    {
        if (auction.State != AuctionState.Open)
        {
            throw NotOpen(auction);
        }
    }

    /// <summary>
    /// With safeguards, a firm sees its own units and caps before opening, to report any mistake in time.
    /// </summary>
    private (AuctionRecord Auction, AuctionInput Input) Own(User user, long id)
    {
        user.MustBe(Role.Participant);
        var auction = catalogue.Get(user, id);
        var all = auction.Safeguards ? catalogue.SetupOf(auction).Ready : catalogue.Published(user, auction);
        var units = all.Units.Where(unit => Names.Comparer.Equals(unit.Participant, user.Participant));
        return (auction, new AuctionInput(all.Parameters, [.. units], []));
    }
}
