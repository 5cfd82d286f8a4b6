using CrmAuction.Core.Awards;
using CrmAuction.Core.Units;
using CrmAuction.Files.Auctions;
using CrmAuction.Solvers.Mip;
using CrmAuction.Tests.Support;

namespace CrmAuction.Tests.Cli;

public class ExampleAuctionTests
{
    [Fact]
    public void The_example_shows_every_kind_of_unit_a_locational_award_and_an_inflexible_margin()
    {
        var result = new MipEngine().Clear(AuctionFolder.Read(Repository.Example));

        Assert.Equal(Enum.GetValues<UnitKind>(), result.Auction.Units.Select(unit => unit.Kind).Distinct().Order());
        Assert.Contains(result.Awards, award => award is { Reason: AwardReason.Locational, PayAsBid: true });
        Assert.False(result.Price.SetBy!.Flexible);
        Assert.Empty(result.Auction.Warnings);
    }

    [Fact]
    public async Task The_summary_has_the_price_quantity_cost_zones_margin_and_pay_as_bid_awards()
    {
        var run = await Run.Done("clear", Repository.Example);

        string[] parts =
        [
            "€43,900.00/MW (£38,632.00/MW)",
            "7,769.3 MW",
            "7,380 MW",
            "€346,451,251.58",
            "1,451.000",
            "Ireland Steam 1 step 1",
            "locational (Dublin)",
        ];
        Assert.All(parts, part => Assert.Contains(part, run.Output));
        Assert.Empty(run.Error);
    }

    [Fact]
    public async Task Init_writes_the_example_and_never_overwrites()
    {
        using var scratch = new Scratch();
        using var example = Scratch.CopyOf(Repository.Example);

        await Run.Done("init", scratch["new"]);
        Assert.Equal(example.Snapshot("."), scratch.Snapshot("new"));

        scratch.With("new/offers.csv", "mine");
        Assert.Equal(2, (await Run.Of("init", scratch["new"])).Exit);
        Assert.Equal("mine", await File.ReadAllTextAsync(scratch["new/offers.csv"]));
    }
}
