using System.Collections.Concurrent;
using System.Text.Json;
using CrmAuction.Core;
using CrmAuction.Core.Awards;
using CrmAuction.Core.Input;
using CrmAuction.Files.Results;
using CrmAuction.Reports.Auctions;
using CrmAuction.Web.Access;
using CrmAuction.Web.Offering;
using CrmAuction.Web.Storage;

namespace CrmAuction.Web.Auctions;

/// <summary>What follows gate closure: the result, and who may see it.</summary>
internal sealed class Outcomes(Database database, Catalogue catalogue, RunningClearings clearings)
{
    public const int MaxSeconds = 86_400;
    private const string ReadAction = "offers-read";

    // A slider would otherwise fill the log.
    private static readonly TimeSpan BetweenReadsLogged = TimeSpan.FromHours(1);

    // The offers cannot change once the gate has closed. A result can until it is publishable, with the revision.
    private readonly ConcurrentDictionary<long, Auction> closed = new();
    private readonly ConcurrentDictionary<(long Id, long Revision), ClearingResult> proved = new();

    /// <summary>The only place where sealed offers come together, and it refuses before the gate has closed.</summary>
    public Auction AsOffered(AuctionRecord auction)
    {
        auction.RequireUnsealed();
        return closed.GetOrAdd(auction.Id, _ => GatherOffers(auction));
    }

    /// <summary>Every offer, for someone who oversees. The log says that they read them.</summary>
    public Auction OpenTo(User user, long id)
    {
        user.MustBe(Role.Operator, Role.Monitor);
        var offered = AsOffered(catalogue.Get(user, id));
        if (database.Read(db => !HasJustRead(db, user, id)))
        {
            database.Write(db => db.Audit(id, $"{user}", ReadAction, "Read the offers, in the results or a what-if."));
        }

        return offered;
    }

    public ClearingResult Full(User user, long id)
    {
        user.MustBe(Role.Operator, Role.Monitor);
        var result = ResultOf(catalogue.Get(user, id));
        OpenTo(user, id);
        return result;
    }

    /// <summary>The caller shows a participant only the public part and its own.</summary>
    public ClearingResult ForParticipant(User user, long id)
    {
        user.MustBe(Role.Participant);
        var auction = catalogue.Get(user, id);
        auction.RequireNotCancelled();
        Refusal.Unless(auction.IsPublished, "The results have not been published yet.");
        return ResultOf(auction);
    }

    public PublicResult Public(long id) => PublicResult.Of(ResultOf(catalogue.GetPublic(id)));

    /// <summary>For a caller who shows its user only what that user may see of it.</summary>
    public ClearingResult ResultOf(AuctionRecord record)
    {
        record.RequireUnsealed();
        Refusal.Unless(record.HasResult, "There is no proven result yet.");
        return proved.GetOrAdd((record.Id, record.Revision), _ => ReadResult(record));
    }

    public void RunAgain(User user, long id, long seconds) => Change(user, id, Role.Operator, (db, auction) =>
        {
            Refusal.Unless(
                auction.Solve is SolveState.NotProven or SolveState.NotConfirmed,
                "Only a result that is not proven, or not confirmed, is run again."
            );
            if (seconds is < 1 or > MaxSeconds)
            {
                throw Refusal.Invalid($"The time must be from 1 to {MaxSeconds:N0} seconds.");
            }

            db.Run(
                $"""
                UPDATE auctions SET solve = {SolveState.Waiting}, only_proof_by = NULL, solve_seconds = {seconds}
                WHERE id = {id}
                """
            );
            return ("clearing-requested", $"{seconds} s");
        });

    /// <summary>A first proof that is already complete is kept.</summary>
    public void StopClearing(User user, long id) => Change(user, id, Role.Operator, (db, auction) =>
        {
            Refusal.Unless(auction.IsClearing, "No clearing is running.");
            if (auction.Solve == SolveState.Waiting || !clearings.Stop(id))
            {
                const string Note = "The operator stopped the clearing before it began.";
                db.Run($"UPDATE auctions SET solve = {SolveState.NotProven}, solve_note = {Note} WHERE id = {id}");
            }

            return ("clearing-stopped", "");
        });

    public void AcceptSingleProof(User user, long id, string reason) => Change(user, id, Role.Monitor, (db, auction) =>
        {
            Refusal.Unless(
                auction.AwaitsAcceptance,
                "Only a result that one engine proved, and the other did not contradict, can be accepted."
            );
            reason = TypedText.Reason(reason);
            var note = $"{auction.SolveNote} The monitor {user.Name} accepted it: {reason}";
            db.Run($"UPDATE auctions SET solve = {SolveState.Accepted}, solve_note = {note} WHERE id = {id}");
            return ("single-proof-accepted", reason);
        });

    private static bool HasJustRead(Sql db, User user, long id)
    {
        var since = AuditLog.Stamp(db.Now - BetweenReadsLogged);
        var actor = Names.Visible($"{user}");
        var entries = db.Number(
            $"""
            SELECT COUNT(*) FROM audit
            WHERE auction_id = {id} AND action = {ReadAction} AND actor = {actor} AND at > {since}
            """
        );
        return entries > 0;
    }

    private void Change(
        User user,
        long id,
        Role role,
        Func<Sql, AuctionRecord, (string Action, string Detail)> change
    ) =>
        database.Write(db =>
        {
            user.MustBe(role);
            var (action, detail) = change(db, catalogue.Get(db, user, id));
            db.Audit(id, $"{user}", action, detail);
        });

    private Auction GatherOffers(AuctionRecord auction)
    {
        var setup = catalogue.SetupOf(auction).Ready.Input;
        var parameters = setup.Parameters with { LotSeed = auction.LotSeed ?? "" };
        var standing = database.Read(db => Submission.Standing(db, auction.Id));
        return Auction.Create(
            new AuctionInput(parameters, setup.Units, [.. standing.SelectMany(sent => sent.Steps())])
        );
    }

    private ClearingResult ReadResult(AuctionRecord record)
    {
        var auction = AsOffered(record);
        var file = database.Read(db => db.File(record.Id, Purpose.Results))
            ?? throw Refusal.NotNow("The auction is being cleared again.");
        using var stored = JsonDocument.Parse(file.Bytes);
        return StatedResults.AsResult(auction, stored.RootElement)
            ?? throw new InvalidOperationException("The stored results do not belong to the stored offers.");
    }
}
