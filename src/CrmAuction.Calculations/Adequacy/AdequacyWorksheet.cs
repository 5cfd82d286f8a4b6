using System.Text.Json.Nodes;
using CrmAuction.Calculations.Qualification;
using CrmAuction.Calculations.Working;
using CrmAuction.Calculations.Working.Charts;
using CrmAuction.Files.Json;
using CrmAuction.Files.Times;

namespace CrmAuction.Calculations.Adequacy;

/// <summary>Presents the working of <see cref="AdequacyStudy"/>.</summary>
internal static class AdequacyWorksheet
{
    public static Worksheet Of(AdequacyInputs inputs, AdequacyResult result)
    {
        var sheet = IslandWorksheet.Of("Generation adequacy", inputs.Island);
        AddRisk(sheet, inputs.Island, result);
        if (result.Derating is { } derating)
        {
            AddDerating(sheet, inputs.Island, derating);
        }

        if (result.Value is { } value)
        {
            AddValue(sheet, inputs, value);
            AddCurve(sheet, value);
        }

        if (result.Factors.Count > 0)
        {
            AddFactors(sheet, result.Factors);
        }

        if (result.ScheduledOutages.Count > 0)
        {
            AddScheduledOutages(sheet, result.ScheduledOutages);
        }

        return sheet;
    }

    private static void AddRisk(Worksheet sheet, Island island, AdequacyResult result)
    {
        var hours = Worksheet.ShowExpected(result.Risk.Hours);
        var standing = result.Risk.Hours <= island.AllowedHours ? "meets" : "misses";
        var verdict = island.IsAboutWholeYears
            ? $"It {standing} the standard of {island.StandardHours} hours a year."
            : $"The standard of {island.StandardHours} hours is for a whole year, "
                + "so this does not show whether it is met.";
        var span = $"{island.Periods.Count * island.Periods.Hours:#,0.##} hours";
        sheet.Answer = $"The system is expected to lose load for {hours} of the trace's {span}. {verdict}";
        sheet.Headlines.Add(("Loss of load", hours, "hours over the trace"));
        sheet.Headlines.Add(("Unserved energy", Worksheet.ShowExpected(result.Risk.Unserved), "MWh over the trace"));
        sheet.Begin("Risk", "SEM-17-047 4.3.6");
        sheet.AddExpected("Loss of load expectation over the trace", result.Risk.Hours, "hours", "lole_hours");
        sheet.AddExpected("Expected unserved energy over the trace", result.Risk.Unserved, "MWh", "eue_mwh");
        sheet.Charts.Add(MonthsChart(result.Months));
    }

    private static ColumnChart<MonthlyLoss> MonthsChart(IReadOnlyList<MonthlyLoss> losses)
    {
        var byMonth = losses.GroupBy(loss => loss.Month.Month);
        var months = byMonth.Select(same => same.First() with { Hours = same.Sum(loss => loss.Hours) }).ToList();
        var chart = ColumnChart.Of(
            "When load is lost",
            "Month",
            "Hours expected",
            months,
            loss => $"{loss.Month:MMM}",
            ("Loss of load", loss => (decimal)loss.Hours)
        );
        return chart with { Caption = "Risk follows demand less wind, and rises when plant is on planned outage." };
    }

    private static void AddDerating(Worksheet sheet, Island island, MarginalDerating derating)
    {
        var label =
            $"Extra load carried at {island.StandardHours} hours a year by {derating.Unit.Size} "
            + $"that is out {derating.Unit.OutageRate * 100:0.###}% of the time";
        sheet.Begin("De-rating one more unit", "our method");
        sheet.Add(label, derating.CarriedMw, "MW", "unit_carries_mw", 3);
        sheet.Add("Marginal de-rating factor", derating.Factor, "", "marginal_derating_factor", 4);
        sheet.Headlines.Add(
            ("De-rating factor", $"{derating.Factor:0.000}", $"of one more unit of {derating.Unit.Size}")
        );
    }

    private static void AddValue(Worksheet sheet, AdequacyInputs inputs, CapacityValue value)
    {
        var label = $"Value of one more MW, at €{inputs.VollPerMwh:#,0.##} per MWh lost";
        sheet.Begin("The value of capacity", "SEM-17-022 6.4.23");
        sheet.Add(label, value.PerKw, "€/kW a year", "marginal_value_per_kw");
        sheet.Headlines.Add(("Value of one more MW", $"€{value.PerKw:N2}", "per kW a year"));
        IslandWorksheet.AddBasis(sheet, inputs.Island, value.WindCreditMw, decimals: 3);
    }

    private static void AddCurve(Worksheet sheet, CapacityValue value)
    {
        sheet.Listings.Add(
            Listing.Of(
                "Demand curve",
                "demand_curve",
                value.Curve,
                ("mw", "De-rated MW", point => point.Mw),
                ("price_per_kw", "€ per kW a year", point => point.PricePerKw)
            )
        );
        sheet.AuctionKeys["demand_curve"] = value.Curve.ToJson(point => new JsonObject
        {
            ["mw"] = point.Mw,
            ["price_per_kw"] = point.PricePerKw,
        });
        var points = value.Curve.Select(point => ((double)point.Mw, (double)point.PricePerKw)).ToArray();
        sheet.Charts.Add(
            new LineChart("The value of one more MW", "De-rated MW", "€ per kW a year", ("Value", points))
            {
                Caption = "One more MW saves a MWh in each hour of lost load, so it is worth less as capacity grows.",
                Uprights = [("Running now", (double)value.HeldMw)],
            }
        );
    }

    private static void AddFactors(Worksheet sheet, IReadOnlyList<DeratingBand> factors)
    {
        sheet.Listings.Add(DeratingListing.Of(factors));
        sheet.Notes.Add(
            "A de-rating factor is the extra load that one more unit lets the system carry at the standard, over its "
                + "size, rounded down. The unit has its band's largest size and its technology's mean outages. "
                + "Wind's factor is its capacity credit over its nameplate capacity."
        );
        sheet.Notes.Add(
            "Qualification multiplies an interconnector's factor by the external market factor (SEM-17-022 8.4), "
                + "so its outage rate should be that of the link alone."
        );
    }

    private static void AddScheduledOutages(Worksheet sheet, IReadOnlyList<ScheduledOutage> outages)
    {
        var listing = Listing.Of(
            "Planned outages",
            "scheduled_outages",
            outages.OrderBy(outage => outage.Start),
            ("unit", "Unit", outage => outage.Plant.Name),
            ("from", "From", outage => IrishTime.Show(outage.Start)),
            ("weeks", "Weeks", outage => outage.Plant.Weeks)
        );
        sheet.Listings.Add(listing with { Note = "Placed largest first, where the year's load leaves most room." });
    }
}
