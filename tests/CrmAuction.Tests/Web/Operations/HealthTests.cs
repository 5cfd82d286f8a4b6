using CrmAuction.Tests.Support;
using CrmAuction.Web.Storage;
using Microsoft.AspNetCore.Builder;
using Microsoft.Data.Sqlite;

namespace CrmAuction.Tests.Web.Operations;

public class HealthTests
{
    [Fact]
    public async Task A_well_service_says_ok_to_get_and_head_through_its_own_checkpoints_and_backups()
    {
        await using var it = await Hosted.Open();
        var before = new FileInfo(FileOf(it)).Length;
        it.Database.Write(db => db.Run($"CREATE TABLE padding AS SELECT zeroblob(5000000)"));
        await Run.Done("service", "backup", it.Scratch["copy.db"], "--data", it.Scratch["data"]);
        using var stranger = new ServiceClient(it.Address);

        var get = await stranger.Send("GET", "/healthz");
        var head = await stranger.Send("HEAD", "/healthz");

        Assert.True(new FileInfo(FileOf(it)).Length > before);
        Assert.Equal((200, "ok"), (get.Status, get.Text));
        Assert.Equal((200, ""), (head.Status, head.Text));
    }

    [Fact]
    public async Task Commits_ask_for_a_full_flush()
    {
        await using var it = await Hosted.Empty();

        Assert.Equal(2, it.Database.Write(db => db.Number($"PRAGMA synchronous")));
        Assert.Equal(1, it.Database.Write(db => db.Number($"PRAGMA fullfsync")));
        Assert.Equal(1, it.Database.Write(db => db.Number($"PRAGMA checkpoint_fullfsync")));
    }

    [Fact]
    public async Task A_full_disk_is_reported_until_it_is_freed()
    {
        await using var it = await Hosted.Open();

        // On a full disk the heartbeat fails too.
        it.Database.Write(db =>
            db.Run(
                $"""
                CREATE TABLE padding (bytes);
                CREATE TRIGGER pad AFTER INSERT ON heartbeat BEGIN INSERT INTO padding VALUES (zeroblob(99999)); END
                """
            )
        );
        it.FillDisk();

        Assert.Equal(507, (await it.SubmitUntilRefused(it.Ash, Hosted.AshOffers)).Status);
        await AssertUnwell(it, "the disk is full");
        it.FreeDisk();
        (await Submit(it)).Ok();
        Assert.Equal("ok", (await it.Ash.Send("GET", "/healthz")).Text);
    }

    [Fact]
    public async Task A_lock_is_reported_as_a_lock()
    {
        await using var it = await Hosted.Open();
        using (Damage.Lock(it.Scratch["data"]))
        {
            await AssertRefusesOffers(it, "locked the database");
            (await it.Ash.Api("GET", it.Auction)).Ok();
        }

        (await Submit(it)).Ok();
    }

    [Fact]
    public async Task A_read_only_database_is_reported_as_that()
    {
        await using var it = await Hosted.Open();
        it.Database.Write(db => db.Run($"PRAGMA query_only = ON"));

        await AssertRefusesOffers(it, "read-only");
    }

    [UnixFact]
    public async Task No_receipt_is_given_once_a_file_is_deleted_or_replaced()
    {
        Action<string>[] mishaps =
        [
            File.Delete,
            file => File.Delete($"{file}-wal"),
            file =>
            {
                File.Copy(file, $"{file}.twin");
                File.Move($"{file}.twin", file, overwrite: true);
            },
        ];
        foreach (var mishap in mishaps)
        {
            await using var it = await Hosted.Open();
            mishap(FileOf(it));

            await AssertUnwell(it, "deleted or replaced");
            Assert.Equal(503, (await Submit(it)).Status);
        }
    }

