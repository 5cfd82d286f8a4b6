using CrmAuction.Calculations.Working;
using CrmAuction.Calculations.Working.Charts;
using CrmAuction.Core.Input;
using CrmAuction.Reports.Pages;

namespace CrmAuction.Calculations.Legacy;

/// <summary>Presents <see cref="CapacityPayments"/>.</summary>
internal static class CapacityPaymentWorksheet
{
    private const int MaxChartUnits = 20;
    private const int MaxNamedUnits = 6;

    public static Worksheet Of(CapacityPaymentInputs inputs, CapacityPaymentResult result)
    {
        var sheet = new Worksheet("Capacity payments before the auction")
        {
            // The public results do not name them.
            Confidential = inputs.Auction is null ? null : "which units won nothing",
        };
        sheet.Notes.Add("For analysis, not invoicing: loss factors, price factors and energy limits are left out.");
        PotWorksheet.AddWorking(sheet, inputs, result.MonthlyPots);
        if (inputs.Fleet is { } fleet && result.Fleet is { } payments)
        {
            AddPayments(sheet, inputs, fleet.Demand, payments);
            AddMethod(sheet, inputs.StandIns);
        }
        else
        {
            var annualSum = Cents.Nearest(inputs.AnnualSum).Short();
            sheet.Answer = $"The old mechanism pays out {annualSum} a year, in twelve monthly pots.";
            sheet.Headlines.Add(("Annual sum", annualSum, "for a whole year"));
        }

        sheet.Listings.Add(PotWorksheet.Table(result.MonthlyPots));
        sheet.Charts.Add(PotWorksheet.Chart(inputs, result.MonthlyPots));
        if (result.Fleet is not null)
        {
            FactorWorksheet.AddTo(sheet, result.Fleet.AtOtherFactors, inputs.FlatteningFactor);
        }

        return sheet;
    }

    private static void AddPayments(
        Worksheet sheet,
        CapacityPaymentInputs inputs,
        MonthlyDemand demand,
        FleetPayments payments
    )
    {
        var months = Words.Count(demand.Months.Count, "month");
        var units = Words.Count(payments.Units.Count, "unit");
        var paid = payments.Paid.Short();
        sheet.Answer = $"The old mechanism pays {paid} to {units} for {Span(demand.Months)}, by their availability.";
        sheet.Headlines.Add(
            ("Old payments", paid, $"for {months}, from {Cents.Nearest(inputs.AnnualSum).Short()} a year")
        );
        if (payments.Assumed.Count > 0)
        {
            sheet.Caveats.Add(AssumedAvailable(payments));
        }

        var factor = inputs.FlatteningFactor;
        sheet.Begin("Sharing the pots", "the system operators' paper on the 2018 flattening power factor, 3.1");
        sheet.Add("Flattening power factor", factor, "", "flattening_factor", Math.Max(2, (int)factor.Scale));
        sheet.Add($"Paid out for {months}, {Span(demand.Months)}", payments.Paid.Amount, "€", "paid_eur");
        sheet.Add(
            "Of that, to units assumed always available",
            payments.PaidOnAssumption.Amount,
            "€",
            "paid_on_assumption_eur"
        );
        if (payments.Comparison is { } comparison)
        {
            ComparisonWorksheet.AddTo(sheet, comparison, months);
        }
        else
        {
            sheet.Charts.Add(UnitChart(payments.Units, months));
        }

        sheet.Listings.Add(UnitTable(payments, months));
    }

    private static string Span(IReadOnlyList<PaidMonth> months) =>
        months.Count == 1
            ? $"{months[0].Start:MMMM yyyy}"
            : $"{months[0].Start:MMMM yyyy} to {months[^1].Start:MMMM yyyy}";

    private static string AssumedAvailable(FleetPayments payments)
    {
        var unnamed = payments.Assumed.Count - MaxNamedUnits;
        string[] rest = unnamed > 0 ? [$"{unnamed:N0} more"] : [];
        var names = Words.List([.. payments.Assumed.Take(MaxNamedUnits).Select(unit => unit.Name), .. rest]);
        var units = Words.Count(payments.Assumed.Count, "unit");
        return $"{payments.PaidOnAssumption.Short()} goes to {units} assumed always available, "
            + $"having no availability trace and no outage in these months: {names}. "
            + "Any outage that is missing overpays its unit at the others' expense.";
    }

    private static void AddMethod(Worksheet sheet, StandIns standIns)
    {
        sheet.Notes.Add(
            "Units share each pot by their availability in each half hour. The fixed pot weights a half hour by "
                + "forecast demand above the month's least. The variable and ex-post pots weight it by the chance "
                + "of losing load at the forecast and at the actual margin, raised to the flattening power factor."
        );
        sheet.Notes.Add("The forecast margin knows only planned outages and mean wind, which is our reading.");
        if (standIns.Forecast)
        {
            sheet.Notes.Add("No forecast of demand was given, so the actual demand stands in.");
        }

        if (standIns.LossOfLoad)
        {
            sheet.Notes.Add(
                "The chance of losing load is the chance that the fleet's forced outages exceed the margin, "
                    + "which is our reading."
            );
        }
    }

    private static Listing UnitTable(FleetPayments payments, string months)
    {
        var compared = payments.Comparison?.Units.ToDictionary(unit => unit.Name, Names.Comparer);
        return Listing.Of(
            $"Old payments to each unit, for {months}",
            "units",
            payments.Units,
            ("unit", "Unit", unit => unit.Name),
            ("technology", null, unit => unit.Technology),
            ("fixed_eur", "Fixed, €", unit => unit.Pots.Fixed.Amount),
            ("variable_eur", "Variable, €", unit => unit.Pots.Variable.Amount),
            ("ex_post_eur", "Ex-post, €", unit => unit.Pots.ExPost.Amount),
            ("total_eur", "Total, €", unit => unit.Pots.Sum.Amount),
            ("auction_fees_eur", null, unit => compared?[unit.Name].Fees?.Amount),
            ("mean_available_mw", "Mean available, MW", unit => Rounding.Nearest(unit.MeanMw, 1)),
            ("availability", "Availability", unit => unit.Basis.Word())
        ) with
        {
            Note = "Availability is from a trace, or is the unit's size outside its outages, or is assumed to be full.",
        };
    }

    private static BarChart<UnitPayments> UnitChart(IReadOnlyList<UnitPayments> units, string months)
    {
        var leftOut = units.Count > MaxChartUnits ? $" These are the {MaxChartUnits} that are paid most." : "";
        return new BarChart<UnitPayments>(
            "Who is paid",
            $"€m for {months}",
            [.. units.OrderByDescending(unit => unit.Pots.Sum.Cents).Take(MaxChartUnits)],
            unit => unit.Name,
            ("Fixed", unit => unit.Pots.Fixed.Amount / 1e6m),
            ("Variable", unit => unit.Pots.Variable.Amount / 1e6m),
            ("Ex-post", unit => unit.Pots.ExPost.Amount / 1e6m)
        )
        {
            IsStacked = true,
            Caption = $"A unit is paid for being available, whether or not it runs.{leftOut}",
        };
    }
}
