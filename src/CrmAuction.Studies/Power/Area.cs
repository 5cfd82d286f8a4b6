using CrmAuction.Core;
using CrmAuction.Core.Markets;
using CrmAuction.Core.Quantities;
using CrmAuction.Core.Zones;

namespace CrmAuction.Studies.Power;

/// <summary>How concentrated the offers are, on the island or in a zone.</summary>
/// <param name="Zone">Null for the whole island.</param>
/// <param name="Needed">The net requirement, or the zone's minimum.</param>
/// <param name="Suppliers">The largest first.</param>
internal sealed record Area(
    string? Zone,
    Capacity Needed,
    Capacity Offered,
    decimal Hhi,
    IReadOnlyList<Supplier> Suppliers
)
{
    public const string Island = "Whole island";

    public string Name => Zone ?? Island;

    /// <param name="zone">Its number in the auction's <see cref="ZoneTree"/>.</param>
    public static Area Of(Auction auction, int zone)
    {
        var tree = auction.ZoneTree;
        var isIsland = zone == ZoneTree.Market;
        var holdings = auction
            .Steps.Where(step => isIsland || tree.Outward(step.Zone).Contains(zone))
            .GroupBy(step => step.Unit.Participant)
            .Select(steps => (Participant: steps.Key, Offered: steps.Total(step => step.Quantity)))
            .OrderByDescending(holding => holding.Offered)
            .ToList();
        var needed = isIsland ? auction.NetRequirement : tree[zone].Minimum;
        var offered = holdings.Total(holding => holding.Offered);
        var sizes = holdings.ConvertAll(holding => holding.Offered.Megawatts);

        List<Supplier> suppliers = [];
        foreach (var (i, holding) in holdings.Index())
        {
            var share = 100 * sizes[i] / offered.Megawatts;
            var residualSupply = Concentration.ResidualSupply(offered.Megawatts, sizes[i], needed.Megawatts);
            var threePivotal = Concentration.ThreePivotal(sizes, offered.Megawatts, i, needed.Megawatts);
            suppliers.Add(new Supplier(holding.Participant, holding.Offered, share, residualSupply, threePivotal));
        }

        var name = isIsland ? null : tree[zone].Name;
        return new Area(name, needed, offered, Concentration.Hhi(sizes), suppliers);
    }
}