    [UnixFact]
    public async Task No_receipt_is_given_once_the_database_is_overwritten()
    {
        Func<Hosted, byte[]>[] contents =
        [
            _ => [],
            _ => "nonsense"u8.ToArray(),
            it => new byte[new FileInfo(FileOf(it)).Length],
            it => File.ReadAllBytes(Path.Combine(AppContext.BaseDirectory, "crm-auction.dll")),
        ];
        foreach (var content in contents)
        {
            await using var it = await Hosted.Open();
            await it.GoDownFor(TimeSpan.Zero);
            File.WriteAllBytes(FileOf(it), content(it));

            await AssertUnwell(it, "the database");
            Assert.Equal(503, (await Submit(it)).Status);
        }
    }

    [UnixFact]
    public async Task A_file_that_was_written_to_but_is_sound_is_reported_and_still_takes_offers()
    {
        await using var it = await Hosted.Open();
        it.Database.Write(_ => { });
        File.SetLastWriteTimeUtc(FileOf(it), DateTime.UtcNow.AddDays(-1));

        (await Submit(it)).Ok();
        await AssertUnwell(it, "written over");
    }

    [UnixFact]
    public async Task Corruption_in_a_page_that_nobody_reads_is_found()
    {
        await using var it = await Hosted.Open();
        await it.GoDownFor(TimeSpan.Zero);
        Damage.Spoil(FileOf(it), "objections");

        it.Pass(TimeSpan.FromMinutes(10));

        await AssertUnwell(it, "the database");
        Assert.Equal(503, (await Submit(it)).Status);
    }

    [Theory]
    [InlineData("GET", 10, "input/output error")]
    [InlineData("PUT", 10, "input/output error")]
    [InlineData("GET", 11, "corrupt")]
    [InlineData("GET", 14, "cannot be opened")]
    public async Task A_failed_read_names_its_cause_and_does_not_say_not_received(string method, int code, string cause)
    {
        await using var it = new Hosted();
        long Fail() => it.Database.Read<long>(_ => throw new SqliteException("", code));
        await it.Start("data", addRoutes: app => app.MapMethods("/api/v1/read", [method], Fail).AllowAnonymous());
        using var client = new ServiceClient(it.Address);

        var answer = await client.Api(method, "/read");

        Assert.Equal(503, answer.Status);
        Assert.Contains(cause, answer.Text);
        Assert.DoesNotContain("NOT received", answer.Text);
    }

    [Fact]
    public async Task A_faulty_statement_is_not_blamed_on_the_disk()
    {
        await using var it = await Hosted.Open();
        it.Database.Write(db =>
            db.Run($"CREATE TRIGGER refuse BEFORE INSERT ON submissions BEGIN SELECT RAISE(ABORT, 'no'); END")
        );

        var answer = await Submit(it);

        Assert.Equal(500, answer.Status);
        Assert.DoesNotContain("disk", answer.Text);
    }

    [Fact]
    public async Task A_dead_background_service_is_reported()
    {
        await using var it = await Hosted.Open();
        it.Database.Write(db => db.Run($"UPDATE auctions SET state = 'Nonsense'"));

        await AssertUnwell(it, "Gatekeeper ended with ArgumentException");
    }

    private static string FileOf(Hosted it) => Database.FileIn(it.Scratch["data"]);

    private static Task<Answer> Submit(Hosted it) => it.Ash.Api("PUT", $"{it.Auction}/offers", Hosted.AshOffers);

    private static async Task AssertRefusesOffers(Hosted it, string cause)
    {
        var answer = await Submit(it);
        Assert.Equal(503, answer.Status);
        Assert.Contains("NOT received", answer.Text);
        Assert.Contains(cause, answer.Text);
        await AssertUnwell(it, cause);
    }

    private static async Task AssertUnwell(Hosted it, string cause)
    {
        using var stranger = new ServiceClient(it.Address);
        var answer = await stranger.Send("GET", "/healthz");
        for (var tries = 0; answer.Status == 200 && tries < 600; tries++)
        {
            await Task.Delay(100);
            answer = await stranger.Send("GET", "/healthz");
        }

        Assert.Equal(503, answer.Status);
        Assert.Contains(cause, answer.Text);
        Assert.Equal(503, (await stranger.Send("HEAD", "/healthz")).Status);
    }
}
