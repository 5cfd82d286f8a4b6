using CrmAuction.Core.Input;
using CrmAuction.Core.Quantities;
using CrmAuction.Core.Units;
using CrmAuction.Files.Numbers;
using CrmAuction.Files.Tables;

namespace CrmAuction.Studies.Bidding;

/// <summary>One participant's costs: a row for each of its units that can offer.</summary>
internal static class CostsTable
{
    public const string OutageRateColumn = "forced_outage_rate";
    public const string DivisibleColumn = "divisible";

    // Each suggestion reads the whole register, which would be slow for a file full of unknown names.
    private const int MaxSuggestions = 20;

    private static readonly Price LeastLikelyCost = Price.FromPerMegawatt(500);

    private static readonly Column Name = CostColumns.Name;
    private static readonly Column Cost = CostColumns.Cost;
    private static readonly Column OutageRate = new(OutageRateColumn)
    {
        Numeric = true,
        Hints = ["outage", "outages", "efor", "availability"],
        Aliases = [("outage rate", OutageRateColumn)],
    };
    private static readonly Column Divisible = new(DivisibleColumn);

    public static TableSchema Schema { get; } = new("costs", Limits.Units, Name, Name, Cost, OutageRate, Divisible);

    /// <summary>For a table that is made from a form or a request, whose own rows count from 1.</summary>
    public static RawRow HeaderRow { get; } =
        new(0, [.. Schema.Columns.Select(column => new RawCell(column.Names[0]))]);

    public static bool CanOffer(Unit unit) => !unit.OptedOut && unit.Size > Capacity.Zero;

    /// <param name="rows">Null if the table was refused.</param>
    /// <param name="register">The units that the table may name. A fault tells of no others.</param>
    /// <returns>In the register's order, and never empty.</returns>
    /// <exception cref="InvalidInputException">With every fault found.</exception>
    public static List<UnitCost> Read(
        List<TableRow>? rows,
        Place table,
        IReadOnlyList<Unit> register,
        Findings findings
    )
    {
        var rowsByUnit = MatchUnits(rows ?? throw findings.Refusal(), register, findings);
        List<UnitCost> costs = [];
        foreach (var unit in register.Where(rowsByUnit.ContainsKey))
        {
            if (!CanOffer(unit))
            {
                findings.Warn(rowsByUnit[unit].Place, $"ignored, because unit {unit.Name} has nothing to offer.");
            }
            else if (ReadRow(rowsByUnit[unit], unit, findings) is { } cost)
            {
                costs.Add(cost);
            }
        }

        findings.ThrowIfRefused();
        if (costs.Count == 0)
        {
            throw findings.Refusal(table, "there is no row for a unit that can offer.");
        }

        var participant = costs[0].Unit.Participant;
        var own = register.Where(unit => Names.Comparer.Equals(unit.Participant, participant));
        foreach (var missing in own.Where(unit => CanOffer(unit) && !rowsByUnit.ContainsKey(unit)))
        {
            findings.Refuse(
                table,
                $"unit {missing.Name} has no row. The profit of {participant} needs the cost of each of its units."
            );
        }

        findings.ThrowIfRefused();
        return costs;
    }

    private static Dictionary<Unit, TableRow> MatchUnits(
        List<TableRow> rows,
        IReadOnlyList<Unit> register,
        Findings findings
    )
    {
        var unitsByName = register.ToDictionary(unit => unit.Name, Names.Comparer);
        Dictionary<Unit, TableRow> matched = [];
        Unit? first = null;
        foreach (var row in rows)
        {
            if (row[Name]?.Text() is not { } name)
            {
                continue;
            }

            if (!unitsByName.TryGetValue(name, out var unit))
            {
                var hint = findings.FaultCount < MaxSuggestions ? Names.Suggest(name, unitsByName.Keys) : "";
                findings.Refuse(row.Place, $"unit {Names.Quote(name)} is not one that may be studied here.{hint}");
                continue;
            }

            first ??= unit;
            if (!Names.Comparer.Equals(unit.Participant, first.Participant))
            {
                findings.Refuse(
                    row.Place,
                    $"unit {unit.Name} belongs to {unit.Participant}, but {first.Name} to {first.Participant}. "
                        + "Give the costs of one participant."
                );
            }
            else if (!matched.TryAdd(unit, row))
            {
                findings.Refuse(
                    row.Place,
                    $"unit {unit.Name} is listed twice, also at {matched[unit].Place.Position}."
                );
            }
        }

        return matched;
    }

    private static UnitCost? ReadRow(TableRow row, Unit unit, Findings findings)
    {
        var cost = row[Cost] is { } field ? ReadCost(field, unit, findings) : null;
        var outageRate = row[OutageRate]?.Ratio(0, 1) ?? UnitCost.UsualOutageRate;
        var divisible = row[Divisible]?.YesNo() ?? false;
        return cost is null ? null : new UnitCost(unit, cost.Value, outageRate, divisible);
    }

    private static Price? ReadCost(Field field, Unit unit, Findings findings)
    {
        if (field.Price(unit.Currency) is not { } cost)
        {
            return null;
        }

        if (Limits.Breach(cost, unit.Currency) is { } breach)
        {
            var hint =
                cost < Price.Zero
                    ? "Give 0 for a unit that would stay open without an award."
                    : "Is it a cost per MW, or for the whole unit?";
            field.Refuse($"{breach} {hint}");
            return null;
        }

        if (field.Name == CostColumns.PerMegawatt && cost > Price.Zero && cost < LeastLikelyCost)
        {
            findings.Warn(
                field.Place,
                $"the cost of unit {unit.Name} is only {cost.InBothUnits(unit.Currency)}. Is it a cost per kW?"
            );
        }

        return cost;
    }
}
