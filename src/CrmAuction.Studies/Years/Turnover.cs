using CrmAuction.Core;
using CrmAuction.Core.Awards;
using CrmAuction.Core.Input;
using CrmAuction.Core.Quantities;
using CrmAuction.Core.Units;
using CrmAuction.Studies.Carrying;

namespace CrmAuction.Studies.Years;

/// <summary>Which plant leaves and which may enter, along one path. It is told of each year's result in turn.</summary>
internal sealed class Turnover(YearsModel model, Entrants entrants)
{
    private readonly Dictionary<string, int> yearsLost = new(Names.Comparer);
    private readonly HashSet<string> closed = new(Names.Comparer);
    private readonly HashSet<string> unbuilt = new(Names.Comparer);

    /// <summary>Closes each unit that withdrew in the draw, or that has now lost too often.</summary>
    /// <param name="year">As it was before the draw.</param>
    /// <returns>The existing capacity that closes.</returns>
    public Capacity Close(AuctionYear year, ClearingResult result)
    {
        var holders = year.Running.Awards.Select(award => award.Part.Name).ToHashSet(Names.Comparer);
        var closing = Capacity.Zero;
        foreach (var (unit, outcome) in year.Auction.Units.Zip(result.Units))
        {
            if (outcome.Cleared > Capacity.Zero)
            {
                unbuilt.Remove(unit.Name);
            }

            if (unit.OptedOut || unbuilt.Contains(unit.Name))
            {
                continue;
            }

            var lost =
                outcome.Offered > Capacity.Zero && outcome.Cleared == Capacity.Zero && !holders.Contains(unit.Name);
            yearsLost[unit.Name] = lost ? yearsLost.GetValueOrDefault(unit.Name) + 1 : 0;
            var givesUp = model.ExitAfter > 0 && yearsLost[unit.Name] >= model.ExitAfter;
            if (outcome.Unit.OptedOut || givesUp)
            {
                closed.Add(unit.Name);
                closing += unit.Existing;
            }
        }

        return closing;
    }

    /// <summary>
    /// The carried year with what closed opted out, and with new projects in place of those that lost.
    /// </summary>
    public AuctionYear Renew(AuctionYear carried, int year)
    {
        var auction = carried.Auction;
        var units = auction.Units.Where(unit => !unbuilt.Contains(unit.Name)).Select(ClosedIfSo).ToList();
        var offers = auction
            .Input.Offers.Where(step => !unbuilt.Contains(step.Unit) && !closed.Contains(step.Unit))
            .ToList();

        unbuilt.Clear();
        foreach (var (project, offer) in entrants.Of(year, auction.Zones, auction.Caps.Apc))
        {
            units.Add(project);
            offers.Add(offer);
            unbuilt.Add(project.Name);
        }

        return carried with
        {
            Auction = Auction.Create(new AuctionInput(auction.Parameters, units, offers)),
        };
    }

    private Unit ClosedIfSo(Unit unit) => closed.Contains(unit.Name) ? unit with { OptedOut = true } : unit;
}
