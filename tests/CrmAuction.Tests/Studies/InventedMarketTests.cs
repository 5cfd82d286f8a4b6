using CrmAuction.Core;
using CrmAuction.Core.Quantities;
using CrmAuction.Files;
using CrmAuction.Files.Auctions;
using CrmAuction.Studies.Markets;
using CrmAuction.Tests.Support;

namespace CrmAuction.Tests.Studies;

public class InventedMarketTests
{
    [Theory]
    [InlineData(MarketFamily.Typical, 0.25, 0.45, 0.05, 0.2)]
    [InlineData(MarketFamily.Lumpy, 1, 1, 0, 0)]
    [InlineData(MarketFamily.Tied, 1, 1, 0.18, 0.3)]
    internal void Each_family_has_its_share_of_inflexible_steps_and_of_steps_at_the_cap(MarketFamily family, double leastLumpy, double mostLumpy, double leastTied, double mostTied)
    {
        var auction = Auction.Create(InventedMarket.Generate(family, 10, 1));

        Assert.Equal(1_060, auction.Units.Count);
        Assert.InRange(auction.Steps.Average(step => step.Flexible ? 0.0 : 1), leastLumpy, mostLumpy);
        Assert.InRange(auction.Steps.Average(step => step.EuroPrice == auction.Caps.Ecpc ? 1.0 : 0), leastTied, mostTied);
    }

    [Fact]
    public void A_market_past_full_scale_keeps_within_the_limits() =>
        Assert.InRange(Auction.Create(InventedMarket.Generate(MarketFamily.Tied, 150, 1)).Units.Total(unit => unit.Size).Megawatts, 800_000, 1_000_000);

    [Fact]
    public async Task The_same_seed_writes_the_same_files_and_another_seed_others()
    {
        using var scratch = new Scratch();
        foreach (var (folder, seed) in new[] { ("a", "7"), ("b", "7"), ("c", "8") })
        {
            await Run.Done("generate", scratch[folder], "--family", "lumpy", "--seed", seed);
        }

        Assert.Equal(scratch.Snapshot("a"), scratch.Snapshot("b"));
        Assert.NotEqual(scratch.Snapshot("a")["offers.csv"], scratch.Snapshot("c")["offers.csv"]);
        Assert.Equal(Auction.Create(InventedMarket.Generate(MarketFamily.Lumpy, 1, 7)).Sha256, AuctionFolder.Read(scratch["a"]).Sha256);
    }

    [Fact]
    public void Any_auction_that_is_written_reads_back_the_same() => Seeded.ForAll(TinyAuctions.Any, 60, sample =>
    {
        using var scratch = new Scratch();
        OutputFolder.Write(scratch.Folder, AuctionWriter.Files(sample.Input));

        Assert.Equal(sample.Auction.Sha256, AuctionFolder.Read(scratch.Folder).Sha256);
    });
}
