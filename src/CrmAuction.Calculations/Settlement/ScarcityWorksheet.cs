using CrmAuction.Calculations.Working;
using CrmAuction.Calculations.Working.Charts;
using CrmAuction.Core.Quantities;
using static CrmAuction.Calculations.Settlement.SettlementWords;

namespace CrmAuction.Calculations.Settlement;

internal static class ScarcityWorksheet
{
    public static Worksheet Of(ScarcityInputs inputs, ScarcityResult result)
    {
        var sheet = new Worksheet("Administered scarcity price") { Answer = Answer(inputs, result) };
        AddHeadlines(sheet, inputs, result);
        AddWorking(sheet, inputs, result);
        if (result.InForce.Count > 0)
        {
            sheet.Charts.Add(FloorChart(inputs, result));
        }

        sheet.Listings.Add(FloorListing(result.InForce));
        sheet.Notes.Add(
            inputs.Curve.Count > 0
                ? "The curve is the one given, in place of the regulators' straight line."
                : "The curve is a straight line from €3,000 with no reserve to the strike price at 500 MW."
        );
        sheet.Notes.Add("That there is no floor past the curve's end is the project's own reading.");
        return sheet;
    }

    private static string Answer(ScarcityInputs inputs, ScarcityResult result)
    {
        var reserve = $"Reserve of {Mw(inputs.ReserveMw)}";
        if (result.Floor is not { } floor)
        {
            return $"{reserve} is {WhyNone(inputs)}, so there is no scarcity price and the market sets the price.";
        }

        var cause = inputs.LoadShed ? "Load is being shed" : $"{reserve} is under the {Mw(inputs.RequiredMw)} required";
        var market =
            inputs.MarketPerMwh > floor
                ? $" The market's own {Euro(inputs.MarketPerMwh.Value)} is higher, and applies."
                : "";
        return $"{cause}, so the price is at least {Euro(floor)} per MWh.{market}";
    }

    private static void AddHeadlines(Worksheet sheet, ScarcityInputs inputs, ScarcityResult result)
    {
        sheet.Headlines.Add(
            result.Floor is { } floor ? ("Scarcity price", Euro(floor), "per MWh") : ("Scarcity price", "None", "")
        );
        sheet.Headlines.Add(("Short-term reserve", Mw(inputs.ReserveMw), $"of {Mw(inputs.RequiredMw)} required"));
        if (inputs.MarketPerMwh is not null && result.Settled is { } settled)
        {
            sheet.Headlines.Add(("Price that applies", Euro(settled), "per MWh"));
        }
    }

    private static void AddWorking(Worksheet sheet, ScarcityInputs inputs, ScarcityResult result)
    {
        sheet.Begin("Whether reserve is short", $"{Paper} 3.5.2");
        sheet.Add("Short-term reserve", inputs.ReserveMw, "MW", "reserve_mw", 3);
        sheet.Add("Reserve required", inputs.RequiredMw, "MW", "required_mw", 3);

        sheet.Begin("The price", $"{Paper} 3.1.2, 3.5.1");
        if (result.Floor is { } floor)
        {
            var label = inputs.LoadShed ? "Scarcity price, with load shed" : "Scarcity price";
            sheet.Add(label, floor, "€/MWh", "price_per_mwh");
        }
        else
        {
            sheet.AddNone($"Scarcity price: reserve is {WhyNone(inputs)}", "none", "price_per_mwh");
        }

        if (inputs.MarketPerMwh is { } market)
        {
            sheet.Add("Market price", market, "€/MWh");
        }

        if (result.Settled is { } settled)
        {
            var label = inputs.MarketPerMwh is null
                ? "Price that applies, unless the market's is higher"
                : "Price that applies";
            sheet.Add(label, settled, "€/MWh", "settled_per_mwh");
        }
    }

    private static LineChart FloorChart(ScarcityInputs inputs, ScarcityResult result)
    {
        var points = result.InForce.Select(point => ((double)point.ReserveMw, (double)point.PerMwh)).ToArray();
        var required = ($"Required, {Mw(inputs.RequiredMw)}", (double)inputs.RequiredMw);
        var reserveMw = (double)inputs.ReserveMw;
        var now = $"Reserve, {Mw(inputs.ReserveMw)}";
        return new LineChart("The floor to the price", "Short-term reserve, MW", "€ per MWh", ("Floor", points))
        {
            Uprights = result.Floor is null ? [required, (now, reserveMw)] : [required],
            Dots = result.Floor is { } floor
                ? [(inputs.LoadShed ? "With load shed" : now, reserveMw, (double)floor)]
                : [],
            Levels = inputs.MarketPerMwh is { } market ? [($"Market price, {Euro(market)}", (double)market)] : [],
            Caption =
                $"The floor falls as reserve rises, and ends at {Mw(result.InForce[^1].ReserveMw)}. "
                + "With more reserve there is none, unless load is shed.",
        };
    }

    private static Listing FloorListing(IEnumerable<ScarcityPoint> points) =>
        Listing.Of(
            "The floor, as far as it applies",
            "floor",
            points,
            ("reserve_mw", "Reserve, MW", point => Rounding.Nearest(point.ReserveMw, 3)),
            ("price_per_mwh", "Floor, €/MWh", point => Rounding.Nearest(point.PerMwh))
        ) with
        {
            Note = "The floor runs straight between these points. There is none at the reserve requirement itself.",
        };

    private static string WhyNone(ScarcityInputs inputs) =>
        inputs.ReserveMw >= inputs.RequiredMw ? "not under its requirement" : "past the curve's end";

    private static string Mw(decimal mw) => $"{mw:#,0.###} MW";

    private static string Euro(decimal amount) => Cents.Nearest(amount).ToString(Currency.Eur);
}
