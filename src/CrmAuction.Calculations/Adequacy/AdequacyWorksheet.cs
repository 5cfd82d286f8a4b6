using System.Text.Json.Nodes;
using CrmAuction.Calculations.Working;
using CrmAuction.Calculations.Working.Charts;
using CrmAuction.Files.Json;
using CrmAuction.Files.Tables;
using CrmAuction.Files.Times;

namespace CrmAuction.Calculations.Adequacy;

/// <summary>Presents the working of <see cref="AdequacyStudy"/>.</summary>
internal static class AdequacyWorksheet
{
    public static Worksheet Of(AdequacyInputs inputs, AdequacyResult result)
    {
        var sheet = IslandWorksheet.Of("Generation adequacy", inputs.Island);
        sheet.AddExpected("Loss of load expectation over the trace", result.Risk.Hours, "hours", "lole_hours");
        sheet.AddExpected("Expected unserved energy over the trace", result.Risk.Unserved, "MWh", "eue_mwh");
        if (result.Derating is { } derating)
        {
            AddDerating(sheet, inputs.Island, derating);
        }

        if (result.Value is { } value)
        {
            var label = $"Value of one more MW, at {inputs.VollPerMwh:#,0.##} per MWh lost";
            sheet.Add(label, value.PerKw, "€/kW a year", "marginal_value_per_kw");
            sheet.Add("De-rated capacity held, with wind's credit", value.HeldMw, "MW", "derated_mw", 3);
            AddCurve(sheet, value.Curve);
        }

        if (result.ScheduledOutages.Count > 0)
        {
            AddScheduledOutages(sheet, result.ScheduledOutages);
        }

        return sheet;
    }

    private static void AddDerating(Worksheet sheet, Island island, MarginalDerating derating)
    {
        var label =
            $"Extra load carried at {island.StandardHours} hours a year by {derating.Unit.Size} "
            + $"that is out {derating.Unit.OutageRate * 100:0.###}% of the time";
        sheet.Add(label, derating.CarriedMw, "MW", "unit_carries_mw", 3);
        sheet.Add("Marginal de-rating factor", derating.Factor, "", "marginal_derating_factor", 4);
    }

    private static void AddCurve(Worksheet sheet, IReadOnlyList<ValuePoint> curve)
    {
        var table = OutputTable.Of(
            "demand_curve",
            curve,
            ("mw", point => point.Mw),
            ("price_per_kw", point => point.PricePerKw)
        );
        sheet.AddTable("Demand curve", table);
        sheet.AuctionKeys["demand_curve"] = curve.ToJson(point => new JsonObject
        {
            ["mw"] = point.Mw,
            ["price_per_kw"] = point.PricePerKw,
        });
        var points = curve.Select(point => ((double)point.Mw, (double)point.PricePerKw)).ToArray();
        sheet.Charts.Add(
            new LineChart("The value of one more MW", "De-rated MW", "€ per kW a year", ("Value", points))
        );
    }

    private static void AddScheduledOutages(Worksheet sheet, IReadOnlyList<ScheduledOutage> outages)
    {
        var table = OutputTable.Of(
            "scheduled_outages",
            outages.OrderBy(outage => outage.Start),
            ("unit", outage => outage.Plant.Name),
            ("from", outage => IrishTime.Show(outage.Start)),
            ("weeks", outage => outage.Plant.Weeks)
        );
        sheet.AddTable("Scheduled outages", table);
    }
}
