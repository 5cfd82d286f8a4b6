using System.Collections.Concurrent;
using System.Text;
using CrmAuction.Files.Auctions;
using CrmAuction.Studies.Markets;
using CrmAuction.Tests.Support;
using CrmAuction.Tests.Web.Operations;
using CrmAuction.Web.Storage;
using Microsoft.Data.Sqlite;

namespace CrmAuction.Tests.Web;

public class DurabilityTests
{
    [Fact]
    public async Task Killed_during_submissions_and_during_the_solve_it_loses_no_receipted_offer_and_finishes()
    {
        using var scratch = new Scratch();

        // One of the slowest markets to prove, so that there is a solve to kill.
        var market = InventedMarket.Generate(MarketFamily.ManyZones, 1, 312);
        var files = AuctionWriter.Files(market).ConvertAll(file => Encoding.UTF8.GetString(file.ToBytes()));
        using var first = await ServeProcess.Start(scratch["data"]);
        using var host = await ServiceClient.SignIn(first.Address, first.Link);
        var auction = await host.OpenAuction("mock", files[0], files[2], DateTimeOffset.UtcNow.AddHours(1));
        var bidders = await Task.WhenAll(
            market
                .Units.GroupBy(unit => unit.Participant)
                .Select(async own =>
                    (
                        Client: await host.Invite(auction, own.Key),
                        Offers: Encoding.UTF8.GetString(
                            OffersTable
                                .Write(market.Offers.Where(step => own.Any(unit => unit.Name == step.Unit)))
                                .AsCsv.ToBytes()
                        )
                    )
                )
        );

        ConcurrentBag<string> receipts = [];
        var cutOff = await Task.WhenAll(
            bidders.Select(bidder =>
                Record.ExceptionAsync(async () =>
                {
                    for (var i = 0; i < 50; i++)
                    {
                        var answer = await bidder.Client.Api("PUT", $"{auction}/offers", bidder.Offers);
                        receipts.Add((string)answer.Ok().Json["hash"]!);
                        if (receipts.Count > 100)
                        {
                            _ = first.Kill();
                        }
                    }
                })
            )
        );
        Assert.All(cutOff, failure => Assert.IsType<HttpRequestException>(failure));

        using (var second = await ServeProcess.Start(scratch["data"]))
        {
            Assert.Empty(second.Link);
            Assert.Contains(
                "another crm-auction",
                (await Run.Of("serve", "--data", scratch["data"], "--urls", "http://127.0.0.1:0")).Error
            );
            host.Address = second.Address;
            (await host.Api("PUT", $"{auction}/times", new { closes_at = (string?)null })).Ok();
            Assert.True(
                SpinWait.SpinUntil(
                    () => Column(scratch["data"], $"SELECT solve FROM auctions")[0] != "Waiting",
                    120_000
                )
            );
        }

        Assert.Equal("Running", Column(scratch["data"], $"SELECT solve FROM auctions")[0]);
        using var third = await ServeProcess.Start(scratch["data"]);
        host.Address = third.Address;
        Assert.Equal("confirmed", await host.Cleared(auction));
        Assert.Empty(receipts.Except(Column(scratch["data"], $"SELECT hash FROM submissions")));
        await Run.Done("service", "audit", scratch["data"]);
    }

    [Fact]
    public async Task A_gate_that_closed_while_the_service_was_down_is_cleared_at_the_next_start()
    {
        await using var it = await Hosted.Open();
        await it.Stop();
        it.Skip(TimeSpan.FromDays(1));
        await it.Start("data");

        Assert.True(
            SpinWait.SpinUntil(
                () => Column(it.Scratch["data"], $"SELECT solve FROM auctions")[0] == "Confirmed",
                120_000
            )
        );
    }

