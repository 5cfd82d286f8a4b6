using CrmAuction.Calculations.Working;
using CrmAuction.Core.Input;

namespace CrmAuction.Calculations.Settlement;

/// <summary>Administered scarcity pricing (SEM-17-022 3.1.2, 3.5).</summary>
internal sealed class ScarcityCurve
{
    private const int MostSegments = 5;
    private readonly List<(decimal Reserve, decimal Price)> given;

    public ScarcityCurve(Inputs inputs)
    {
        given = inputs.List("scarcity_curve", point =>
            (
                point.Number("reserve_mw", 0, Limits.Capacity.Megawatts),
                point.Number("price_per_mwh", 0, Inputs.MostPerMwh)
            )
        );
        given.Sort();
        inputs.Require(
            given.Count == 0
                || (
                    given.Count is >= 2 and <= MostSegments + 1
                    && given[0].Reserve == 0
                    && given
                        .Zip(given.Skip(1))
                        .All(pair => pair.First.Reserve < pair.Second.Reserve && pair.First.Price >= pair.Second.Price)
                ),
            "scarcity_curve",
            "scarcity_curve needs two to six points at different reserves, one of them zero, with a price that does not rise as reserve does."
        );
    }

    public static Worksheet Calculate(Inputs inputs)
    {
        var curve = new ScarcityCurve(inputs);
        var (reserve, required) = (
            inputs.Number("reserve_mw", 0, Limits.Capacity.Megawatts),
            inputs.Number("required_mw", 0, Limits.Capacity.Megawatts)
        );
        var (strike, market) = (
            inputs.Number("strike_per_mwh", 0, Inputs.MostPerMwh, 500),
            inputs.Optional("market_per_mwh", -Inputs.MostPerMwh, Inputs.MostPerMwh)
        );
        var shed = inputs.Field("load_shed")?.YesNo() ?? false;
        inputs.Done();

        var sheet = new Worksheet("Administered scarcity price");
        sheet.Add("Short-term reserve", reserve, "MW", "reserve_mw", 3);
        sheet.Add("Reserve required", required, "MW", "required_mw", 3);
        if (curve.At(reserve, required, shed, strike) is { } price)
        {
            market = Math.Max(
                market ?? price,
                sheet.Add(shed ? "Scarcity price, with load shed" : "Scarcity price", price, "€/MWh", "price_per_mwh")
            );
        }
        else
        {
            sheet.Lines.Add(
                new Line(
                    $"Scarcity price: reserve is {(reserve >= required ? "not under its requirement" : "past the curve's end")}",
                    "none",
                    "",
                    "price_per_mwh",
                    null
                )
            );
        }

        if (market is { } settled)
        {
            sheet.Add("Price that applies", settled, "€/MWh", "settled_per_mwh");
        }

        sheet.Charts.Add(
            new Chart(
                "The scarcity price curve",
                "Reserve, MW",
                "€ per MWh",
                ("Price", [.. curve.Points(strike).Select(point => ((double)point.Reserve, (double)point.Price))])
            )
        );
        return sheet;
    }

    /// <returns>The floor to the market price, to the cent; null where there is none.</returns>
    public decimal? At(decimal reserve, decimal required, bool loadShed, decimal strike)
    {
        if (!loadShed && reserve >= required)
        {
            return null;
        }

        var points = Points(strike);
        return loadShed ? points[0].Price
            : points.FindIndex(1, point => reserve <= point.Reserve) is > 0 and var end
            && (points[end - 1], points[end]) is var (low, high)
                ? Worksheet.Round(
                    low.Price + ((high.Price - low.Price) * (reserve - low.Reserve) / (high.Reserve - low.Reserve))
                )
            : null;
    }

    private List<(decimal Reserve, decimal Price)> Points(decimal strike) =>
        given.Count > 0 ? given : [(0, 3000), (500, Math.Min(strike, 3000))];
}
