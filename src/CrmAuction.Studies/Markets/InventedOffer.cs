using CrmAuction.Core.Offers;
using CrmAuction.Core.Quantities;
using CrmAuction.Core.Units;

namespace CrmAuction.Studies.Markets;

/// <summary>Invents a valid offer of a unit's whole size, in equal steps.</summary>
internal static class InventedOffer
{
    public static IEnumerable<OfferStep> For(Unit unit, PriceCaps caps, MarketFamily family, Dice dice)
    {
        var (apc, ecpc) = caps.In(unit.Currency)!.Value;
        var cap = caps.CapOn(unit, Capacity.Zero).Price.CentsPerMegawatt;
        var (least, most) = unit.Uspc is not null
            ? (ecpc.CentsPerMegawatt, cap)
            : (0, unit.Kind == UnitKind.Dsu ? Math.Min(cap, apc.CentsPerMegawatt / 2) : cap);
        var count = Math.Min(
            unit.Size.Kilowatts,
            dice.Between(1, 100) switch
            {
                <= 52 => 1,
                <= 78 => 2,
                <= 90 => 3,
                _ => 4,
            }
        );
        var prices = new SortedSet<long>();
        if (
            count > 0
            && unit is { Uspc: null, Capped.Kilowatts: > 0 }
            && dice.Chance(
                family switch
                {
                    MarketFamily.Tied => 80,
                    MarketFamily.Typical => 42,
                    _ => 0,
                }
            )
        )
        {
            prices.Add(cap);
        }

        for (var i = prices.Count; i < count; i++)
        {
            var price = least == 0 && dice.Chance(8) ? 0 : dice.Between(least, most);
            if (!prices.Any(other => EuroPrice(other) == EuroPrice(price)))
            {
                prices.Add(price);
            }
        }

        var inflexible =
            family != MarketFamily.Typical ? prices.Count
            : dice.Chance(60) ? 1
            : 0;
        var years = unit.Existing == Capacity.Zero ? unit.MaxYears : 1;
        return
        [
            .. prices.Select(
                (price, i) =>
                    new OfferStep(
                        unit.Name,
                        Capacity.FromKilowatts((unit.Size.Kilowatts + i) / prices.Count),
                        Price.FromCentsPerMegawatt(price),
                        i >= inflexible,
                        years
                    )
            ),
        ];

        Price EuroPrice(long cents) => caps.ToEuro(Price.FromCentsPerMegawatt(cents), unit.Currency);
    }
}
