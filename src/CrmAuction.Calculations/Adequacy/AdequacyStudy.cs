using System.Text.Json.Nodes;
using CrmAuction.Calculations.Working;
using CrmAuction.Core.Input;
using CrmAuction.Core.Quantities;
using CrmAuction.Files.Json;
using CrmAuction.Files.Numbers;
using CrmAuction.Files.Tables;
using CrmAuction.Files.Times;

namespace CrmAuction.Calculations.Adequacy;

/// <summary>Loss of load, unserved energy, the value of one more MW (SEM-17-022 6.4.23) and marginal de-rating.</summary>
internal static class AdequacyStudy
{
    private const int CurveSegments = 20;

    public static Worksheet Calculate(Inputs inputs)
    {
        var voll = inputs.Optional("voll_per_mwh", 1, Inputs.MostPerMwh);
        var cap = inputs.Figure("apc_per_kw", inputs.File("net_cone"), 0.01m, Limits.Price.PerKilowatt);
        var size = inputs.Field("unit_mw")?.Size();
        var rate = inputs.Optional("unit_outage_rate", 0, 1);
        inputs.Require(
            size is null == rate is null && size != Capacity.Zero,
            "unit_mw",
            "a de-rating factor needs both unit_mw, above zero, and unit_outage_rate."
        );
        var island = new Island(inputs);

        var (sheet, system) = (new Worksheet("Generation adequacy"), island.System());
        island.Describe(sheet);
        var risk = system.With();
        sheet.AddExpected("Loss of load expectation over the trace", risk.Hours, "hours", "lole_hours");
        sheet.AddExpected("Expected unserved energy over the trace", risk.Unserved, "MWh", "eue_mwh");
        if (size is { } mw && rate is { } outages)
        {
            var carried =
                island.System(new Plant("the added unit", mw, outages)).BlockAt(island.Standard)
                - system.BlockAt(island.Standard);
            sheet.Add(
                $"Extra load carried at {island.StandardHours} hours a year by {mw} that is out {outages * 100:0.###}% of the time",
                carried / 1000m,
                "MW",
                "unit_carries_mw",
                3
            );
            sheet.Add("Marginal de-rating factor", (decimal)carried / mw.Kilowatts, "", "marginal_derating_factor", 4);
        }

        if (voll is { } value)
        {
            sheet.Add(
                $"Value of one more MW, at {value:#,0.##} per MWh lost",
                value * (decimal)risk.Hours / island.Years / 1000,
                "€/kW a year",
                "marginal_value_per_kw"
            );
            AddCurve(sheet, island, system, value, cap ?? Limits.Price.PerKilowatt);
        }

        if (system.Outages.Count > 0)
        {
            sheet.AddTable(
                "Scheduled outages",
                OutputTable.Of(
                    "scheduled_outages",
                    system.Outages.OrderBy(each => each.Start),
                    ("unit", each => each.Plant.Name),
                    ("from", each => IrishTime.Show(each.Start)),
                    ("weeks", each => each.Plant.Weeks)
                )
            );
        }

        return sheet;
    }

    // One more firm MW saves a MWh in each hour of lost load.
    private static void AddCurve(Worksheet sheet, Island island, PowerSystem system, decimal voll, decimal cap)
    {
        var perHour = voll / island.Years / 1000;
        var held = sheet.Add(
            "De-rated capacity held, with wind's credit",
            island.DeratedMw + island.WindCredit(system),
            "MW",
            "derated_mw",
            3
        );
        var (scarce, ample) = (system.BlockAt((double)(cap / perHour)), system.BlockAt((double)(0.01m / perHour)));
        List<(decimal Mw, decimal Price)> points =
        [
            .. Enumerable
                .Range(0, CurveSegments + 1)
                .Select(index => scarce + ((ample - scarce) * index / CurveSegments))
                .Distinct()
                .Select(block =>
                    (
                        Mw: Worksheet.Round(held - (block / 1000m), 3),
                        Price: block == ample
                            ? 0
                            : Math.Min(
                                Math.Round(cap, 2, MidpointRounding.ToZero),
                                Worksheet.Round(perHour * (decimal)system.With(block).Hours)
                            )
                    )
                )
                .Where(point => point.Mw >= 0),
        ];
        sheet.AddTable(
            "Demand curve",
            OutputTable.Of("demand_curve", points, ("mw", point => point.Mw), ("price_per_kw", point => point.Price))
        );
        sheet.AuctionKeys["demand_curve"] = points.ToJson(point => new JsonObject
        {
            ["mw"] = point.Mw,
            ["price_per_kw"] = point.Price,
        });
        sheet.Charts.Add(
            new Chart(
                "The value of one more MW",
                "De-rated MW",
                "€ per kW a year",
                ("Value", [.. points.Select(point => ((double)point.Mw, (double)point.Price))])
            )
        );
    }
}
