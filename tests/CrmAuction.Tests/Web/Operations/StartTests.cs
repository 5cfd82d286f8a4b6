using CrmAuction.Cli.Commands.Service;
using CrmAuction.Tests.Support;
using CrmAuction.Web.Storage;
using Microsoft.Data.Sqlite;

namespace CrmAuction.Tests.Web.Operations;

/// <summary>How "serve" starts, refuses to start, and ends.</summary>
public class StartTests
{
    [Fact]
    public async Task It_warns_of_a_folder_that_a_demo_has_used_and_of_no_other()
    {
        using var scratch = new Scratch();

        var before = await StartAndKill();
        var demo = await StartAndKill("--demo");
        var after = await StartAndKill();

        Assert.DoesNotContain("holds a demo", before + demo);
        Assert.Contains("holds a demo, whose operator can run every auction there", after);

        async Task<string> StartAndKill(params string[] options)
        {
            using var served = await ServeProcess.Start(scratch["data"], options);
            return await served.Kill();
        }
    }

    [Fact]
    public async Task A_failed_background_service_ends_it_with_exit_code_1_and_so_does_the_next_start()
    {
        using var scratch = new Scratch();
        using var first = await ServeProcess.Start(scratch["data"], ["--demo"]);
        using (var other = Sql.Open(Database.FileIn(scratch["data"]), SqliteOpenMode.ReadWrite))
        {
            new Sql(other, default).Run($"UPDATE auctions SET state = 'Nonsense'");
        }

        var whileRunning = await first.Ended();
        using var second = await ServeProcess.Start(scratch["data"]);

        foreach (var run in new[] { whileRunning, await second.Ended() })
        {
            Assert.Equal(1, run.Exit);
            Assert.Contains("The service has stopped, because the background service Gatekeeper ended", run.Error);
            Assert.DoesNotContain("Nonsense", run.Error);
        }
    }

    [Fact]
    public async Task If_it_cannot_store_a_link_it_warns_and_serves_all_the_same()
    {
        await using var it = await Hosted.Open();
        await it.Stop();
        using (Damage.Lock(it.Scratch["data"]))
        {
            using var served = await ServeProcess.Start(it.Scratch["data"], ["--operator", "Night desk"]);
            it.Ash.Address = served.Address;

            (await it.Ash.Api("GET", it.Auction)).Ok();
            Assert.Equal("", served.Link);
            Assert.Contains("warning: no sign-in link or offer can be stored, because another", await served.Kill());
        }

        await it.Start("data");
    }

    [Fact]
    public async Task It_does_not_start_afresh_over_the_write_ahead_log_of_a_lost_database()
    {
        using var scratch = new Scratch();
        (await ServeProcess.Start(scratch["data"])).Dispose();
        File.Delete(scratch["data/service.db"]);

        using var served = await ServeProcess.Start(scratch["data"]);

        var run = await served.Ended();
        Assert.Equal(2, run.Exit);
        Assert.Contains("deleted or replaced", run.Error);
        Assert.NotEqual(0, new FileInfo(scratch["data/service.db-wal"]).Length);
    }

    [Theory]
    [InlineData("none.pem", "good.key", null, "Path", "cannot be read")]
    [InlineData("good.pem", "none.key", null, "KeyPath", "cannot be read")]
    [InlineData("good.key", "good.pem", null, "Path", "holds no certificate")]
    [InlineData("good.pem", "client.key", null, "KeyPath", "is not this certificate's private key")]
    [InlineData("good.pem", null, null, "Path", "needs its private key")]
    [InlineData("good.pfx", null, "wrong", "Path", "Password does not open it")]
    [InlineData("client.pem", "client.key", null, "Path", "is not a certificate for a server")]
    public async Task A_wrong_certificate_is_blamed_on_its_setting(
        string path,
        string? keyPath,
        string? password,
        string setting,
        string cause
    )
    {
        using var scratch = new Scratch();
        Certificates.Write(scratch, "good");
        Certificates.Write(scratch, "client", usage: Certificates.ForClients);

        using var served = await WithTls(scratch, path, keyPath, password);

        var run = await served.Ended();
        Assert.Equal(2, run.Exit);
        Assert.Contains($"{ServerCertificate.Prefix}{setting}: ", run.Error);
        Assert.Contains(cause, run.Error);
        Assert.DoesNotContain("--urls", run.Error);
    }

    [Theory]
    [InlineData(30, "it.pfx", null, "right")]
    [InlineData(-1, "it.pem", "it.key", null)]
    public async Task Only_an_expired_certificate_is_served_with_a_warning(
        int daysLeft,
        string path,
        string? keyPath,
        string? password
    )
    {
        using var scratch = new Scratch();
        Certificates.Write(scratch, "it", daysLeft);

        using var served = await WithTls(scratch, path, keyPath, password);

        Assert.StartsWith("https://127.0.0.1:", served.Address);
        Assert.Equal(daysLeft < 0, (await served.Kill()).Contains("browsers will refuse it"));
    }

    private static Task<ServeProcess> WithTls(Scratch scratch, string path, string? keyPath, string? password) =>
        ServeProcess.Start(scratch["data"], ["--urls", "https://127.0.0.1:0"], start =>
        {
            start.WorkingDirectory = scratch.Folder;
            start.Environment[ServerCertificate.Prefix + "Path"] = path;
            start.Environment[ServerCertificate.Prefix + "KeyPath"] = keyPath;
            start.Environment[ServerCertificate.Prefix + "Password"] = password;
        });
}
