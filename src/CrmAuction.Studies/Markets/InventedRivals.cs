using CrmAuction.Core.Input;
using CrmAuction.Core.Offers;
using CrmAuction.Core.Quantities;
using CrmAuction.Core.Units;

namespace CrmAuction.Studies.Markets;

/// <summary>Rivals for practice. They are made from sizes and zones alone, so they can reveal nothing else.</summary>
internal static class InventedRivals
{
    private const int PercentWithUspc = 20;

    /// <param name="taken">Names that the rivals must not have.</param>
    public static (List<Unit> Units, List<OfferStep> Offers) For(
        IEnumerable<(Capacity Size, string? Zone)> shapes,
        PriceCaps caps,
        IEnumerable<string> taken,
        long seed
    )
    {
        var dice = Dice.For(seed);
        var inUse = taken.ToHashSet(Names.Comparer);
        var names = Enumerable
            .Range(1, int.MaxValue - 1)
            .Select(number => $"Invented rival {number}")
            .Where(name => !inUse.Contains(name));
        var sorted = shapes.OrderBy(shape => shape.Zone, StringComparer.Ordinal).ThenByDescending(shape => shape.Size);

        List<Unit> units = [];
        foreach (var (shape, name) in sorted.Zip(names))
        {
            var unit = new Unit
            {
                Name = name,
                Participant = "Invented rivals",
                Zone = shape.Zone,
                Existing = shape.Size,
                Uspc = DrawUspc(caps, dice),
            };
            units.Add(unit);
        }

        var offers = units.SelectMany(unit => InventedOffer.For(unit, caps, MarketFamily.Typical, dice)).ToList();
        return (units, offers);
    }

    private static Price? DrawUspc(PriceCaps caps, Dice dice)
    {
        if (!dice.Chance(PercentWithUspc))
        {
            return null;
        }

        var ecpc = caps.Ecpc.CentsPerMegawatt;
        var halfwayToApc = (ecpc + caps.Apc.CentsPerMegawatt) / 2;
        return Price.FromCentsPerMegawatt(dice.Between(ecpc, halfwayToApc));
    }
}