    [Fact]
    public async Task An_offer_that_races_the_gate_is_receipted_and_counted_or_else_refused()
    {
        await using var it = await Hosted.Open();

        var answers = await Task.WhenAll(
            Enumerable
                .Range(1, 40)
                .Select(price =>
                    Task.Run(async () =>
                    {
                        var answer = await it.Ash.Api(
                            "PUT",
                            $"{it.Auction}/offers",
                            $"{Scratch.OffersHeader}\nA1,1000,{price},yes"
                        );
                        it.Skip(TimeSpan.FromMinutes(6));
                        return (Price: price, Answer: answer);
                    })
                )
        );

        Assert.Equal("confirmed", await it.Close());
        Assert.All(answers, sent => Assert.True(sent.Answer.Status is 200 or 409));
        var receipted = answers.Where(sent => sent.Answer.Status == 200).ToList();
        var counted = (decimal)
            (await it.Monitor.Api("GET", $"{it.Auction}/results")).Json["awards"]![0]!["offer_price_per_mw"]!;
        Assert.Equal(receipted.MaxBy(sent => (long)sent.Answer.Json["number"]!).Price * 1000m, counted);
        Assert.Equal(receipted.Count, Column(it.Scratch["data"], $"SELECT hash FROM submissions").Count);
    }

    [Fact]
    public async Task A_full_disk_gives_an_error_and_no_receipt()
    {
        await using var it = await Hosted.Open();
        it.FillDisk();

        List<Answer> answers = [];
        while (answers.Count < 50 && answers.TrueForAll(answer => answer.Status == 200))
        {
            answers.Add(await it.Ash.Api("PUT", $"{it.Auction}/offers", Hosted.AshOffers));
        }

        Assert.Equal(507, answers[^1].Status);
        Assert.Contains("NOT received", answers[^1].Text);
        Assert.Equal(answers.Count - 1, Column(it.Scratch["data"], $"SELECT hash FROM submissions").Count);
        it.FreeDisk();
        (await it.Ash.Api("PUT", $"{it.Auction}/offers", Hosted.AshOffers)).Ok();
        await Run.Done("service", "audit", it.Scratch["data"]);
    }

    [Fact]
    public async Task A_backup_of_the_running_service_restores_to_one_that_carries_on()
    {
        await using var it = await Hosted.Open();
        (await it.Ash.Api("PUT", $"{it.Auction}/offers", Hosted.AshOffers)).Ok();
        var before = (await it.Ash.Api("GET", $"{it.Auction}/offers")).Text;

        await Run.Done("service", "backup", it.Scratch["copy.db"], "--data", it.Scratch["data"]);
        await it.Stop();
        Assert.Equal(2, (await Run.Of("service", "restore", it.Scratch["copy.db"], "--data", it.Scratch["data"])).Exit);
        await Run.Done("service", "restore", it.Scratch["copy.db"], "--data", it.Scratch["restored"]);
        await it.Start("restored");

        Assert.Equal(before, (await it.Ash.Api("GET", $"{it.Auction}/offers")).Text);
        Assert.Equal("confirmed", await it.Close());
    }

    [Fact]
    public async Task The_log_refuses_changes_and_the_audit_finds_those_made_by_force()
    {
        await using var it = await Hosted.Open();
        (await it.Ash.Api("PUT", $"{it.Auction}/offers", Hosted.AshOffers)).Ok();
        var database = it.Database;

        Assert.Throws<SqliteException>(() => database.Write(db => db.Run($"DELETE FROM audit")));
        database.Write(db =>
            db.Run(
                $"""
                DROP TRIGGER submissions_are_never_changed;
                UPDATE submissions SET offers = {"cheaper"u8.ToArray()};
                UPDATE files SET bytes = x'00'
                """
            )
        );

        var run = await Run.Of("service", "audit", it.Scratch["data"]);
        Assert.Equal(4, run.Exit);
        Assert.Contains("missing or were changed", run.Output);
        Assert.Contains("register file", run.Output);
    }

    private static List<string> Column(string folder, FormattableString query)
    {
        using var connection = Sql.Open(Database.FileIn(folder), SqliteOpenMode.ReadOnly);
        return new Sql(connection, default).Rows(query, row => row.GetString(0));
    }
}
