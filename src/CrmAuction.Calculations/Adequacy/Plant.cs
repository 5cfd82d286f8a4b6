using CrmAuction.Calculations.Working;
using CrmAuction.Core.Input;
using CrmAuction.Core.Quantities;
using CrmAuction.Files;
using CrmAuction.Files.Numbers;
using CrmAuction.Files.Tables;

namespace CrmAuction.Calculations.Adequacy;

/// <summary>A unit that is either wholly available or wholly out.</summary>
/// <param name="Weeks">Of scheduled outage, taken in one run.</param>
internal sealed record Plant(string Name, Capacity Size, decimal OutageRate, int Weeks = 0)
{
    private static readonly Column Unit = new("unit") { Required = true };
    private static readonly Column Mw = new("mw") { Required = true, Numeric = true };
    private static readonly Column Rate = new("forced_outage_rate") { Required = true, Numeric = true };
    private static readonly Column Scheduled = new("scheduled_outage_weeks")
    {
        Numeric = true,
        Misnomers = ["weeks", "maintenance"],
    };
    private static readonly Column DeratedMw = new("derated_mw") { Numeric = true };
    private static readonly Column Class = new("technology");

    public Place Place { get; init; } = new("the fleet");

    public string Technology { get; init; } = "";

    /// <summary>What the auction would count. Unless stated, the size less the outage rate, as SEM-17-022 de-rates its reference plant.</summary>
    public Capacity Derated { get; init; } = Size.Times(1 - OutageRate);

    public static List<Plant> Read(InputFile? file, Inputs inputs) =>
        inputs
            .Rows(file, new TableSchema("units", 10_000, Unit, Unit, Mw, Rate, Scheduled, DeratedMw, Class))
            .ConvertAll(row =>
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
                    Technology = row[Class]?.Text() ?? "",
                    Derated = row[DeratedMw]?.Size() ?? plant.Derated,
                };
                if (!row.Refused && plant.Derated > plant.Size)
                {
                    row.Abandon($"has a derated_mw of {plant.Derated}, more than its {plant.Size}.");
                }

                return plant;
            });
}
