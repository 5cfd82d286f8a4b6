using CrmAuction.Core;
using CrmAuction.Core.Input;
using CrmAuction.Core.Quantities;
using CrmAuction.Core.Units;
using CrmAuction.Files;
using CrmAuction.Files.Tables;

namespace CrmAuction.Studies.Power;

/// <summary>Going-forward costs: a row for each unit, for each de-rated kW a year and in the unit's currency.</summary>
internal static class CostsTable
{
    private static readonly Column Name = CostColumns.Name;
    private static readonly Column Cost = CostColumns.Cost;
    private static readonly Column StatedCurrency = new("currency") { Aliases = [("ccy", "currency")] };
    private static readonly TableSchema Schema = new("costs", Limits.Units, Name, Name, Cost, StatedCurrency);

    /// <returns>By the unit's name in the register.</returns>
    /// <exception cref="InvalidInputException">With every fault found.</exception>
    public static Dictionary<string, Price> Read(InputFile file, Auction auction, Findings findings)
    {
        var rows = TableReader.Read(file, Schema, findings) ?? throw findings.Refusal();
        if (rows.Count == 0)
        {
            findings.Refuse(file.Place, "the table has no rows. Give a row for each unit whose cost is known.");
        }

        var register = auction.Units.ToDictionary(unit => unit.Name, Names.Comparer);
        Dictionary<string, Place> firstRows = [];
        Dictionary<string, Price> costs = [];
        foreach (var row in rows)
        {
            var unit = UnitOf(row, register, findings);
            var cost = CostOf(row, unit?.Currency);
            if (unit is null)
            {
                continue;
            }

            if (!firstRows.TryAdd(unit.Name, row.Place))
            {
                var first = firstRows[unit.Name];
                findings.Refuse(row.Place, $"unit {Names.Quote(unit.Name)} already has a cost, on line {first.Line}.");
            }
            else if (cost is { } known)
            {
                costs[unit.Name] = known;
            }
        }

        findings.ThrowIfRefused();
        return costs;
    }

    private static Unit? UnitOf(TableRow row, Dictionary<string, Unit> register, Findings findings)
    {
        if (row[Name]?.Text() is not { } name)
        {
            return null;
        }

        if (!register.TryGetValue(name, out var unit))
        {
            var suggestion = Names.Suggest(name, register.Keys);
            findings.Refuse(row.Place, $"unit {Names.Quote(name)} is not in the register.{suggestion}");
        }

        return unit;
    }

    private static Price? CostOf(TableRow row, Currency? currency)
    {
        var stated = row[StatedCurrency];
        if (stated?.Currency() is { } named && currency is { } own && named != own)
        {
            stated.Refuse($"is {named.Code()}, but the unit's cost must be in {own.Code()}, as its offer is.");
        }

        var cell = row[Cost];
        if (cell?.Price(currency) is not { } cost)
        {
            return null;
        }

        if (Limits.Breach(cost, currency ?? Currency.Eur) is { } breach)
        {
            cell.Refuse(breach);
        }

        return cost;
    }
}
