using CrmAuction.Core.Offers;
using CrmAuction.Core.Quantities;
using CrmAuction.Core.Units;

namespace CrmAuction.Studies.Markets;

/// <summary>Invents a valid offer of a unit's whole size, in equal steps.</summary>
/// <remarks>A seed means the same market only while the dice are thrown in the same order.</remarks>
internal static class InventedOffer
{
    private const int PercentAtZero = 8;
    private const int PercentWithInflexibleFirstStep = 60;

    public static IEnumerable<OfferStep> For(Unit unit, PriceCaps caps, MarketFamily family, Dice dice)
    {
        var stepCount = Math.Min(unit.Size.Kilowatts, DrawStepCount(dice));
        var prices = DrawPrices(unit, stepCount, caps, family, dice);
        var inflexibleCount = DrawInflexibleCount(prices.Count, family, dice);
        var years = unit.Existing == Capacity.Zero ? unit.MaxYears : 1;

        List<OfferStep> steps = [];
        foreach (var (i, cents) in prices.Index())
        {
            var quantity = Capacity.FromKilowatts((unit.Size.Kilowatts + i) / prices.Count);
            var flexible = i >= inflexibleCount;
            steps.Add(new OfferStep(unit.Name, quantity, Price.FromCentsPerMegawatt(cents), flexible, years));
        }

        return steps;
    }

    private static int DrawStepCount(Dice dice) =>
        dice.Between(1, 100) switch
        {
            <= 52 => 1,
            <= 78 => 2,
            <= 90 => 3,
            _ => 4,
        };

    /// <returns>In cents or pence. A price that equals an earlier one in euro is dropped, and its step too.</returns>
    private static SortedSet<long> DrawPrices(Unit unit, long stepCount, PriceCaps caps, MarketFamily family, Dice dice)
    {
        var cap = caps.CapOn(unit, Capacity.Zero).Price.CentsPerMegawatt;
        var (least, most) = PriceRange(unit, caps, cap);
        var prices = new SortedSet<long>();
        var isHeldToEcpc = unit is { Uspc: null, Capped.Kilowatts: > 0 };
        if (stepCount > 0 && isHeldToEcpc && dice.Chance(PercentAtCap(family)))
        {
            prices.Add(cap);
        }

        for (var i = prices.Count; i < stepCount; i++)
        {
            var atZero = least == 0 && dice.Chance(PercentAtZero);
            var price = atZero ? 0 : dice.Between(least, most);
            if (!prices.Any(other => EuroPrice(other) == EuroPrice(price)))
            {
                prices.Add(price);
            }
        }

        return prices;

        Price EuroPrice(long cents) => caps.ToEuro(Price.FromCentsPerMegawatt(cents), unit.Currency);
    }

    private static (long Least, long Most) PriceRange(Unit unit, PriceCaps caps, long cap)
    {
        var (apc, ecpc) = caps.In(unit.Currency)!.Value;
        if (unit.Uspc is not null)
        {
            return (ecpc.CentsPerMegawatt, cap);
        }

        var most = unit.Kind == UnitKind.Dsu ? Math.Min(cap, apc.CentsPerMegawatt / 2) : cap;
        return (0, most);
    }

    private static int PercentAtCap(MarketFamily family) =>
        family switch
        {
            MarketFamily.Tied => 80,
            MarketFamily.Typical => 42,
            _ => 0,
        };

    private static int DrawInflexibleCount(int stepCount, MarketFamily family, Dice dice)
    {
        if (family != MarketFamily.Typical)
        {
            return stepCount;
        }

        return dice.Chance(PercentWithInflexibleFirstStep) ? 1 : 0;
    }
}
