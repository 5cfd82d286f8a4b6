using CrmAuction.Calculations.Working;
using CrmAuction.Calculations.Working.Charts;
using CrmAuction.Files.Tables;

namespace CrmAuction.Calculations.Settlement;

internal static class SupplierWorksheet
{
    private const int RateDecimals = SupplierCharges.RateDecimals;

    public static Worksheet Of(SupplierInputs inputs, SupplierResult result)
    {
        var sheet = new Worksheet("Supplier charges");
        sheet.Notes.AddRange(SettlementNotes.Of(inputs.Settlement));
        foreach (var rate in result.Rates.Where(rate => rate.PerMwh is null))
        {
            sheet.Notes.Add($"{Name(rate.Base)} has no charge, as there is no demand from {Hours(rate.Base)}.");
        }

        var chosen = result.Chosen;
        sheet.Add($"Fees from {inputs.Demand.Periods}", result.Fees.Amount, "€", "fees_eur");
        sheet.Add($"Demand from {Hours(chosen.Base)}", chosen.Mwh, "MWh", "charged_mwh", 3);
        sheet.Add($"Charge under {Name(chosen.Base)}", chosen.PerMwh ?? 0, "€/MWh", "charge_per_mwh", RateDecimals);
        sheet.Add("Charged to suppliers", result.Charged.Amount, "€", "charged_eur");
        sheet.Add("Rounding residue", result.Residue.Amount, "€", "residue_eur");
        if (result.Hedge is { } hedge)
        {
            sheet.Add("Difference payments received", hedge.Received.Amount, "€", "difference_payments_eur");
            sheet.Add("Hole in the hedge that stop-loss leaves", hedge.Hole.Amount, "€", "hole_eur");
            sheet.Add("  over the demand charged", hedge.HolePerMwh, "€/MWh", "hole_per_mwh", RateDecimals);
        }

        var rest = inputs.Suppliers.Count == 0 ? "All suppliers" : "All others";
        sheet.AddTable("The three options", RateTable(result.Rates));
        sheet.AddTable("What each supplier would pay", BillTable(result.Bills, rest));
        sheet.Charts.Add(RateChart(result.Rates));
        return sheet;
    }

    public static string Name(ChargingBase hours) => $"Option {(int)hours}";

    public static string Hours(ChargingBase hours) =>
        hours switch
        {
            ChargingBase.WinterEvenings => "17:00 to 21:00, October to March",
            ChargingBase.Evenings => "17:00 to 21:00, all year",
            _ => "07:00 to 23:00, all year",
        };

    private static OutputTable RateTable(IEnumerable<ChargeRate> rates) =>
        OutputTable.Of(
            "options",
            rates,
            ("option", rate => $"{(int)rate.Base}"),
            ("hours", rate => Hours(rate.Base)),
            ("mwh", rate => Rounding.Nearest(rate.Mwh, 3)),
            ("charge_per_mwh", rate => rate.PerMwh)
        );

    private static OutputTable BillTable(IEnumerable<SupplierBill> bills, string rest) =>
        OutputTable.Of(
            "charges",
            bills,
            ("supplier", bill => bill.Supplier ?? rest),
            ("option_1_eur", bill => Charge(bill, ChargingBase.WinterEvenings)),
            ("option_2_eur", bill => Charge(bill, ChargingBase.Evenings)),
            ("option_3_eur", bill => Charge(bill, ChargingBase.Daytime))
        );

    private static decimal? Charge(SupplierBill bill, ChargingBase hours) =>
        bill.Charges.TryGetValue(hours, out var charge) ? charge.Amount : null;

    private static ColumnChart<ChargeRate> RateChart(IEnumerable<ChargeRate> rates) =>
        ColumnChart.Of(
            "The charge under each option",
            "Charging base",
            "€ per MWh",
            rates.Where(rate => rate.PerMwh is not null).ToList(),
            rate => Name(rate.Base),
            ("Charge", rate => rate.PerMwh ?? 0)
        );
}
