using System.Security.Cryptography;
using CrmAuction.Core;
using CrmAuction.Core.Input;
using CrmAuction.Core.Offers;
using CrmAuction.Files.Auctions;
using CrmAuction.Web.Access;
using CrmAuction.Web.Storage;

namespace CrmAuction.Web.Auctions;

internal sealed record Receipt(long Number, DateTimeOffset ReceivedAt, string Hash);

/// <summary>A participant's view of its own part.</summary>
/// <param name="WithoutOffers">The auction with only its units, all silent.</param>
/// <param name="Receipts">The latest, which is the one that counts, first.</param>
/// <param name="Offers">Null if there are none, or if they are sealed from this user.</param>
internal sealed record Position(
    Auction WithoutOffers,
    IReadOnlyList<Receipt> Receipts,
    IReadOnlyList<OfferStep>? Offers,
    IReadOnlyList<string> Warnings
);

/// <summary>
/// Takes sealed offers. A participant's offers are checked against its own units alone, so no fault can tell of a
/// rival.
/// </summary>
internal sealed class Bidding(Database database, Catalogue catalogue)
{
    private const int MaxReceiptsShown = 20;

    public Position PositionOf(User user, long id)
    {
        var (auction, own) = Own(user, id);
        var sent = database.Read(db =>
            db.Rows(
                $"""
                SELECT * FROM submissions WHERE auction_id = {id} AND participant = {KeyOf(user)}
                ORDER BY id DESC LIMIT {MaxReceiptsShown}
                """,
                Submission.Read
            )
        );

        // The operator can invite anyone for any participant, so before closure only the sender may read offers back.
        var latest = sent.FirstOrDefault();
        var readable = latest?.User == user.Id || auction.State > AuctionState.Open ? latest : null;
        var warnings = readable?.Warnings.Split('\n', StringSplitOptions.RemoveEmptyEntries) ?? [];
        return new Position(Auction.Create(own), sent.ConvertAll(ReceiptFor), readable?.Steps(), warnings);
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

    /// <summary>Replaces all the participant's earlier offers.</summary>
    /// <returns>A receipt, and only once the offers are on the disk.</returns>
    public Receipt Submit(User user, long id, OfferSource source)
    {
        RequireOpen(Own(user, id).Auction);
        var offered = Check(user, id, source);
        var steps = offered.Steps.Where(step => !step.IsDefault).Select(step => step.AsOffered());
        var csv = OffersTable.Write(steps).AsCsv.ToBytes();
        var ownWarnings = offered.Warnings.Where(warning => !IsAboutTheSetup(warning));
        var warnings = string.Join('\n', ownWarnings.Select(warning => Names.Visible($"{warning}")));
        return database.Write(db =>
        {
            RequireOpen(Catalogue.Get(db, user, id));
            return Store(db, user, id, csv, warnings);
        });

        bool IsAboutTheSetup(Fault warning) => catalogue.SetupOf(catalogue.Get(user, id)).Warnings.Contains(warning);
    }

    /// <summary>Who has offered and when, but not what.</summary>
    public Dictionary<string, Receipt> Standing(User user, long id)
    {
        user.MustBe(Role.Operator, Role.Monitor);
        catalogue.Get(user, id);
        return database
            .Read(db => Submission.Standing(db, id))
            .ToDictionary(sent => sent.Participant, ReceiptFor, Names.Comparer);
    }

    private static Receipt Store(Sql db, User user, long id, byte[] csv, string warnings)
    {
        var participant = KeyOf(user);
        var salt = RandomNumberGenerator.GetHexString(32, lowercase: true);
        var hash = Submission.HashOf(salt, id, participant, db.Now, csv);
        var number = db.Number(
            $"""
            INSERT INTO submissions (auction_id, participant, user_id, received_at, salt, hash, offers, warnings)
            VALUES ({id}, {participant}, {user.Id}, {db.Now}, {salt}, {hash}, {csv}, {warnings}) RETURNING id
            """
        );
        db.Audit(id, $"{user}", Submission.Action, hash);
        return new Receipt(number, db.Now, hash);
    }

    private static string KeyOf(User user) => Names.Key(user.Participant ?? "");

    private static Receipt ReceiptFor(Submission sent) => new(sent.Id, sent.ReceivedAt, sent.Hash);

    private static void RequireOpen(AuctionRecord auction)
    {
        if (auction.State != AuctionState.Open)
        {
            throw Refusal.NotNow(
                "The gate has closed. These offers were NOT received; any earlier ones with a receipt stand."
            );
        }
    }

    private (AuctionRecord Auction, AuctionInput Input) Own(User user, long id)
    {
        user.MustBe(Role.Participant);
        var auction = catalogue.Get(user, id);
        var all = catalogue.Published(user, auction);
        var units = all.Units.Where(unit => Names.Comparer.Equals(unit.Participant, user.Participant));
        return (auction, new AuctionInput(all.Parameters, [.. units], []));
    }
}
