using CrmAuction.Calculations.Adequacy;
using CrmAuction.Calculations.Working;
using CrmAuction.Core.Input;
using CrmAuction.Core.Quantities;
using CrmAuction.Files;
using CrmAuction.Files.Tables;

namespace CrmAuction.Calculations.Legacy;

/// <summary>The chance of losing load at each whole MW of margin. It weights payments, so it is in decimals throughout.</summary>
internal sealed class LossOfLoadTable(int[] margins, decimal[] chances)
{
    private const int MostMegawatts = 100_000;
    private static readonly Column Margin = new("margin_mw") { Required = true, Numeric = true };
    private static readonly Column Chance = new("lolp") { Required = true, Numeric = true };

    public static LossOfLoadTable Read(InputFile file, Inputs inputs)
    {
        var rows = inputs
            .Rows(file, new TableSchema("margins", MostMegawatts + 1, Margin, Margin, Chance))
            .Select(row => (row.Place, Margin: row[Margin]?.Whole() ?? 0, Chance: row[Chance]?.Ratio() ?? 0))
            .OrderBy(row => row.Margin)
            .ToList();
        inputs.Findings.ThrowIfRefused();
        var wrong = rows.Where(
                (row, at) =>
                    row.Chance < 0
                    || (
                        at == 0 ? row.Chance > 1 : row.Chance > rows[at - 1].Chance || row.Margin == rows[at - 1].Margin
                    )
            )
            .Select(row => row.Place)
            .FirstOrDefault();
        return wrong is null
            ? new LossOfLoadTable([.. rows.Select(row => row.Margin)], [.. rows.Select(row => row.Chance)])
            : throw new InvalidInputException(
                wrong,
                "each margin needs one lolp from 0 to 1, which does not rise as the margin does."
            );
    }

    /// <summary>The chance that forced outages exceed each margin, with sizes rounded to whole MW.</summary>
    public static LossOfLoadTable Of(List<Plant> fleet)
    {
        var sizes = fleet.ConvertAll(plant => (int)Worksheet.Round(plant.Size.Megawatts, 0));
        if (sizes.Sum(size => (long)size) > MostMegawatts)
        {
            throw new InvalidInputException(
                fleet[0].Place with
                {
                    Line = null,
                },
                $"a fleet of more than {MostMegawatts:N0} MW needs a table of its own, in lolp_table."
            );
        }

        var (exceeded, reach) = (new decimal[sizes.Sum() + 1], 0);
        foreach (var (plant, size) in fleet.Zip(sizes))
        {
            for (var margin = reach += size; margin >= 0; margin--)
            {
                exceeded[margin] =
                    ((1 - plant.OutageRate) * exceeded[margin])
                    + (plant.OutageRate * (margin < size ? 1 : exceeded[margin - size]));
            }
        }

        return new LossOfLoadTable([.. Enumerable.Range(0, exceeded.Length)], exceeded);
    }

    /// <summary>The weight at any margin: the value of the last row at or under it, raised to the factor, and 1 before the first row.</summary>
    public Func<decimal, decimal> Flattened(decimal factor)
    {
        var raised = new decimal?[chances.Length];
        return margin =>
            Array.BinarySearch(margins, (int)Math.Floor(margin)) is var found
            && (found >= 0 ? found : ~found - 1) is >= 0 and var row
                ? raised[row] ??= Powers.Raise(chances[row], factor)
                : 1;
    }
}
