using CrmAuction.Calculations.Settlement;
using CrmAuction.Reports.Pages;

namespace CrmAuction.Calculations.Chain;

/// <summary>What an Information Pack says of the Reliability Option that winners hold.</summary>
internal static class PackOptionSections
{
    public const string NotStated = "Not stated";

    private const string StrikeFormula =
        "For each month, the floor or the reference plant's cost on its most expensive fuel, whichever is higher. "
        + "That cost is the fuel's index, its higher transport adder and its carbon, over the plant's efficiency.";

    public static Html Of(PackInputs stated) =>
        $"{Strike(stated.Strike)}{Scarcity(stated.ScarcityCurve)}{Liabilities(stated)}";

    private static Html Strike(PackStrike strike)
    {
        var facts = Page.Facts(
            ("Formula", StrikeFormula),
            ("Floor, for every unit (the DSU floor)", $"€{strike.FloorPerMwh:#,0.##} per MWh"),
            ("Reference plant's efficiency", strike.Efficiency is { } efficiency ? $"{efficiency:0.###%}" : NotStated),
            ("Carbon index", strike.CarbonIndex ?? NotStated),
            ("Exchange rate index", strike.ExchangeIndex ?? NotStated),
            ("Fuels", strike.Fuels.Count == 0 ? NotStated : null)
        );
        var fuels = Page.WholeTable(
            "Fuels",
            strike.Fuels,
            Page.Text<PackFuel>("Fuel", fuel => fuel.Name),
            Page.Text<PackFuel>("Index", fuel => fuel.Index),
            Page.Number<PackFuel>("Carbon, tonnes", fuel => $"{fuel.TonnesPerMwh:0.000###}"),
            Page.Number<PackFuel>("Transport in Ireland, €", fuel => $"{fuel.TransportIePerMwh:#,0.00###}"),
            Page.Number<PackFuel>("In Northern Ireland, €", fuel => $"{fuel.TransportNiPerMwh:#,0.00###}")
        );
        var fuelTable = Html.If(strike.Fuels.Count > 0, $"{fuels}{Page.Note("For each MWh of fuel.")}");
        return Page.Section("Strike price", $"{facts}{fuelTable}");
    }

    private static Html Scarcity(IReadOnlyList<ScarcityPoint> curve)
    {
        var points = curve.Select(point => $"€{point.PerMwh:#,0.##} at {point.ReserveMw:#,0.###} MW");
        var facts = Page.Facts(
            ("Full price", $"€{curve[0].PerMwh:#,0.##} per MWh, when load is shed"),
            (
                "Partial price",
                $"While reserve is short, per MWh and in straight lines: {string.Join("; ", points)} of reserve"
            )
        );
        return Page.Section("Administered scarcity prices", facts);
    }

    private static Html Liabilities(PackInputs stated)
    {
        var (yearLimit, weekLimit) = stated.StopLoss;
        var facts = Page.Facts(
            ("Annual stop-loss limit", $"{yearLimit:0.###} times the annual fee"),
            ("Billing period stop-loss limit", $"{weekLimit:0.###} times the annual fee"),
            (
                "Termination fee, early",
                $"€{stated.Fees.Early:#,0.##} per kW of new capacity, more than 13 months before delivery"
            ),
            ("Termination fee, near", $"€{stated.Fees.Near:#,0.##} per kW, in the 13 months before delivery"),
            ("Termination fee, late", $"€{stated.Fees.Late:#,0.##} per kW, once delivery has begun"),
            ("Performance security", $"{stated.BondShare:0.###%} of the termination fee")
        );
        return Page.Section("Stop-loss, termination and security", facts);
    }
}
