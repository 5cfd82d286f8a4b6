using CrmAuction.Web.Access;
using CrmAuction.Web.Storage;
using Microsoft.Data.Sqlite;

namespace CrmAuction.Web.Auctions;

/// <summary>Work that the service does by itself, on a thread of its own, from what the database says. So a restart loses none.</summary>
internal abstract class Chore(ServiceOptions options) : BackgroundService
{
    protected override Task ExecuteAsync(CancellationToken stoppingToken) =>
        Task.Factory.StartNew(
            () =>
            {
                for (var pause = 0; !stoppingToken.WaitHandle.WaitOne(pause); )
                {
                    try
                    {
                        Attend(stoppingToken);
                        pause = 100;
                    }
                    catch (SqliteException e)
                    {
                        // A full disk may be freed.
                        Answers.Failed(options.Log, GetType().Name, e);
                        pause = 5_000;
                    }
                }
            },
            CancellationToken.None,
            TaskCreationOptions.LongRunning,
            TaskScheduler.Default
        );

    protected abstract void Attend(CancellationToken stop);
}

/// <summary>Opens auctions and closes gates when no request happens to.</summary>
internal sealed class Gatekeeper(Database database, ServiceOptions options) : Chore(options)
{
    protected override void Attend(CancellationToken stop)
    {
        foreach (
            var due in database.Read(db =>
                db.Rows($"SELECT * FROM auctions WHERE solve = {SolveState.None}", AuctionRecord.Read)
                    .FindAll(auction => auction.IsDue(db.Now))
            )
        )
        {
            database.Write(db => AuctionRecord.Find(db, due.Id)?.Advance(db));
        }
    }
}
