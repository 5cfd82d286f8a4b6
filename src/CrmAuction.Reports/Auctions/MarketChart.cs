using CrmAuction.Core.Awards;
using CrmAuction.Core.Demand;
using CrmAuction.Core.Quantities;
using CrmAuction.Reports.Charts;
using CrmAuction.Reports.Pages;

namespace CrmAuction.Reports.Auctions;

/// <summary>Supply and demand.</summary>
internal static class MarketChart
{
    public const string Description = "Chart of the offers in merit order against the demand curve";
    public const string PriceTitle = "€ per de-rated kW a year";
    public const string QuantityTitle = "De-rated MW";

    private static readonly Stroke PriceLine = new("#b23c00", 1.2, "7 3");

    public static Html Full(ClearingResult result) =>
        Plot.Figure(Description, FullCaption(result.Awards.Count), narrow => Draw(result, narrow));

    public static Plot Draw(ClearingResult result, bool narrow)
    {
        var terms = PublicTerms.Of(result.Auction);
        var offered = result.Auction.Steps.Total(step => step.Quantity);
        var plot = EmptyPlot("market", narrow, terms, offered);
        MeritOrderBars.Draw(plot, result.Awards, result.Scheduled);
        DrawClearingPrice(plot, result.Price.Euro);
        DrawDemand(plot, terms);

        var detail = $"{result.Scheduled} scheduled at {result.Price}";
        plot.Dot(result.Scheduled.Plotted(), result.Price.Euro.Plotted(), detail, "Clearing point");
        return plot;
    }

    /// <param name="result">Null before there is one.</param>
    public static Html Public(PublicTerms terms, PublicResult? result) =>
        Plot.Figure(
            "Chart of the demand curve",
            "The demand curve is the most that the auction pays for each further MW. "
                + "Offers are sealed, so the supply curve is not shown.",
            narrow => DrawPublic(terms, result, narrow)
        );

    /// <summary>
    /// One participant's steps side by side. Where they stood among all steps would tell of rivals' offers.
    /// </summary>
    public static Html Own(IReadOnlyList<Award> awards, Price clearingPrice) =>
        Plot.Figure(
            "Chart of your offers against the clearing price",
            "Your steps alone, cheapest first, with prices in pounds converted to euro.",
            narrow => DrawOwn(awards, clearingPrice, narrow)
        );

    public static double Plotted(this Capacity quantity) => (double)quantity.Megawatts;

    public static double Plotted(this Price price) => (double)price.PerKilowatt;

    public static IEnumerable<(double X, double Y)> Plotted(this DemandCurve curve)
    {
        var downToZero = curve.Points.Append(new(curve.End, Price.Zero));
        return downToZero.Select(point => (point.Quantity.Plotted(), point.Price.Plotted()));
    }

    private static string FullCaption(int steps)
    {
        var bars = steps switch
        {
            0 => "Nothing was offered",
            <= MeritOrderBars.MaxBars => "Each bar is a step of an offer, cheapest first",
            _ => "Each bar joins neighbouring steps that fared alike, cheapest first",
        };
        var hint = steps > 0 ? "; point at one for its details" : "";
        return $"{bars}{hint}. The price is set where the schedule ends, as if every step could "
            + "be divided and there were no zones. Whole steps and zone minimums then decide the awards.";
    }

    private static Plot DrawPublic(PublicTerms terms, PublicResult? result, bool narrow)
    {
        var plot = EmptyPlot("demand", narrow, terms, result?.Cleared ?? Capacity.Zero);
        if (result is null)
        {
            DrawDemand(plot, terms);
            return plot;
        }

        DrawClearingPrice(plot, result.Price);
        DrawDemand(plot, terms);

        var detail = $"{result.Cleared} cleared at {result.Price.ToString(Currency.Eur)}";
        plot.Dot(result.Cleared.Plotted(), result.Price.Plotted(), detail, "Capacity awarded, at the clearing price");
        return plot;
    }

    private static Plot DrawOwn(IReadOnlyList<Award> awards, Price clearingPrice, bool narrow)
    {
        var offered = awards.Total(award => award.Step.Quantity);
        var prices = awards.Select(award => award.Step.EuroPrice.Plotted()).Append(clearingPrice.Plotted());
        var quantityAxis = Axis.Over("Your de-rated MW", [offered.Plotted()], room: 0.01);
        var priceAxis = Axis.Over(PriceTitle, prices, room: 0.12);

        var plot = new Plot("own", narrow, quantityAxis, priceAxis);
        MeritOrderBars.Draw(plot, awards, scheduleEnd: null);
        DrawClearingPrice(plot, clearingPrice);
        return plot;
    }

    private static Plot EmptyPlot(string id, bool narrow, PublicTerms terms, Capacity supply)
    {
        double[] quantities = [supply.Plotted(), terms.Curve.End.Plotted(), terms.NetRequirement.Plotted()];
        var quantityAxis = Axis.Over(QuantityTitle, quantities, room: 0.02);
        var priceAxis = Axis.Over(PriceTitle, [terms.Caps.Apc.Plotted()], room: 0.12);
        return new Plot(id, narrow, quantityAxis, priceAxis);
    }

    private static void DrawClearingPrice(Plot plot, Price price) =>
        plot.Level(price.Plotted(), $"Clearing price {price.PerKilowatt:N2}", PriceLine);

    private static void DrawDemand(Plot plot, PublicTerms terms)
    {
        var caps = terms.Caps;
        var netCone = terms.Parameters.NetCone;
        plot.Level(caps.Apc.Plotted(), $"APC {caps.Apc.PerKilowatt:N2}");
        plot.Level(caps.Ecpc.Plotted(), $"ECPC {caps.Ecpc.PerKilowatt:N2}");
        if (netCone < caps.Apc)
        {
            plot.Level(netCone.Plotted(), $"Net CONE {netCone.PerKilowatt:N2}");
        }

        var name = terms.NetRequirement == terms.Parameters.Requirement ? "Requirement" : "Net requirement";
        plot.Upright(terms.NetRequirement.Plotted(), $"{name} {terms.NetRequirement}");
        plot.Line(terms.Curve.Plotted(), Stroke.Series(0), "Demand curve");
    }
}
