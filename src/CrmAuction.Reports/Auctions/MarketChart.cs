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

    public static Html Full(ClearingResult result, PriceDisplay display) =>
        Plot.Figure(Description, FullCaption(result.Awards.Count), narrow => Draw(result, narrow, display));

    public static Plot Draw(ClearingResult result, bool narrow, PriceDisplay display)
    {
        var price = DualPrice.Of(result.Price);
        var terms = PublicTerms.Of(result.Auction);
        var offered = result.Auction.Steps.Total(step => step.Quantity);
        var plot = EmptyPlot("market", narrow, terms, offered, display);
        MeritOrderBars.Draw(plot, result.Awards, result.Scheduled, display);
        DrawClearingPrice(plot, price, display);
        DrawDemand(plot, terms, display);

        var detail = $"{result.Scheduled} scheduled at {display.Both(price)}";
        plot.Dot(result.Scheduled.Plotted(), price.Plotted(display), detail, "Clearing point");
        return plot;
    }

    /// <param name="result">Null before there is one.</param>
    public static Html Public(PublicTerms terms, PublicResult? result, PriceDisplay? display = null) =>
        Plot.Figure(
            "Chart of the demand curve",
            "The demand curve is the most that the auction pays for each further MW. "
                + "Offers are sealed, so the supply curve is not shown.",
            narrow => DrawPublic(terms, result, narrow, display ?? PriceDisplay.Default)
        );

    /// <summary>
    /// One participant's steps side by side. Where they stood among all steps would tell of rivals' offers.
    /// </summary>
    public static Html Own(IReadOnlyList<Award> awards, DualPrice clearingPrice, PriceDisplay display) =>
        Plot.Figure("Chart of your offers against the clearing price", OwnCaption(display), narrow =>
            DrawOwn(awards, clearingPrice, narrow, display)
        );

    public static double Plotted(this Capacity quantity) => (double)quantity.Megawatts;

    public static double Plotted(this Price price) => (double)price.PerKilowatt;

    public static double Plotted(this DualPrice price, PriceDisplay display) => price.In(display.Currency).Plotted();

    public static IEnumerable<(double X, double Y)> Plotted(this DemandCurve curve) =>
        curve.Plotted(PriceDisplay.Default);

    private static IEnumerable<(double X, double Y)> Plotted(this DemandCurve curve, PriceDisplay display)
    {
        var downToZero = curve.Points.Append(new(curve.End, Price.Zero));
        return downToZero.Select(point => (point.Quantity.Plotted(), display.Convert(point.Price).Plotted(display)));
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

    private static string OwnCaption(PriceDisplay display)
    {
        var conversion = display.IsMixed ? ", with prices in pounds converted to euro" : "";
        return $"Your steps alone, cheapest first{conversion}.";
    }

    private static Plot DrawPublic(PublicTerms terms, PublicResult? result, bool narrow, PriceDisplay display)
    {
        var plot = EmptyPlot("demand", narrow, terms, result?.Cleared ?? Capacity.Zero, display);
        if (result is null)
        {
            DrawDemand(plot, terms, display);
            return plot;
        }

        var price = result.ClearingPrice;
        DrawClearingPrice(plot, price, display);
        DrawDemand(plot, terms, display);

        var detail = $"{result.Cleared} cleared at {display.Text(price)}";
        plot.Dot(result.Cleared.Plotted(), price.Plotted(display), detail, "Capacity awarded, at the clearing price");
        return plot;
    }

    private static Plot DrawOwn(IReadOnlyList<Award> awards, DualPrice clearingPrice, bool narrow, PriceDisplay display)
    {
        var offered = awards.Total(award => award.Step.Quantity);
        var prices = awards.Select(award => display.PriceOf(award.Step)).Append(clearingPrice);
        var quantityAxis = Axis.Over("Your de-rated MW", [offered.Plotted()], room: 0.01);
        var priceAxis = Axis.Over(display.AxisTitle, prices.Select(price => price.Plotted(display)), room: 0.12);

        var plot = new Plot("own", narrow, quantityAxis, priceAxis);
        MeritOrderBars.Draw(plot, awards, scheduleEnd: null, display);
        DrawClearingPrice(plot, clearingPrice, display);
        return plot;
    }

    private static Plot EmptyPlot(string id, bool narrow, PublicTerms terms, Capacity supply, PriceDisplay display)
    {
        double[] quantities = [supply.Plotted(), terms.Curve.End.Plotted(), terms.NetRequirement.Plotted()];
        var quantityAxis = Axis.Over(QuantityTitle, quantities, room: 0.02);
        var priceAxis = Axis.Over(display.AxisTitle, [DualPrice.Apc(terms.Caps).Plotted(display)], room: 0.12);
        return new Plot(id, narrow, quantityAxis, priceAxis);
    }

    private static void DrawClearingPrice(Plot plot, DualPrice price, PriceDisplay display) =>
        DrawLevel(plot, "Clearing price", price, display, PriceLine);

    private static void DrawLevel(
        Plot plot,
        string name,
        DualPrice price,
        PriceDisplay display,
        Stroke? stroke = null
    ) => plot.Level(price.Plotted(display), $"{name} {LevelLabel(price, display)}", stroke);

    // A firm reads its own prices off these, so for a firm they are exact.
    private static string LevelLabel(DualPrice price, PriceDisplay display)
    {
        if (display == PriceDisplay.Default)
        {
            return $"{price.Euro.PerKilowatt:N2}";
        }

        var first = display.Amount(price.In(display.Currency), display.Currency);
        return display.IsMixed ? $"{first} ({display.Amount(price.In(Currency.Gbp), Currency.Gbp)})" : first;
    }

    private static void DrawDemand(Plot plot, PublicTerms terms, PriceDisplay display)
    {
        var caps = terms.Caps;
        var netCone = terms.Parameters.NetCone;
        DrawLevel(plot, "APC", DualPrice.Apc(caps), display);
        DrawLevel(plot, "ECPC", DualPrice.Ecpc(caps), display);
        if (netCone < caps.Apc)
        {
            DrawLevel(plot, "Net CONE", display.Convert(netCone), display);
        }

        var name = terms.NetRequirement == terms.Parameters.Requirement ? "Requirement" : "Net requirement";
        plot.Upright(terms.NetRequirement.Plotted(), $"{name} {terms.NetRequirement}");
        plot.Line(terms.Curve.Plotted(display), Stroke.Series(0), "Demand curve");
    }
}
