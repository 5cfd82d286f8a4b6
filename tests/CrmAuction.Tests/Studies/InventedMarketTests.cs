using CrmAuction.Core;
using CrmAuction.Core.Input;
using CrmAuction.Core.Quantities;
using CrmAuction.Files;
using CrmAuction.Files.Auctions;
using CrmAuction.Solvers.Search;
using CrmAuction.Studies.Markets;
using CrmAuction.Tests.Support;

namespace CrmAuction.Tests.Studies;

public class InventedMarketTests
{
    [Theory]
    [InlineData(MarketFamily.Typical, 0.25, 0.45, 0.05, 0.2)]
    [InlineData(MarketFamily.Lumpy, 1, 1, 0, 0)]
    [InlineData(MarketFamily.Tied, 1, 1, 0.18, 0.3)]
    internal void Each_family_has_its_share_of_inflexible_steps_and_of_steps_at_the_cap(
        MarketFamily family,
        double leastLumpy,
        double mostLumpy,
        double leastTied,
        double mostTied
    )
    {
        var auction = Auction.Create(InventedMarket.Generate(family, 10, 1));

        Assert.Equal(1_060, auction.Units.Count);
        Assert.InRange(auction.Steps.Average(step => step.Flexible ? 0.0 : 1), leastLumpy, mostLumpy);
        Assert.InRange(
            auction.Steps.Average(step => step.EuroPrice == auction.Caps.Ecpc ? 1.0 : 0),
            leastTied,
            mostTied
        );
    }

    [Theory]
    [InlineData(MarketFamily.Typical, "e1355970da8b63a69199cc40022a47e45556331bcd35cca055deee84aa05ad88")]
    [InlineData(MarketFamily.Lumpy, "cb2be1b88f8889b0594bfe04ae81d1dae317c76d1fa5d0574de3d568bcbb634e")]
    [InlineData(MarketFamily.Tied, "7acc9ac5290d5170f8853d009e6aa25860bab85b160b0da9d323a204017f0186")]
    internal void A_seed_gives_the_market_that_it_gave_in_the_first_release(MarketFamily family, string sha256) =>
        Assert.Equal(sha256, Auction.Create(InventedMarket.Generate(family, 2, 1)).Sha256);

    [Theory]
    [InlineData(MarketFamily.AtCap, 1_060, 3)]
    [InlineData(MarketFamily.UnderCap, 1_060, 3)]
    [InlineData(MarketFamily.Round, 1_060, 3)]
    [InlineData(MarketFamily.NewBuild, 1_460, 3)]
    [InlineData(MarketFamily.ManyZones, 1_060, 11)]
    internal void In_a_crowded_family_each_unit_offers_one_step(MarketFamily family, int units, int zones)
    {
        var auction = Auction.Create(InventedMarket.Generate(family, 10, 1));

        Assert.Equal(units, auction.Units.Count);
        Assert.Equal(units, auction.Steps.Count);
        Assert.Equal(zones, auction.Zones.Count);
        Assert.Equal(AuctionFormat.Combinatorial, auction.Parameters.Format);
        Assert.InRange(auction.Steps.Average(step => step.Price == Price.Zero ? 1.0 : 0), 0.26, 0.34);
        Assert.InRange(auction.Steps.Average(step => step.Flexible ? 1.0 : 0), 0.12, 0.18);
    }

    [Theory]
    [InlineData(MarketFamily.AtCap, 1, 41_060)]
    [InlineData(MarketFamily.Round, 3, 30_000)]
    internal void The_herd_keeps_to_its_few_prices(MarketFamily family, int count, int lowest)
    {
        var auction = Auction.Create(InventedMarket.Generate(family, 10, 1));
        var herd = auction.Steps.Where(step => step.Unit is { Uspc: null, Currency: Currency.Eur, New.Kilowatts: 0 });
        var prices = herd.Where(step => step.Price > Price.Zero).Select(step => step.Price.PerMegawatt).ToHashSet();

        Assert.Equal(count, prices.Count);
        Assert.Equal(lowest, prices.Min());
    }

    [Fact]
    public void New_units_near_the_apc_set_the_price_of_a_new_build_market()
    {
        var auction = Auction.Create(InventedMarket.Generate(MarketFamily.NewBuild, 1, 1));

        var price = new SearchEngine().Clear(auction).Price;

        Assert.Equal("New", price.SetBy?.Unit.Technology);
        Assert.InRange(price.Euro.PerMegawatt, 123_000, 123_180);
    }

    [Fact]
    public async Task A_scale_that_would_pass_the_limit_on_units_is_refused()
    {
        using var scratch = new Scratch();

        var run = await Run.Of("generate", scratch["a"], "--family", "new-build", "--scale", "700");

        Assert.Equal(2, run.Exit);
        Assert.Contains("at most 684", run.Error);
    }

    [Fact]
    public void A_market_past_full_scale_keeps_within_the_limits()
    {
        var auction = Auction.Create(InventedMarket.Generate(MarketFamily.Tied, 150, 1));

        Assert.InRange(auction.Units.Total(unit => unit.Size).Megawatts, 800_000, 1_000_000);
    }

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
        Assert.Equal(
            Auction.Create(InventedMarket.Generate(MarketFamily.Lumpy, 1, 7)).Sha256,
            AuctionFolder.Read(scratch["a"]).Sha256
        );
    }

    [Fact]
    public void Any_auction_that_is_written_reads_back_the_same() => Seeded.ForAll(TinyAuctions.Any, 60, sample =>
        {
            using var scratch = new Scratch();
            OutputFolder.Write(scratch.Folder, AuctionWriter.Files(sample.Input));

            Assert.Equal(sample.Auction.Sha256, AuctionFolder.Read(scratch.Folder).Sha256);
        });
}
