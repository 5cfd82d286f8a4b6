using CrmAuction.Core.Input;
using CrmAuction.Core.Offers;
using CrmAuction.Core.Quantities;
using CrmAuction.Core.Units;

namespace CrmAuction.Studies.Markets;

/// <summary>Rivals for practice. They are made from sizes and zones alone, so they can reveal nothing else.</summary>
internal static class InventedRivals
{
    /// <param name="taken">Names that the rivals must not have.</param>
    public static (List<Unit> Units, List<OfferStep> Offers) For(
        IEnumerable<(Capacity Size, string? Zone)> shapes,
        PriceCaps caps,
        IEnumerable<string> taken,
        long seed
    )
    {
        var (dice, inUse) = (Dice.For(seed), taken.ToHashSet(Names.Comparer));
        var names = Enumerable
            .Range(1, int.MaxValue - 1)
            .Select(number => $"Invented rival {number}")
            .Where(name => !inUse.Contains(name));
        List<Unit> units =
        [
            .. shapes
                .OrderBy(shape => shape.Zone, StringComparer.Ordinal)
                .ThenByDescending(shape => shape.Size)
                .Zip(names, (shape, name) => new Unit
                    {
                        Name = name,
                        Participant = "Invented rivals",
                        Zone = shape.Zone,
                        Existing = shape.Size,
                        Uspc = dice.Chance(20)
                            ? Price.FromCentsPerMegawatt(
                                dice.Between(
                                    caps.Ecpc.CentsPerMegawatt,
                                    (caps.Ecpc.CentsPerMegawatt + caps.Apc.CentsPerMegawatt) / 2
                                )
                            )
                            : null,
                    }),
        ];
        return (units, [.. units.SelectMany(unit => InventedOffer.For(unit, caps, MarketFamily.Typical, dice))]);
    }
}
