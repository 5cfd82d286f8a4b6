using CrmAuction.Core.Awards;
using CrmAuction.Core.Input;
using CrmAuction.Core.Quantities;
using CrmAuction.Files;
using CrmAuction.Files.Results;
using CrmAuction.Web.Access;
using CrmAuction.Web.Storage;

namespace CrmAuction.Web.Auctions;

/// <summary>Clears each closed auction on the MIP and verifies it on the search. One left "running" by a crash is simply run again.</summary>
internal sealed class OfficialClearing(Database database, Outcomes outcomes, ServiceOptions options) : Chore(options)
{
    private readonly ServiceOptions options = options;

    protected override void Attend(CancellationToken stop)
    {
        if (database.Read(db => db.Rows($"SELECT * FROM auctions WHERE solve IN ({SolveState.Waiting}, {SolveState.Running}) LIMIT 1", AuctionRecord.Read)) is not [var auction])
        {
            return;
        }

        database.Write(db => Record(db, auction, SolveState.Running, $"Each engine has {auction.SolveSeconds:N0} s."));
        var (state, note, files) = Clear(auction, stop);
        if (!stop.IsCancellationRequested)
        {
            database.Write(db =>
            {
                files.ForEach(file => db.Store(auction.Id, file.Purpose, new InputFile(file.File.Name, file.File.ToBytes()), AuditLog.Service));
                Record(db, auction, state, note);
            });
        }
    }

    private static void Record(Sql db, AuctionRecord auction, SolveState state, string note)
    {
        db.Run($"UPDATE auctions SET solve = {state}, solve_note = {note} WHERE id = {auction.Id}");
        db.Audit(auction.Id, AuditLog.Service, $"clearing-{state.Word()}");
    }

    private (SolveState State, string Note, List<(Purpose Purpose, OutputFile File)> Files) Clear(AuctionRecord record, CancellationToken stop)
    {
        try
        {
            var (limit, laps, auction) = (TimeSpan.FromSeconds(record.SolveSeconds), new Laps(options.Clock), outcomes.AsOffered(record));
            var result = laps.Time("clear", () => options.Clearer.Clear(auction, limit, stop));
            if (result.Status != ClearingStatus.Optimal)
            {
                return (SolveState.NotProven, $"The MIP did not finish its proof in {record.SolveSeconds:N0} s. The gap was {result.GapInCents.ToString(Currency.Eur)}.", []);
            }

            var verification = laps.Time("verify", () => Verification.Of(result, options.Verifier, limit, stop));
            if (verification.Status != CheckStatus.Passed)
            {
                var differences = verification.Checks.SelectMany(check => check.Differences).Take(10);
                return (SolveState.NotConfirmed, $"The search did not confirm the result: {string.Join("; ", differences)}.", []);
            }

            var run = RunRecord.Of(result, options.Clearer, verification, laps, limit, []);
            return (SolveState.Confirmed, "The MIP proved the result, and the search confirmed it.", [(Purpose.Results, ResultFiles.ResultsFile(result)), (Purpose.Run, run.AsFile)]);
        }
        catch (Exception e) when (e is not Microsoft.Data.Sqlite.SqliteException)
        {
            Answers.Failed(options.Log, "The official clearing", e);
            return (SolveState.NotProven, $"The clearing failed: {e.Message}", []);
        }
    }
}
