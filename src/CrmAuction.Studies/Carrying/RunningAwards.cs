using CrmAuction.Core;
using CrmAuction.Core.Input;
using CrmAuction.Core.Quantities;
using CrmAuction.Core.Units;
using CrmAuction.Core.Zones;

namespace CrmAuction.Studies.Carrying;

/// <summary>An award from an earlier auction, whose capacity is out of the register until it ends.</summary>
/// <param name="Part">The awarded part of the unit, as the row with which it will come back.</param>
/// <param name="YearsLeft">At least 1: it counts the year of the auction that it is kept out of.</param>
/// <param name="Price">What it is paid, in the unit's currency.</param>
/// <param name="AnnualCost">In euro, at the rate of the auction that awarded it.</param>
/// <param name="OfferPrice">What it asked, in the unit's currency.</param>
internal sealed record RunningAward(
    Unit Part,
    int YearsLeft,
    Price Price,
    Money AnnualCost,
    Price OfferPrice,
    bool Flexible
)
{
    public Capacity Size => Part.Size;
}

/// <summary>What an auction's parameters are net of, and so all that is needed to undo that.</summary>
/// <param name="CoveredZones">
/// The gross minimum of each zone that holds more than it, as its net one is just zero.
/// </param>
internal sealed record RunningAwards(IReadOnlyList<RunningAward> Awards, IReadOnlyList<ZoneMinimum> CoveredZones)
{
    public static RunningAwards None { get; } = new([], []);

    public Capacity Size => Awards.Total(award => award.Size);

    public Money AnnualCost => Awards.Total(award => award.AnnualCost);

    /// <summary>What runs in each of the auction's zones and the zones inside it, in the order of its zones.</summary>
    public Capacity[] InZonesOf(Auction auction)
    {
        var zones = auction.ZoneTree;
        var own = new Capacity[zones.Count];
        foreach (var award in Awards)
        {
            own[zones.Find(award.Part.Zone) ?? ZoneTree.Market] += award.Size;
        }

        return zones.AddUp(own)[1..];
    }

    /// <summary>The auction's zones, with their minimums as they would be without these awards.</summary>
    public IEnumerable<ZoneMinimum> GrossZonesOf(Auction auction) => auction.Zones.Zip(InZonesOf(auction), Gross);

    /// <summary>Refuses an auction that cannot be net of these awards.</summary>
    public void Check(Auction auction, Place place, Findings findings)
    {
        if (Size > auction.Parameters.AlreadyAwarded)
        {
            findings.Refuse(
                place,
                $"the running awards come to {Size}, but already_awarded_mw, which must include them, "
                    + $"is {auction.Parameters.AlreadyAwarded}."
            );
        }

        var register = auction.Units.ToDictionary(unit => unit.Name, Names.Comparer);
        foreach (var part in Awards.Select(award => award.Part))
        {
            if (auction.ZoneTree.Find(part.Zone) is null)
            {
                var zone = Names.Quote(part.Zone!);
                findings.Refuse(part.Place, $"unit {part.Name} is in zone {zone}, which the auction does not have.");
            }

            if (!register.TryAdd(part.Name, part) && register[part.Name] is var rest && rest.Currency != part.Currency)
            {
                findings.Refuse(
                    part.Place,
                    $"unit {part.Name} is in {part.Currency.Code()} here, "
                        + $"but in {rest.Currency.Code()} at {rest.Place}."
                );
            }
        }
    }

    private ZoneMinimum Gross(ZoneMinimum net, Capacity running)
    {
        var covered = CoveredZones.FirstOrDefault(zone => Names.Comparer.Equals(zone.Name, net.Name));
        var isCovered = covered is not null && net.Minimum == Capacity.Zero;
        return net with { Minimum = isCovered ? covered!.Minimum : net.Minimum + running };
    }
}
