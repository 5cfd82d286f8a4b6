using CrmAuction.Core.Input;
using CrmAuction.Files.Tables;
using CrmAuction.Studies.Bidding;

namespace CrmAuction.Web.Api;

/// <param name="Unit">Whose offer to vary. Your other units keep the offers that you practise with.</param>
/// <param name="Costs">One for each of your units that can offer. They are not stored.</param>
/// <param name="Rivals">Which set of invented rivals.</param>
internal sealed record WhatToOfferRequest(string Unit, UnitCostRequest[] Costs, long Rivals = 1)
{
    /// <summary>So that they go through the same reader as a file. Rows count from 1.</summary>
    public RawTable AsTable()
    {
        var rows = Costs.Select((cost, index) => new RawRow(index + 1, CellsOf(cost)));
        return new RawTable(new Place("costs") { IsSheet = true }, [CostsTable.HeaderRow, .. rows], Separator: ',');
    }

    // JSON may hold a null in any list.
    private static RawCell[] CellsOf(UnitCostRequest? cost) =>
        cost is null
            ? throw Refusal.Invalid("Each of the costs must be an object with a unit and its cost_per_kw.")
            :
            [
                new(cost.Unit.Trim()),
                new($"{cost.CostPerKw}", CellKind.Number),
                new($"{cost.ForcedOutageRate}", CellKind.Number),
                new(cost.Divisible ? "yes" : "no"),
            ];
}

/// <param name="CostPerKw">The going-forward cost for each de-rated kW a year, in the unit's currency.</param>
/// <param name="ForcedOutageRate">From 0 to 1.</param>
/// <param name="Divisible">Whether the part that wins nothing can close and save its cost.</param>
internal sealed record UnitCostRequest(
    string Unit,
    decimal CostPerKw,
    decimal ForcedOutageRate = UnitCost.UsualOutageRate,
    bool Divisible = false
);
