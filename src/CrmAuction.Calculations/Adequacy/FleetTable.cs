using CrmAuction.Calculations.Working;
using CrmAuction.Core.Input;
using CrmAuction.Files;
using CrmAuction.Files.Numbers;
using CrmAuction.Files.Tables;

namespace CrmAuction.Calculations.Adequacy;

/// <summary>Reads a table of plants.</summary>
internal static class FleetTable
{
    private static readonly Column Unit = new("unit") { Required = true, DefinesNames = true };
    private static readonly Column Mw = new("mw") { Required = true, Numeric = true };
    private static readonly Column Rate = new("forced_outage_rate") { Required = true, Numeric = true };
    private static readonly Column Scheduled = new("scheduled_outage_weeks")
    {
        Numeric = true,
        Misnomers = ["weeks", "maintenance"],
        Hints = ["planned", "scheduled", "wks", "overhaul", "overhauls", "maint", "sod", "outage", "downtime"],
    };
    private static readonly Column DeratedMw = new("derated_mw")
    {
        Numeric = true,
        Hints = ["derated", "derating", "rated"],
    };
    private static readonly Column Technology = new("technology") { DefinesNames = true };
    private static readonly TableSchema Schema = new(
        "units",
        10_000,
        Unit,
        Unit,
        Mw,
        Rate,
        Scheduled,
        DeratedMw,
        Technology
    );

    public static List<Plant> Read(InputFile? file, Findings findings) =>
        InputTable.UniqueRows(file, Schema, findings).ConvertAll(ReadPlant);

    private static Plant ReadPlant(TableRow row)
    {
        var plant = new Plant(
            row[Unit]?.Text() ?? "",
            row[Mw]?.Size() ?? default,
            row[Rate]?.Ratio(0, 1) ?? 0,
            row[Scheduled]?.Whole(0, 52) ?? 0
        );
        plant = plant with
        {
            Place = row.Place,
            Technology = row[Technology]?.Text() ?? "",
            Derated = row[DeratedMw]?.Size() ?? plant.Derated,
        };
        if (!row.Refused && plant.Derated > plant.Size)
        {
            row.Abandon($"has a derated_mw of {plant.Derated}, more than its {plant.Size}.");
        }

        return plant;
    }
}
