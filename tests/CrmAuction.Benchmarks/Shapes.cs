using CrmAuction.Core;
using CrmAuction.Core.Input;
using CrmAuction.Core.Offers;
using CrmAuction.Core.Quantities;
using CrmAuction.Studies;
using CrmAuction.Studies.Markets;

namespace CrmAuction.Benchmarks;

/// <summary>Crowded markets bent into shapes that are meant to stall an engine.</summary>
internal static class Shapes
{
    private const long Megawatt = 1_000;

    private static readonly (string Name, Func<AuctionInput, Dice, AuctionInput> Bend)[] Bends =
    [
        ("several steps a unit", SeveralSteps),
        ("vertical curve", (market, _) => VerticalCurve(market)),
        ("identical sizes", (market, _) => IdenticalSizes(market, () => 0)),
        ("nearly identical sizes", (market, dice) => IdenticalSizes(market, () => dice.Between(0, 40))),
        ("whole MW, a few odd", WholeMegawatts),
        ("no flexible step", (market, _) => Inflexible(market)),
        ("nothing at zero", (market, _) => NothingAtZero(market)),
        ("units 30 times as large", (market, dice) => Enlarged(market, 30, dice)),
    ];

    /// <summary>Each shape on each crowded family, for each seed.</summary>
    public static IEnumerable<Market> All(IEnumerable<int> seeds)
    {
        foreach (var (name, bend) in Bends)
        {
            foreach (var market in Shaped(name, scale: 1, bend, seeds))
            {
                yield return market;
            }
        }

        var others = Shaped("three times the size", scale: 3, (market, _) => market, seeds)
            .Concat(
                Shaped("three times the size, no flexible step", scale: 3, (market, _) => Inflexible(market), seeds)
            )
            .Concat(Shaped("several shapes at once", scale: 1, SeveralAtOnce, seeds));
        foreach (var market in others)
        {
            yield return market;
        }
    }

    private static IEnumerable<Market> Shaped(
        string name,
        int scale,
        Func<AuctionInput, Dice, AuctionInput> bend,
        IEnumerable<int> seeds
    ) =>
        from family in Market.CrowdedFamilies
        from seed in seeds
        let bent = bend(InventedMarket.Generate(family, scale, seed), Dice.For(seed, (long)family))
        select new Market(name, $"{family.Word()} {seed}", Auction.Create(bent));

    // Sizes and prices are changed before steps are split, as those bends expect one step for each unit.
    private static AuctionInput SeveralAtOnce(AuctionInput market, Dice dice) =>
        Enumerable.Reverse(Bends).Aggregate(market, (bent, shape) => dice.Chance(35) ? shape.Bend(bent, dice) : bent);

    // Up to three steps: one at zero, one a euro under the unit's price, and one at that price.
    private static AuctionInput SeveralSteps(AuctionInput market, Dice dice)
    {
        List<OfferStep> offers = [];
        foreach (var offer in market.Offers)
        {
            var left = offer.Quantity;
            foreach (var price in new[] { Price.Zero, offer.Price.PlusCents(-100) })
            {
                if (offer.Price > Price.Zero && dice.Chance(50))
                {
                    var part = Capacity.FromKilowatts(left.Kilowatts * dice.Between(20, 60) / 100);
                    offers.Add(offer with { Quantity = part, Price = price, Flexible = false });
                    left -= part;
                }
            }

            offers.Add(offer with { Quantity = left });
        }

        return market with
        {
            Offers = offers,
        };
    }

    private static AuctionInput VerticalCurve(AuctionInput market)
    {
        var given = market.Parameters;
        var vertical = given with { ZeroCrossingMultiple = 1, Requirement = given.Requirement.Times(1.07m) };
        return market with { Parameters = vertical };
    }

    private static AuctionInput IdenticalSizes(AuctionInput market, Func<long> extraKilowatts)
    {
        var usual = market
            .Units.GroupBy(unit => unit.Technology!)
            .ToDictionary(like => like.Key, like => like.Total(unit => unit.Size).Kilowatts / like.Count());
        return Resized(market, index => usual[market.Units[index].Technology!] + extraKilowatts());
    }

    private static AuctionInput WholeMegawatts(AuctionInput market, Dice dice) => Resized(market, index =>
        {
            var size = market.Units[index].Size.Kilowatts;
            return dice.Chance(8) ? size : size / Megawatt * Megawatt;
        });

    private static AuctionInput Inflexible(AuctionInput market) =>
        market with
        {
            Offers = [.. market.Offers.Select(offer => offer with { Flexible = false })],
        };

    // Each offer at zero moves to the commonest price in its currency.
    private static AuctionInput NothingAtZero(AuctionInput market)
    {
        var herdPrice = market
            .Offers.Zip(market.Units)
            .Where(pair => pair.First.Price > Price.Zero && pair.Second is { Uspc: null, New.Kilowatts: 0 })
            .GroupBy(pair => pair.Second.Currency, pair => pair.First.Price)
            .ToDictionary(
                prices => prices.Key,
                prices => prices.CountBy(price => price).MaxBy(count => count.Value).Key
            );
        var offers = market.Offers.Zip(market.Units, (offer, unit) =>
            offer.Price == Price.Zero ? offer with { Price = herdPrice[unit.Currency] } : offer
        );
        return market with { Offers = [.. offers] };
    }

    private static AuctionInput Enlarged(AuctionInput market, int times, Dice dice)
    {
        var given = market.Parameters;
        var parameters = given with
        {
            Requirement = given.Requirement.Times(times),
            Zones = [.. given.Zones.Select(zone => zone with { Minimum = zone.Minimum.Times(times) })],
        };
        var resized = Resized(market, index =>
            (market.Units[index].Size.Kilowatts * times) + dice.Between(0, times - 1)
        );
        return resized with { Parameters = parameters };
    }

    private static AuctionInput Resized(AuctionInput market, Func<int, long> kilowattsOfUnit)
    {
        Capacity[] sizes = [.. market.Units.Select((_, index) => Capacity.FromKilowatts(kilowattsOfUnit(index)))];
        var units = market.Units.Zip(sizes, (unit, size) =>
            unit.Existing > Capacity.Zero ? unit with { Existing = size } : unit with { New = size }
        );
        var offers = market.Offers.Zip(sizes, (offer, size) => offer with { Quantity = size });
        return market with { Units = [.. units], Offers = [.. offers] };
    }
}
