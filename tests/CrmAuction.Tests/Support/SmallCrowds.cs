using CrmAuction.Core.Demand;
using CrmAuction.Core.Input;
using CrmAuction.Core.Offers;
using CrmAuction.Core.Quantities;
using CrmAuction.Core.Units;
using CrmAuction.Core.Zones;
using CrmAuction.Studies;
using FsCheck;
using FsCheck.Fluent;

namespace CrmAuction.Tests.Support;

/// <summary>
/// Crowded auctions in miniature: up to two dozen units of uneven size, at one price or a cent or two from it, in
/// nested zones. Some totals can be reached in many ways and some in none.
/// </summary>
internal static class SmallCrowds
{
    private const long Herd = 4_000;

    private static readonly (string Name, string? Parent)[] Zones =
    [
        ("A", null),
        ("A1", "A"),
        ("A2", "A"),
        ("A21", "A2"),
        ("B", null),
        ("C", null),
    ];

    public static Gen<TinyAuctions.Sample> Any => Gen.Choose(1, int.MaxValue).Select(seed => Of(seed));

    public static TinyAuctions.Sample Of(long seed)
    {
        var dice = Dice.For(seed);
        var largest = Pick(dice, 6, 40, 300, 20_000);
        var grain = Pick(dice, 1, 1, 1, 10);
        var percentFlexible = Pick(dice, 0, 0, 10, 30);
        long[] prices = Pick<long[]>(dice, [Herd], [0, Herd, Herd], [0, Herd - 2, Herd - 1, Herd, Herd, 2 * Herd]);
        List<Unit> units = [];
        List<OfferStep> offers = [];
        for (var count = dice.Between(4, 24); count > 0; count--)
        {
            var name = $"U{count}";
            var flexible = false;
            var size = Capacity.Zero;
            var drawn = Enumerable.Range(0, Pick(dice, 1, 1, 1, 3)).Select(_ => Pick(dice, prices));
            foreach (var price in drawn.Distinct().Order())
            {
                flexible |= dice.Chance(percentFlexible);
                var quantity = Capacity.FromKilowatts(dice.Between(1, largest) * grain);
                offers.Add(new OfferStep(name, quantity, Price.FromCentsPerMegawatt(price), flexible));
                size += quantity;
            }

            var zone = dice.Chance(15) ? null : Pick(dice, Zones).Name;
            units.Add(
                new Unit
                {
                    Name = name,
                    Participant = "P",
                    Zone = zone,
                    New = size,
                }
            );
        }

        var parameters = new AuctionParameters
        {
            Requirement = Share(units, dice),
            NetCone = Price.FromCentsPerMegawatt(2 * Herd),
            ZeroCrossingMultiple = Pick(dice, 1m, 1.15m, 2m),
            Apc = PriceLevel.TimesNetCone(Pick(dice, 1m, 1.5m)),
            Format = dice.Chance(80) ? AuctionFormat.Combinatorial : AuctionFormat.Additive,
            LotSeed = $"{seed}",
            Zones = Array.ConvertAll(Zones, zone => new ZoneMinimum(
                zone.Name,
                Minimum(zone.Name, units, dice),
                zone.Parent
            )),
        };
        return new TinyAuctions.Sample(new AuctionInput(parameters, units, offers));
    }

    private static Capacity Minimum(string zone, List<Unit> units, Dice dice) =>
        dice.Chance(30)
            ? Capacity.Zero
            : Share(units.Where(unit => unit.Zone?.StartsWith(zone, StringComparison.Ordinal) == true), dice);

    private static Capacity Share(IEnumerable<Unit> units, Dice dice) =>
        Capacity.FromKilowatts(units.Total(unit => unit.Size).Kilowatts * dice.Between(200, 900) / 1_000);

    private static T Pick<T>(Dice dice, params T[] values) => values[dice.Between(0, values.Length - 1)];
}
