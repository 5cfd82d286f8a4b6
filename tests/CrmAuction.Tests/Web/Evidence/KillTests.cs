using System.Collections.Concurrent;
using System.IO.Compression;
using System.Text.Json.Nodes;
using CrmAuction.Tests.Support;
using CrmAuction.Tests.Web.Operations;
using CrmAuction.Web.Storage;
using Microsoft.Data.Sqlite;

namespace CrmAuction.Tests.Web.Evidence;

/// <summary>
/// The service is killed at random moments: while it migrates the first release's data, and while firms submit.
/// </summary>
public sealed class KillTests : IDisposable
{
    private const int RoundsOfSubmitting = 5;
    private const int MaxKillsInMigration = 8;

    private readonly Scratch scratch = new();
    private readonly Random random = new(1);
    private readonly ConcurrentQueue<string> receipts = new();

    private string Data => scratch["data"];

    public void Dispose() => scratch.Dispose();

    [Fact]
    public async Task No_receipt_is_lost_and_no_signature_is_broken()
    {
        LayOutOldData();
        var versionsLeft = KillWhileMigrating();
        using var first = await ServeProcess.Start(Data, ["--operator-link"]);
        Assert.Contains(versionsLeft, version => version < Version());

        using var host = await ServiceClient.SignIn(first.Address, first.Link);
        var auction = await host.OpenAuction(
            "mock",
            Hosted.Parameters,
            Hosted.Units,
            DateTimeOffset.UtcNow.AddHours(1)
        );
        var key = (string)(await host.Api("GET", auction)).Json["key_sha256"]!;
        using var ash = await host.Invite(auction, "Ash");
        using var beech = await host.Invite(auction, "Beech");
        await first.Kill();
        for (var round = 0; round < RoundsOfSubmitting; round++)
        {
            using var service = await ServeProcess.Start(Data);
            var killAt = receipts.Count + random.Next(1, 40);
            await Task.WhenAll(
                Submit(service, ash, auction, Hosted.AshOffers, killAt),
                Submit(service, beech, auction, Hosted.BeechOffers, killAt)
            );
        }

        using var last = await ServeProcess.Start(Data);
        host.Address = last.Address;
        (await host.Api("PUT", $"{auction}/times", new { closes_at = (string?)null })).Ok();
        Assert.Equal("confirmed", await host.Cleared(auction));
        var listed = await VerifiedReceipts(host, auction, key);
        foreach (var receipt in receipts)
        {
            await Run.Done("verify-receipt", scratch.With("receipt.json", receipt)["receipt.json"], "--key", key);
            Assert.Contains($"{JsonNode.Parse(receipt)!["hash"]}", listed);
        }

        Assert.Contains("abc2ad0cfbd2dfc0649fb6e56cdb265d", await VerifiedReceipts(host, "/auctions/1", key));
        await Run.Done("service", "audit", Data);
    }

    /// <summary>With so many people that the migration lasts long enough to be hit.</summary>
    private void LayOutOldData()
    {
        Directory.CreateDirectory(Data);
        File.Copy(Repository.PathTo("fixtures/version-1/service.db"), Database.FileIn(Data));
        using var connection = Sql.Open(Database.FileIn(Data), SqliteOpenMode.ReadWrite);
        new Sql(connection, default).Run(
            $"""
            WITH RECURSIVE numbers(n) AS (SELECT 1 UNION ALL SELECT n + 1 FROM numbers WHERE n < 200000)
            INSERT INTO users (name, role, auction_id, revoked_at) SELECT 'Revoked', 'Monitor', 2, 1 FROM numbers
            """
        );
    }

    /// <returns>The database's version after each kill.</returns>
    private List<long> KillWhileMigrating()
    {
        List<long> versions = [];
        var journal = Database.FileIn(Data) + "-wal";
        for (var kill = 0; kill < MaxKillsInMigration; kill++)
        {
            using (ServeProcess.Launch(Data))
            {
                Assert.True(SpinWait.SpinUntil(() => File.Exists(journal), 60_000));
                Thread.Sleep(random.Next(10 << kill));
            }

            versions.Add(Version());
        }

        return versions;
    }

    // Opening it to write recovers the journal, and closing it removes that.
    private long Version()
    {
        using var connection = Sql.Open(Database.FileIn(Data), SqliteOpenMode.ReadWrite);
        return new Sql(connection, default).Number($"PRAGMA user_version");
    }

    private async Task Submit(ServeProcess service, ServiceClient firm, string auction, string offers, int killAt)
    {
        firm.Address = service.Address;
        await Assert.ThrowsAsync<HttpRequestException>(async () =>
        {
            for (var sent = 0; sent < 60; sent++)
            {
                receipts.Enqueue((await firm.Api("PUT", $"{auction}/offers", offers)).Ok().Text);
                if (receipts.Count >= killAt)
                {
                    await service.Kill();
                }
            }
        });
    }

    /// <returns>The receipts.csv of a download that has passed.</returns>
    private static async Task<string> VerifiedReceipts(ServiceClient host, string auction, string key)
    {
        using var download = new Scratch();
        var zip = await (await host.Api("GET", $"{auction}/bundle")).Ok().Raw.Content.ReadAsStreamAsync();
        await ZipFile.ExtractToDirectoryAsync(zip, download.Folder);
        await Run.Done("verify", download.Folder, download["results.json"], "--key", key);
        return await File.ReadAllTextAsync(download["receipts.csv"]);
    }
}
