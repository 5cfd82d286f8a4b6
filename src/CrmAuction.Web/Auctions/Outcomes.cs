using System.Collections.Concurrent;
using System.Text.Json;
using CrmAuction.Core;
using CrmAuction.Core.Awards;
using CrmAuction.Core.Clearing;
using CrmAuction.Core.Input;
using CrmAuction.Files.Results;
using CrmAuction.Reports.Auctions;
using CrmAuction.Web.Access;
using CrmAuction.Web.Storage;

namespace CrmAuction.Web.Auctions;

/// <summary>What follows gate closure: the result, who may see it, sign-off and publication.</summary>
internal sealed class Outcomes(Database database, Catalogue catalogue)
{
    private const int MostSeconds = 86_400;

    // Neither can change once it exists.
    private readonly ConcurrentDictionary<long, Auction> closed = new();
    private readonly ConcurrentDictionary<long, ClearingResult> confirmed = new();

    /// <summary>The only place where sealed offers come together, and it refuses before the gate has closed.</summary>
    public Auction AsOffered(AuctionRecord auction) => auction.State < AuctionState.Closed
        ? throw Refusal.NotNow("Offers are sealed until the gate closes.")
        : closed.GetOrAdd(auction.Id, id => Auction.Create(catalogue.SetupOf(auction).Ready.Input is var setup
            ? setup with
            {
                Parameters = setup.Parameters with { LotSeed = auction.LotSeed ?? "" },
                Offers = [.. database.Read(db => Submission.Standing(db, id)).SelectMany(sent => sent.Steps())],
            }
            : setup));

    public ClearingResult Full(User user, long id)
    {
        user.MustBe(Role.Operator, Role.Monitor);
        return ResultOf(catalogue.Get(user, id));
    }

    /// <summary>The caller shows a participant only the public part and its own.</summary>
    public ClearingResult ForParticipant(User user, long id)
    {
        user.MustBe(Role.Participant);
        return catalogue.Get(user, id) is { IsPublished: true } auction ? ResultOf(auction) : throw Refusal.NotNow("The results have not been published yet.");
    }

    public PublicResult Public(long id) => PublicResult.Of(ResultOf(catalogue.GetPublic(id)));

    public void RunAgain(User user, long id, long seconds) => Change(user, id, Role.Operator, (db, auction) =>
    {
        Require(auction.Solve is SolveState.NotProven or SolveState.NotConfirmed, "Only a result that is not proven, or not confirmed, is run again.");
        _ = seconds is >= 1 and <= MostSeconds
            ? db.Run($"UPDATE auctions SET solve = {SolveState.Waiting}, solve_seconds = {seconds} WHERE id = {id}")
            : throw Refusal.Invalid($"The time must be from 1 to {MostSeconds:N0} seconds.");
        return ("clearing-requested", $"{seconds} s");
    });

    public void SignOff(User user, long id) => Change(user, id, Role.Monitor, (db, auction) =>
    {
        Require(auction.Solve == SolveState.Confirmed, "There is no proven and confirmed result to sign off.");
        Require(auction.SignedAt is null, "The result has been signed off already.");
        db.Run($"UPDATE auctions SET signed_by = {user.Name}, signed_at = {db.Now} WHERE id = {id}");
        return ("signed-off", $"SHA-256 of results.json: {AuditLog.Sha256(db.File(id, Purpose.Results)!.Bytes)}");
    });

    public void Publish(User user, long id, AuctionState stage) => Change(user, id, Role.Operator, (db, auction) =>
    {
        Require(auction.Solve == SolveState.Confirmed, "Only a result that is proven and confirmed can be published.");
        Require(stage >= AuctionState.Provisional && stage == auction.State + 1, "Results are published once as provisional, and then once as final.");
        Require(stage != AuctionState.Final || auction.SignedAt is not null, "A monitor must sign off before results are final.");
        db.Run($"UPDATE auctions SET state = {stage} WHERE id = {id}");
        return ($"published-{stage.Word()}", $"Lot seed: {auction.LotSeed}");
    });

    public byte[] Bundle(User user, long id) => Full(user, id) is var result ? database.Read(db => MonitorBundle.Zip(db, id, result)) : [];

    private static void Require(bool condition, string otherwise) => _ = condition ? condition : throw Refusal.NotNow(otherwise);

    private void Change(User user, long id, Role role, Func<Sql, AuctionRecord, (string Action, string Detail)> change) => database.Write(db =>
    {
        user.MustBe(role);
        var (action, detail) = change(db, Catalogue.Get(db, user, id));
        db.Audit(id, $"{user}", action, detail);
    });

    private ClearingResult ResultOf(AuctionRecord record)
    {
        Require(record.Solve == SolveState.Confirmed, record.State < AuctionState.Closed ? "Offers are sealed until the gate closes." : "There is no proven and confirmed result yet.");
        return confirmed.GetOrAdd(record.Id, id =>
        {
            var auction = AsOffered(record);
            using var stored = JsonDocument.Parse(database.Read(db => db.File(id, Purpose.Results))!.Bytes);
            var (cleared, problems) = StatedResults.Cleared(auction, stored.RootElement);
            var welfare = WinnerCheck.WelfareOf(auction, cleared).KilowattCents;
            return problems.Count == 0 && stored.RootElement.GetProperty("input_sha256").ValueEquals(auction.Sha256)
                ? new ClearingResult(auction, new Schedule(auction), new Winners(cleared, welfare, welfare, Proven: true))
                : throw new InvalidOperationException("The stored results do not belong to the stored offers.");
        });
    }
}
