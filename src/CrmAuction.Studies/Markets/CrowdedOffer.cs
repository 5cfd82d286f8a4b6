using CrmAuction.Core.Offers;
using CrmAuction.Core.Quantities;
using CrmAuction.Core.Units;

namespace CrmAuction.Studies.Markets;

/// <summary>Invents the one step of a unit that herds with its rivals, at zero or near its cap.</summary>
internal static class CrowdedOffer
{
    private const int PercentAtZero = 30;
    private const int PercentFlexible = 15;
    private const long CentsInEuro = 100;
    private const long RoundCents = 5_000 * CentsInEuro;

    public static OfferStep For(Unit unit, PriceCaps caps, MarketFamily family, Dice dice)
    {
        var cents = dice.Chance(PercentAtZero) ? 0 : NearCap(HerdCap(unit, caps), family, dice);
        var flexible = dice.Chance(PercentFlexible);
        return new OfferStep(unit.Name, unit.Size, Price.FromCentsPerMegawatt(cents), flexible, unit.MaxYears);
    }

    // A DSU has no cap of its own, but herds at the ECPC with the generators.
    private static long HerdCap(Unit unit, PriceCaps caps)
    {
        var (apc, ecpc) = caps.In(unit.Currency)!.Value;
        var cap = unit.Existing == Capacity.Zero ? apc : unit.Uspc ?? ecpc;
        return cap.CentsPerMegawatt;
    }

    private static long NearCap(long cap, MarketFamily family, Dice dice) =>
        family switch
        {
            MarketFamily.AtCap => cap,
            MarketFamily.Round => ((cap / RoundCents) - dice.Between(0, 2)) * RoundCents,
            _ => cap - Undercut(dice),
        };

    private static long Undercut(Dice dice) =>
        dice.Between(1, 6) switch
        {
            <= 2 => 0,
            3 => 1,
            4 => CentsInEuro,
            5 => 10 * CentsInEuro,
            _ => dice.Between(1, 150) * CentsInEuro,
        };
}
