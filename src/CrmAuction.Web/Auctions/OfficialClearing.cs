using CrmAuction.Core.Input;
using CrmAuction.Files;
using CrmAuction.Web.Access;
using CrmAuction.Web.Storage;
using Microsoft.Data.Sqlite;

namespace CrmAuction.Web.Auctions;

/// <summary>
/// Clears each closed auction on a thread of its own, so that none waits for another. One left "running" by a crash is
/// simply run again.
/// </summary>
internal sealed class OfficialClearing(
    Database database,
    Outcomes outcomes,
    RunningClearings clearings,
    ServiceOptions options
) : PollingService(options)
{
    private const string Contradiction = "clearing-contradicted";

    private readonly ServiceOptions options = options;
    private readonly List<Task> threads = [];

    public override async Task StopAsync(CancellationToken cancellationToken)
    {
        await base.StopAsync(cancellationToken);
        await Task.WhenAll([.. threads]).WaitAsync(cancellationToken);
    }

    protected override void Poll(CancellationToken stop)
    {
        foreach (var ended in threads.FindAll(thread => thread.IsCompleted))
        {
            // A failure that its thread did not foresee must end the service, and not be tried again for ever.
            threads.Remove(ended);
            ended.GetAwaiter().GetResult();
        }

        var due = database.Read(db =>
            db.Rows($"SELECT id FROM auctions WHERE solve IN ({SolveState.Waiting}, {SolveState.Running})", row =>
                row.Number("id")
            )
        );
        foreach (var id in due.Where(id => clearings.Of(id) is null))
        {
            var running = clearings.Begin(id);
            threads.Add(
                Task.Factory.StartNew(
                    () => Run(id, running, stop),
                    CancellationToken.None,
                    TaskCreationOptions.LongRunning,
                    TaskScheduler.Default
                )
            );
        }
    }

    /// <returns>Null if the clearing is no longer wanted.</returns>
    private static AuctionRecord? Begin(Sql db, long id)
    {
        if (AuctionRecord.Find(db, id) is not { IsClearing: true } auction)
        {
            return null;
        }

        db.Withdraw(id, Purpose.Results);
        db.Withdraw(id, Purpose.Run);
        var note = $"The first proof may take {auction.SolveSeconds:N0} s, and so may the second.";
        Record(db, id, new ClearingVerdict(SolveState.Running, note));
        return auction;
    }

    private static void Record(Sql db, long id, ClearingVerdict verdict)
    {
        if (AuctionRecord.Find(db, id)?.State == AuctionState.Cancelled)
        {
            return;
        }

        if (verdict.Files is var (results, run))
        {
            db.Store(id, Purpose.Results, new InputFile(results.Name, results.ToBytes()), AuditLog.Service);
            db.Store(id, Purpose.Run, new InputFile(run.Name, run.ToBytes()), AuditLog.Service);
        }

        db.Run(
            $"""
            UPDATE auctions
            SET solve = {verdict.State}, solve_note = {verdict.Note}, only_proof_by = {verdict.OnlyProofBy}
            WHERE id = {id}
            """
        );

        if (verdict.IsContradicted)
        {
            db.Audit(id, AuditLog.Service, Contradiction, "The two engines disagree.");
        }

        // Other notes may tell of offers, which the log never holds.
        db.Audit(
            id,
            AuditLog.Service,
            $"clearing-{verdict.State.Word()}",
            verdict.OnlyProofBy is null ? "" : verdict.Note
        );
    }

    private void Run(long id, RunningClearing running, CancellationToken shutdown)
    {
        try
        {
            using var onShutdown = shutdown.Register(running.Stop);
            if (database.Write(db => Begin(db, id)) is not { } auction)
            {
                return;
            }

            var verdict = Clear(auction, running);
            if (!shutdown.IsCancellationRequested)
            {
                database.Write(db => Record(db, id, verdict));
            }
        }
        catch (SqliteException e)
        {
            // The auction is still due, so it is run again.
            options.Log.LogFailure("The official clearing", e);
            shutdown.WaitHandle.WaitOne(PauseAfterFailure);
        }
        finally
        {
            clearings.End(id);
        }
    }

    private ClearingVerdict Clear(AuctionRecord auction, RunningClearing running)
    {
        try
        {
            var log = database.Read(db => AuditLog.Entries(db, auction.Id));
            var wasContradicted = log.Exists(entry => entry.Action == Contradiction);
            var proof = new DoubleProof(options, running, TimeSpan.FromSeconds(auction.SolveSeconds));
            return proof.Run(outcomes.AsOffered(auction), wasContradicted);
        }
        catch (Exception e) when (e is not SqliteException)
        {
            options.Log.LogFailure("The official clearing", e);
            return new ClearingVerdict(SolveState.NotProven, $"The clearing failed: {e.Message}");
        }
    }
}
