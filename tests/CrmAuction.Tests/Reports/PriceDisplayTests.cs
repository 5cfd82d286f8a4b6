using AngleSharp.Dom;
using AngleSharp.Html.Dom;
using AngleSharp.Html.Parser;
using CrmAuction.Core;
using CrmAuction.Core.Awards;
using CrmAuction.Core.Quantities;
using CrmAuction.Files.Auctions;
using CrmAuction.Reports.Auctions;
using CrmAuction.Solvers.Search;
using CrmAuction.Tests.Support;

namespace CrmAuction.Tests.Reports;

/// <summary>The example clears at €43.90 per kW, with Net CONE at €78.82 and £0.88 to the euro.</summary>
public class PriceDisplayTests
{
    private const string InPounds = "Larch Power";
    private const string InBoth = "Hazel Electric";
    private const string InEuro = "Birch Energy";

    private static readonly ClearingResult Example = new SearchEngine().Clear(
        Auction.Create(AuctionFolder.Read(Repository.Example).Input)
    );

    [Theory]
    [InlineData(InPounds, "£38.632per kW a year, or €43.90")]
    [InlineData(InBoth, "€43.90per kW a year, or £38.632")]
    [InlineData(InEuro, "€43.90per kW a year, or £38.632")]
    public void The_headline_is_per_kW_in_the_firms_currency(string firm, string headline) =>
        Assert.Equal(headline, Texts(Report(firm), ".headlines dd")[0]);

    [Theory]
    [InlineData(InPounds)]
    [InlineData(InBoth)]
    [InlineData(InEuro)]
    public void A_firm_sees_no_price_per_MW(string firm) =>
        Assert.DoesNotMatch("/MW|per MW", AuctionReport.ForParticipant(Example, firm));

    [Theory]
    [InlineData(InPounds, "£", "Clearing price £38.632", "APC £104.0424", "ECPC £34.6808", "Net CONE £69.3616")]
    [InlineData(InBoth, "€", "Clearing price €43.90 (£38.632)", "ECPC €39.41 (£34.6808)")]
    [InlineData(InEuro, "€", "Clearing price €43.90", "ECPC €39.41")]
    public void The_charts_give_exact_levels(string firm, string sign, params string[] levels)
    {
        var labels = Texts(Report(firm), "svg.wide text");

        Assert.Equal(2, labels.Count(label => label == $"{sign} per de-rated kW a year"));
        Assert.All(levels, level => Assert.Contains(level, labels));
    }

    [Fact]
    public void The_terms_are_in_pounds_first()
    {
        var facts = Texts(Report(InPounds), ".facts dd");

        Assert.Contains("£69.3616/kW, or €78.82/kW", facts);
        Assert.Contains("£34.6808/kW, or €39.41/kW", facts);
        Assert.Contains(facts, fact => fact.StartsWith("£104.0424/kW at 0 MW;", StringComparison.Ordinal));
    }

    [Fact]
    public void Each_award_stays_in_its_units_currency()
    {
        var paid = Texts(Report(InPounds), "[aria-label='Awards by unit'] td:nth-child(5)");

        Assert.Contains("£38.632", paid);
        Assert.Contains("€43.90", paid);
    }

    [Theory]
    [InlineData(InPounds)]
    [InlineData(InBoth)]
    public void Each_own_step_shows_exactly_what_it_asked(string firm)
    {
        var steps = Example.Awards.Select(award => award.Step).Where(step => step.Unit.Participant == firm);

        var cells = Texts(Report(firm), "[aria-label=Steps] td:nth-child(5)");

        var asked = steps.Select(step => (step.Unit.Currency.Sign(), step.Price.PerKilowatt));
        Assert.Equal(asked, cells.Select(cell => (cell[..1], decimal.Parse(cell[1..], provider: null))));
    }

    // Scaling every price and the axis alike moves nothing, so a mark left in euro would show.
    [Fact]
    public void The_market_has_the_same_shape_in_either_currency()
    {
        Assert.Equal(Heights(InEuro), Heights(InPounds), (euro, pounds) => Math.Abs(euro - pounds) < 0.2);

        static List<double> Heights(string firm)
        {
            var chart = MarketChart.Full(Example, PriceDisplay.For(Example.Auction, firm));
            var svg = new HtmlParser().ParseDocument($"{chart}").QuerySelector("svg.wide")!;
            var bars = svg.QuerySelectorAll("rect.mark").Select(bar => bar.GetAttribute("y")!);
            var dot = svg.QuerySelector("circle")!.GetAttribute("cy")!;
            var lines = svg.QuerySelectorAll("polyline")
                .Select(line => line.GetAttribute("points")!.Split(',', ' ')[1]);
            return [.. bars.Concat(lines).Append(dot).Select(y => double.Parse(y, provider: null))];
        }
    }

    [Fact]
    public void Prices_a_penny_per_MW_apart_look_different()
    {
        var display = PriceDisplay.For(Example.Auction, InPounds);
        var price = Price.FromPerKilowatt(36);

        Assert.Equal("£36.00/kW", display.Text(price, Currency.Gbp));
        Assert.Equal("£35.99999/kW", display.Text(price.PlusCents(-1), Currency.Gbp));
    }

    [Fact]
    public void No_report_repeats_an_id_or_the_name_of_a_region()
    {
        string[] reports =
        [
            AuctionReport.Full(Example),
            AuctionReport.Public(Example),
            AuctionReport.ForParticipant(Example, InBoth),
        ];
        foreach (var page in reports.Select(report => new HtmlParser().ParseDocument(report)))
        {
            Assert.Distinct(page.QuerySelectorAll("[id]").Select(element => element.Id));
            Assert.Distinct(page.QuerySelectorAll("[role=region]").Select(region => region.GetAttribute("aria-label")));
            Assert.Empty(page.QuerySelectorAll("svg:not([role=img][aria-label]):not([aria-hidden=true])"));
        }
    }

    private static IHtmlDocument Report(string firm) =>
        new HtmlParser().ParseDocument(AuctionReport.ForParticipant(Example, firm));

    private static List<string> Texts(IParentNode page, string selector) =>
        [.. page.QuerySelectorAll(selector).Select(element => element.TextContent)];
}
