using CrmAuction.Core;
using CrmAuction.Core.Awards;
using CrmAuction.Core.Input;
using CrmAuction.Core.Quantities;
using CrmAuction.Core.Units;

namespace CrmAuction.Studies.Carrying;

/// <summary>One year's auction, and the earlier awards that it is net of.</summary>
internal sealed record AuctionYear(Auction Auction, RunningAwards Running)
{
    /// <summary>The register as it would be if no award were running.</summary>
    public IEnumerable<Unit> WholeUnits =>
        UnitParts.Joined([.. Auction.Units, .. Running.Awards.Select(award => award.Part)]);

    /// <summary>Each whole unit, with what it holds once this auction's awards are added to those that run.</summary>
    public IEnumerable<(Unit Unit, Capacity Held)> Held(ClearingResult result)
    {
        var held = result.Units.ToDictionary(unit => unit.Unit.Name, unit => unit.Cleared, Names.Comparer);
        foreach (var award in Running.Awards)
        {
            held[award.Part.Name] = held.GetValueOrDefault(award.Part.Name) + award.Size;
        }

        return WholeUnits.Select(unit => (unit, held[unit.Name]));
    }
}
