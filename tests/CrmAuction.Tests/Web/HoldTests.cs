using CrmAuction.Tests.Support;

namespace CrmAuction.Tests.Web;

/// <summary>Each auction here closes 60 minutes after it opens.</summary>
public class HoldTests
{
    [Theory]
    [InlineData(10, 30, "closed")]
    [InlineData(42, 2, "closed")]
    [InlineData(44, 2, "held")]
    [InlineData(50, 0, "held")]
    [InlineData(55, 600, "held")]
    public async Task An_outage_holds_the_auction_only_if_it_touches_the_last_15_minutes(
        int from,
        int minutes,
        string state
    )
    {
        await using var it = await Hosted.Safeguarded();

        it.Pass(TimeSpan.FromMinutes(from));
        await it.GoDownFor(TimeSpan.FromMinutes(minutes));
        it.Pass(TimeSpan.FromHours(1));

        Assert.Equal(state, await it.State());
    }

    [Fact]
    public async Task A_service_that_slept_through_the_gate_holds_the_auction()
    {
        await using var it = await Hosted.Safeguarded();

        it.Skip(TimeSpan.FromHours(2));

        Assert.Contains("stalled", (string?)(await it.Ash.Api("GET", it.Auction)).Json["hold_reason"]);
    }

    [Theory]
    [InlineData(20, "closed")]
    [InlineData(50, "held")]
    public async Task A_disk_that_was_full_in_the_last_minutes_holds_it_though_it_was_freed(int minute, string state)
    {
        await using var it = await Hosted.Safeguarded();
        it.Pass(TimeSpan.FromMinutes(minute));

        it.FillDisk();
        Assert.Equal(507, (await it.SubmitUntilRefused(it.Ash, Hosted.AshOffers)).Status);
        it.FreeDisk();
        it.Pass(TimeSpan.FromHours(1));

        Assert.Equal(state, await it.State());
    }

    [Fact]
    public async Task A_disk_on_which_nothing_can_be_recorded_holds_it_before_and_after_a_restart()
    {
        await using var it = await Hosted.Safeguarded();
        it.Pass(TimeSpan.FromMinutes(59));

        it.Database.Write(db => db.Run($"PRAGMA query_only = ON"));
        it.Pass(TimeSpan.FromMinutes(5));

        Assert.Contains("could not store", (string?)(await it.Ash.Api("GET", it.Auction)).Ok().Json["hold_reason"]);
        Assert.Equal(["held"], (await it.Ash.Api("GET", "/auctions")).Each("state"));
        await it.GoDownFor(TimeSpan.Zero);
        Assert.Equal("held", await it.State());
    }

    [Fact]
    public async Task A_held_auction_is_sealed_and_reopens_only_with_a_monitors_approval()
    {
        await using var it = await Held();

        Assert.Equal(409, (await it.Operator.Api("GET", $"{it.Auction}/bundle")).Status);
        Assert.Equal(409, (await it.Monitor.Api("POST", $"{it.Auction}/what-if", new { })).Status);
        Assert.Equal(
            409,
            (await it.Operator.Api("PUT", $"{it.Auction}/times", new { closes_at = it.GetUtcNow().AddDays(1) })).Status
        );
        Assert.Equal(422, (await it.Operator.Api("POST", $"{it.Auction}/reopening", new { minutes = 0 })).Status);
        Assert.Equal(202, (await it.Operator.Api("POST", $"{it.Auction}/reopening", new { minutes = 10 })).Status);
        Assert.Equal(409, (await it.Beech.Api("PUT", $"{it.Auction}/offers", Hosted.BeechOffers)).Status);

        // The ten minutes run from the approval, and the outage before them does not hold the auction again.
        it.Pass(TimeSpan.FromMinutes(2));
        (await it.Monitor.Decide(it.Auction, "approval")).Ok();
        it.Pass(TimeSpan.FromMinutes(9));
        (await it.Beech.Api("PUT", $"{it.Auction}/offers", Hosted.BeechOffers)).Ok();
        Assert.Equal("confirmed", await it.Close());

        var awards = (await it.Monitor.Api("GET", $"{it.Auction}/results")).Json["awards"]!.AsArray();
        Assert.Equal([13_570, 68_420, 27_000], awards.Select(award => (decimal)award!["offer_price_per_mw"]!));
        Assert.Contains("was reopened", (await it.Ash.Api("GET", $"{it.Auction}/notices")).Each("text")[0]);
        await Run.Done("service", "audit", it.Scratch["data"]);
    }

    [Fact]
    public async Task A_new_proposal_replaces_the_last_and_a_release_clears_what_was_received()
    {
        await using var it = await Held();
        var reopening = (await it.Operator.Api("POST", $"{it.Auction}/reopening", new { minutes = 10 })).Json["id"];
        (await it.Operator.Api("POST", $"{it.Auction}/release")).Ok();

        Assert.Equal(409, (await it.Monitor.Api("POST", $"{it.Auction}/proposals/{reopening}/approval")).Status);
        (await it.Monitor.Decide(it.Auction, "refusal")).Ok();
        Assert.Equal("held", await it.State());

        (await it.Operator.Api("POST", $"{it.Auction}/release")).Ok();
        (await it.Monitor.Decide(it.Auction, "approval")).Ok();
        Assert.Equal("confirmed", await it.Operator.Cleared(it.Auction));
    }

    private static async Task<Hosted> Held()
    {
        var it = await Hosted.Safeguarded();
        (await it.Ash.Api("PUT", $"{it.Auction}/offers", Hosted.AshOffers)).Ok();
        await it.GoDownFor(TimeSpan.FromHours(2));
        Assert.Equal("held", await it.State());
        return it;
    }
}
