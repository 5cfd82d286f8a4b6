using CrmAuction.Calculations.Working;
using CrmAuction.Calculations.Working.Charts;

namespace CrmAuction.Calculations.Settlement;

internal static class ScarcityWorksheet
{
    public static Worksheet Of(ScarcityInputs inputs, ScarcityResult result)
    {
        var sheet = new Worksheet("Administered scarcity price");
        sheet.Add("Short-term reserve", inputs.ReserveMw, "MW", "reserve_mw", 3);
        sheet.Add("Reserve required", inputs.RequiredMw, "MW", "required_mw", 3);
        if (result.Floor is { } floor)
        {
            var label = inputs.LoadShed ? "Scarcity price, with load shed" : "Scarcity price";
            sheet.Add(label, floor, "€/MWh", "price_per_mwh");
        }
        else
        {
            var reason = inputs.ReserveMw >= inputs.RequiredMw ? "not under its requirement" : "past the curve's end";
            sheet.AddNone($"Scarcity price: reserve is {reason}", "none", "price_per_mwh");
        }

        if (result.Settled is { } settled)
        {
            sheet.Add("Price that applies", settled, "€/MWh", "settled_per_mwh");
        }

        var points = result.Curve.Select(point => ((double)point.ReserveMw, (double)point.PerMwh)).ToArray();
        sheet.Charts.Add(new LineChart("The scarcity price curve", "Reserve, MW", "€ per MWh", ("Price", points)));
        return sheet;
    }
}
