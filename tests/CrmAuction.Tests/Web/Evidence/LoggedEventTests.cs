using CrmAuction.Tests.Support;

namespace CrmAuction.Tests.Web.Evidence;

public class LoggedEventTests
{
    [Fact]
    public async Task Outages_restarts_and_restores_are_in_the_auctions_log_in_words()
    {
        await using var it = await Hosted.Safeguarded();
        it.FillDisk();
        await it.SubmitUntilRefused(it.Ash, Hosted.AshOffers);
        it.FreeDisk();
        await it.GoDownFor(TimeSpan.FromMinutes(5));
        await Run.Done("service", "backup", it.Scratch["copy.db"], "--data", it.Scratch["data"]);
        await it.Stop();
        await Run.Done("service", "restore", it.Scratch["copy.db"], "--data", it.Scratch["restored"]);
        await it.Start("restored");

        var log = await it.Monitor.Api("GET", $"{it.Auction}/audit");

        Assert.Equal(
            ["outage", "service-stopped", "service-started", "restored", "service-started"],
            log.Each("action")[^5..]
        );
        Assert.Collection(
            log.Each("detail")[^5..],
            detail => Assert.StartsWith("The service could not store offers between", detail),
            detail => Assert.Equal("The service was stopped.", detail),
            detail => Assert.Contains("It had been stopped on", detail),
            detail => Assert.Contains("Whatever was done after that backup is lost", detail),
            detail => Assert.Contains("It had not been stopped in order", detail)
        );
    }

    [Fact]
    public async Task Each_download_of_offers_is_logged_and_reading_them_once_an_hour()
    {
        await using var it = await Hosted.Safeguarded();
        await it.Close();

        (await it.Operator.Api("GET", $"{it.Auction}/results")).Ok();
        (await it.Operator.Api("POST", $"{it.Auction}/what-if", new { })).Ok();
        (await it.Monitor.Api("POST", $"{it.Auction}/what-if", new { })).Ok();
        (await it.Operator.Api("GET", $"{it.Auction}/bundle")).Ok();
        it.Pass(TimeSpan.FromMinutes(61));
        (await it.Operator.Api("GET", $"{it.Auction}/results")).Ok();

        var log = await it.Monitor.Api("GET", $"{it.Auction}/audit");
        Assert.Equal(["offers-read", "offers-read", "offers-downloaded", "offers-read"], log.Each("action")[^4..]);
        Assert.StartsWith("Monitor one", log.Each("actor")[^3]);
    }

    [Fact]
    public async Task The_key_is_in_the_backup_and_the_audit_finds_one_that_was_swapped()
    {
        await using var it = await Hosted.Safeguarded();
        var key = (string)(await it.Ash.Api("GET", it.Auction)).Json["key_sha256"]!;
        await Run.Done("service", "backup", it.Scratch["copy.db"], "--data", it.Scratch["data"]);
        await it.Stop();
        await Run.Done("service", "restore", it.Scratch["copy.db"], "--data", it.Scratch["restored"]);
        await it.Start("restored");

        it.Scratch.With("receipt.json", (await it.Ash.Api("PUT", $"{it.Auction}/offers", Hosted.AshOffers)).Ok().Text);
        await Run.Done("verify-receipt", it.Scratch["receipt.json"], "--key", key);

        it.Database.Write(db => db.Run($"UPDATE signing_key SET private_key = x'00'"));
        Assert.Contains("the signing key is not", (await Run.Of("service", "audit", it.Scratch["restored"])).Output);
    }
}
