using CrmAuction.Calculations.Adequacy;
using CrmAuction.Calculations.Working;
using CrmAuction.Core.Input;
using CrmAuction.Files;
using CrmAuction.Files.Tables;

namespace CrmAuction.Calculations.Legacy;

/// <summary>Reads the loss-of-load table, or without a file makes the fleet's own.</summary>
internal static class LossOfLoadReader
{
    private const int MostMegawatts = 100_000;
    private static readonly Column Margin = new("margin_mw") { Required = true, Numeric = true };
    private static readonly Column Chance = new("lolp") { Required = true, Numeric = true };
    private static readonly TableSchema Schema = new("margins", MostMegawatts + 1, Margin, Margin, Chance);

    public static LossOfLoadTable Read(InputFile? file, IReadOnlyList<Plant> fleet, Findings findings)
    {
        if (file is not null)
        {
            return ReadTable(file, findings);
        }

        if (fleet.Sum(plant => (long)LossOfLoadTable.WholeMw(plant)) > MostMegawatts)
        {
            var fleetFile = fleet[0].Place with { Line = null };
            throw new InvalidInputException(
                fleetFile,
                $"a fleet of more than {MostMegawatts:N0} MW needs a table of its own, in lolp_table."
            );
        }

        return LossOfLoadTable.Of(fleet);
    }

    private static LossOfLoadTable ReadTable(InputFile file, Findings findings)
    {
        var rows = InputTable
            .UniqueRows(file, Schema, findings)
            .Select(row => new Row(row.Place, row[Margin]?.Whole() ?? 0, row[Chance]?.Ratio() ?? 0))
            .OrderBy(row => row.MarginMw)
            .ToList();
        findings.ThrowIfRefused();

        Row? previous = null;
        foreach (var row in rows)
        {
            var mostChance = previous?.Lolp ?? 1;
            if (row.Lolp < 0 || row.Lolp > mostChance || row.MarginMw == previous?.MarginMw)
            {
                throw new InvalidInputException(
                    row.Place,
                    "each margin needs one lolp from 0 to 1, which does not rise as the margin does."
                );
            }

            previous = row;
        }

        return new LossOfLoadTable([.. rows.Select(row => row.MarginMw)], [.. rows.Select(row => row.Lolp)]);
    }

    private sealed record Row(Place Place, int MarginMw, decimal Lolp);
}
