using AngleSharp.Html.Parser;
using CrmAuction.Core;
using CrmAuction.Core.Awards;
using CrmAuction.Core.Input;
using CrmAuction.Core.Offers;
using CrmAuction.Core.Quantities;
using CrmAuction.Core.Units;
using CrmAuction.Files.Auctions;
using CrmAuction.Reports.Auctions;
using CrmAuction.Solvers.Search;
using CrmAuction.Studies.Markets;
using CrmAuction.Tests.Support;

namespace CrmAuction.Tests.Reports;

public class AuctionReportTests
{
    private const string Reader = "Birch Energy";

    private static readonly ClearingResult Example = Clear(AuctionFolder.Read(Repository.Example).Input);

    [Fact]
    public void The_full_report_has_every_part_and_loads_nothing()
    {
        var page = new HtmlParser().ParseDocument(AuctionReport.Full(Example));

        string[] parts =
        [
            "€43,900.00",
            "£38,632.00",
            "7,769.3 MW",
            "€346,451,251.58",
            "needed in Dublin",
            "Alder Power",
            "Pumped storage",
            "default offer",
            "Additive",
            Example.Auction.Sha256,
        ];
        Assert.All(parts, part => Assert.Contains(part, page.Body!.TextContent));
        Assert.Equal(Example.Awards.Count, page.QuerySelectorAll("svg.wide rect > title").Length);
        Assert.Empty(page.QuerySelectorAll("script, link, img, [src], [href]"));
    }

    // Whatever does not change a report cannot be read from it, in its text, its charts or anywhere else.
    [Fact]
    public void Other_sealed_offers_with_the_same_awards_give_the_same_public_and_participant_reports()
    {
        var rivals = Example
            .Awards.Where(award => award.Step.Unit.Participant != Reader && !award.Step.IsDefault)
            .ToList();
        var input = Example.Auction.Input;
        var keptOffers = input.Offers.Where(offer => !rivals.Exists(award => award.Step.Unit.Name == offer.Unit));
        var disguised = input with
        {
            Units = [.. input.Units.Select(RaiseRivalsUspc)],
            Offers = [.. keptOffers, .. rivals.SelectMany(Disguise)],
        };
        var other = Clear(disguised);

        Assert.NotEqual(AuctionReport.Full(Example), AuctionReport.Full(other));
        Assert.Equal(AuctionReport.Public(Example), AuctionReport.Public(other));
        Assert.Equal(AuctionReport.ForParticipant(Example, Reader), AuctionReport.ForParticipant(other, Reader));

        static Unit RaiseRivalsUspc(Unit unit)
        {
            if (unit.Uspc is not { } uspc || unit.Participant == Reader)
            {
                return unit;
            }

            return unit with
            {
                Uspc = uspc.PlusCents(500),
            };
        }

        // Winners ask half as much, flexible ones in one more step, and losers drop out or ask a cent more.
        static IEnumerable<OfferStep> Disguise(Award award)
        {
            var step = award.Step;
            var offer = new OfferStep(step.Unit.Name, step.Quantity, step.Price, step.Flexible, step.Years);
            if (award.PayAsBid || step == Example.Price.SetBy)
            {
                return [offer];
            }

            if (award.Cleared == Capacity.Zero)
            {
                return step.Unit.MustOffer == Capacity.Zero ? [] : [offer with { Price = step.Price.PlusCents(1) }];
            }

            var half = step.Price.Times(0.5m);
            if (!step.Flexible)
            {
                return [offer with { Price = half }];
            }

            var kilowatt = Capacity.FromKilowatts(1);
            var bulk = offer with { Price = half, Quantity = step.Quantity - kilowatt };
            var sliver = offer with { Price = half.PlusCents(1), Quantity = kilowatt };
            return [bulk, sliver];
        }
    }

    [Fact]
    public void A_participant_sees_its_own_offers_and_no_rival_that_lost()
    {
        var own = AuctionReport.ForParticipant(Example, "birch energy");
        var open = AuctionReport.Public(Example);

        Assert.Contains("€61.50/kW", own);
        Assert.DoesNotContain("61,500", open);
        Assert.All([own, open], page => Assert.DoesNotContain("Ireland Steam 1", page));
        Assert.Throws<InvalidInputException>(() => AuctionReport.ForParticipant(Example, "Nobody"));
    }

    [Fact]
    public void A_public_report_says_that_offers_were_fitted()
    {
        var auction = AuctionFolder.Read(Repository.Example, ["net_cone_per_kw=50"], fitOffers: true);

        var report = AuctionReport.Public(new SearchEngine().Clear(auction));

        Assert.Contains("not as submitted", report);
    }

    [Fact]
    public void Any_auction_gives_a_report_with_sound_coordinates() =>
        Seeded.ForAll(TinyAuctions.Any, 100, sample =>
            Assert.DoesNotMatch(
                "NaN|Infinity|∞|(width|height)=\"-",
                AuctionReport.Full(Clear(sample.Input)) + AuctionReport.Public(Clear(sample.Input))
            )
        );

    [Fact]
    public void At_a_hundred_times_the_size_the_report_stays_light()
    {
        var result = Clear(InventedMarket.Generate(MarketFamily.Typical, 100, 1));

        Assert.InRange(AuctionReport.Full(result).Length, 50_000, 500_000);
    }

    [Fact]
    public void The_readme_shows_the_chart_that_the_example_gives() =>
        Golden.Matches(
            "docs/images/example.svg",
            MarketChart.Draw(Example, narrow: false, PriceDisplay.Default).Render(MarketChart.Description) + "\n"
        );

    [Fact]
    public async Task The_report_command_writes_one_file_for_its_audience()
    {
        using var scratch = new Scratch();

        await Run.Done("report", Repository.Example, "--out", scratch.Folder);

        var file = Assert.Single(Directory.GetFiles(scratch.Folder));
        Assert.Equal(AuctionReport.Public(Example), await File.ReadAllTextAsync(file));

        string[] twoAudiences = ["--audience", "public", "--participant", Reader];
        var refused = await Run.Of(["report", Repository.Example, .. twoAudiences, "--out", scratch.Folder]);
        Assert.Equal(2, refused.Exit);
    }

    private static ClearingResult Clear(AuctionInput input) => new SearchEngine().Clear(Auction.Create(input));
}
