using CrmAuction.Calculations.Working;
using CrmAuction.Calculations.Working.Charts;
using CrmAuction.Core.Input;
using CrmAuction.Core.Quantities;
using CrmAuction.Reports.Pages;
using static CrmAuction.Calculations.Settlement.SettlementWords;

namespace CrmAuction.Calculations.Settlement;

internal static class SupplierWorksheet
{
    private const int RateDecimals = SupplierCharges.RateDecimals;

    public static Worksheet Of(SupplierInputs inputs, SupplierResult result)
    {
        var isNamed = inputs.Suppliers.Count > 0;
        var sheet = new Worksheet("Supplier charges") { Confidential = isNamed ? "suppliers' charges" : null };
        sheet.Notes.AddRange(SettlementNotes.Of(inputs.Settlement));
        sheet.Caveats.AddRange(CaveatsOf(result, inputs.Settlement.Awards));
        sheet.Caveats.AddRange(SettlementCaveats.Of(inputs.Settlement));

        var charged = result.Years.Where(year => year.Under(result.Chosen).PerMwh is not null).ToList();
        AddAnswer(sheet, charged, result.Chosen);
        foreach (var (index, year) in charged.Index())
        {
            AddYear(sheet, year, result.Chosen, isFirst: index == 0);
        }

        AddBilled(sheet, result, inputs.Demand.Interval);
        sheet.Charts.Add(RateChart(result));
        sheet.Listings.Add(RateListing(result.Years));
        sheet.Listings.Add(BillListing(result.Bills, isNamed ? "All others" : "All suppliers", inputs.Demand.Interval));
        if (result is { Hedge: { } hedge, HolePerMwh: { } holePerMwh })
        {
            HedgeWorksheet.Add(sheet, hedge, holePerMwh, inputs.Demand.Interval);
        }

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

    private static IEnumerable<string> CaveatsOf(SupplierResult result, Awards awards)
    {
        foreach (var year in result.Years)
        {
            if (year.IsEstimated)
            {
                yield return $"The charge for {YearName(year.Time)} is an estimate. Demand is known only for "
                    + $"{Span(year.Known)}, and its mean in the charged hours was scaled to the rest of the year.";
            }

            foreach (var rate in year.Rates.Where(rate => rate.PerMwh is null))
            {
                yield return $"{Name(rate.Base)} has no charge in {YearName(year.Time)} and recovers none of its fees, "
                    + $"as there is no demand from {Hours(rate.Base)}.";
            }
        }

        if (awards.Earlier > Capacity.Zero)
        {
            yield return $"The fees and payments of the {awards.Earlier.Megawatts:#,0.###} MW awarded in earlier "
                + "auctions are not counted.";
        }
    }

    private static void AddAnswer(Worksheet sheet, List<ChargeYear> charged, ChargingBase chosen)
    {
        var charges = charged.Select(year => $"{Rate(year)} per MWh in {YearName(year.Time)}");
        sheet.Answer = $"Under {Name(chosen)}, suppliers pay {Words.List(charges)}, on demand from {Hours(chosen)}.";
        var first = charged[0];
        var estimated = first.IsEstimated ? ", estimated" : "";
        sheet.Headlines.Add(($"Charge for {YearName(first.Time)}", Rate(first), $"per MWh{estimated}"));
        sheet.Headlines.Add(("Fees to recover", first.Fees.Short(), $"in {YearName(first.Time)}"));

        string Rate(ChargeYear year) => $"€{year.Under(chosen).PerMwh:N4}";
    }

    /// <param name="isFirst">Only the first year's figures have keys. The table of options has every year's.</param>
    private static void AddYear(Worksheet sheet, ChargeYear year, ChargingBase chosen, bool isFirst)
    {
        var rate = year.Under(chosen);
        var demand = year.IsEstimated ? "Estimated demand" : "Demand";
        sheet.Begin($"The charge for {YearName(year.Time)}", $"{Paper} 4.5.1");
        sheet.Add($"Fees, {Span(year.Time)}", year.Fees.Amount, "€", Key("year_fees_eur"));
        sheet.Add($"{demand} from {Hours(chosen)}", rate.YearMwh, "MWh", Key("year_mwh"), 3);
        sheet.Add($"Charge under {Name(chosen)}", rate.PerMwh ?? 0, "€/MWh", Key("charge_per_mwh"), RateDecimals);

        string? Key(string key) => isFirst ? key : null;
    }

    private static void AddBilled(Worksheet sheet, SupplierResult result, Interval billed)
    {
        var isWholeYears = result.Years.All(year => billed.Contains(year.Time));
        var residue = isWholeYears ? "Fees less charges" : "Fees less charges, which the rest of the year evens out";
        sheet.Begin("The time billed", "our reading");
        sheet.Add($"Fees, {Span(billed)}", result.Fees.Amount, "€", "fees_eur");
        sheet.Add("Demand charged in that time", result.BilledMwh, "MWh", "charged_mwh", 3);
        sheet.Add("Charged to suppliers", result.Charged.Amount, "€", "charged_eur");
        sheet.Add(residue, result.Residue.Amount, "€", "residue_eur");
    }

    private static Listing RateListing(IEnumerable<ChargeYear> years) =>
        Listing.Of(
            "The three charging options",
            "options",
            years.SelectMany(year => year.Rates.Select(rate => (Year: year, Rate: rate))),
            ("option", "Option", row => $"{(int)row.Rate.Base}"),
            ("hours", null, row => Hours(row.Rate.Base)),
            ("mwh", null, row => Rounding.Nearest(row.Rate.BilledMwh, 3)),
            ("charge_per_mwh", "Charge, €/MWh", row => row.Rate.PerMwh),
            ("capacity_year", "Capacity Year", row => YearName(row.Year.Time)),
            ("year_fees_eur", null, row => row.Year.Fees.Amount),
            ("year_mwh", "Year's demand, MWh", row => Rounding.Nearest(row.Rate.YearMwh, 3)),
            ("estimated", "Estimated", row => row.Year.IsEstimated)
        ) with
        {
            Use = ListingUse.Answer,
            Note = string.Join(" ", Enum.GetValues<ChargingBase>().Select(hours => $"{Name(hours)}: {Hours(hours)}.")),
        };

    private static Listing BillListing(IEnumerable<SupplierBill> bills, string rest, Interval billed) =>
        Listing.Of(
            "What each supplier would pay",
            "charges",
            bills,
            ("supplier", "Supplier", bill => bill.Supplier ?? rest),
            ("option_1_eur", "Option 1, €", bill => Charge(bill, ChargingBase.WinterEvenings)),
            ("option_2_eur", "Option 2, €", bill => Charge(bill, ChargingBase.Evenings)),
            ("option_3_eur", "Option 3, €", bill => Charge(bill, ChargingBase.Daytime))
        ) with
        {
            Note = $"For {Span(billed)}. Only over a whole Capacity Year do the options raise the same sum.",
        };

    private static decimal? Charge(SupplierBill bill, ChargingBase hours) =>
        bill.Charges.TryGetValue(hours, out var charge) ? charge.Amount : null;

    private static BarChart<(string Label, decimal PerMwh)> RateChart(SupplierResult result)
    {
        var bars =
            from year in result.Years
            from rate in year.Rates
            where rate.PerMwh is not null
            select ($"{Name(rate.Base)}, {YearName(year.Time)}", rate.PerMwh ?? 0);
        return new(
            "The charge under each option",
            "€ per MWh",
            [.. bars],
            bar => bar.Label,
            ("Charge", bar => bar.PerMwh)
        )
        {
            Caption =
                "Each option recovers the same fees, so the fewer its hours, the higher its charge. "
                + "Option 1 charges winter evenings, Option 2 every evening, and Option 3 every daytime.",
        };
    }
}
