using CrmAuction.Core.Input;
using CrmAuction.Core.Offers;
using CrmAuction.Core.Quantities;
using CrmAuction.Core.Units;
using CrmAuction.Core.Zones;

namespace CrmAuction.Studies.Markets;

/// <summary>Seeded markets in the shape of the island's: 106 units for each unit of scale, in three zones.</summary>
/// <remarks>A seed means the same market only while the dice are thrown in the same order.</remarks>
internal static class InventedMarket
{
    private const string Ireland = "Ireland";
    private const string Dublin = "Dublin";
    private const string North = "Northern Ireland";
    private const string NewTechnology = "New";
    private const int DistrictsInEach = 4;
    private const int DistrictPerMille = 700;
    private const int Participants = 20;
    private const int PercentExempt = 25;
    private const int PercentClean = 15;

    // Past the limit of 1,000,000 MW in all, units are made smaller instead of the market larger.
    private const int LargestFullScale = 100;
    private const int LargestFullNewBuildScale = 70;

    private static readonly Price NetCone = Price.FromPerMegawatt(82_120);
    private static readonly ExchangeRate Rate = ExchangeRate.FromGbpPerEur(0.9116m);
    private static readonly PriceCaps Caps = new(NetCone.Times(1.5m), NetCone.Times(0.5m), Rate);

    private static readonly UnitGroup[] Fleet =
    [
        new(12, 300, 420, UnitKind.Generator, "CCGT"),
        new(10, 100, 260, UnitKind.Generator, "Steam"),
        new(24, 30, 100, UnitKind.Generator, "OCGT"),
        new(20, 3, 35, UnitKind.Generator, "Hydro"),
        new(36, 3, 30, UnitKind.Dsu, "DSU"),
        new(4, 20, 200, UnitKind.Generator, NewTechnology),
    ];

    private static readonly UnitGroup NewBuild = new(40, 20, 200, UnitKind.Generator, NewTechnology);

    /// <summary>The largest scale at which the family keeps within the limit on units.</summary>
    public static int LargestScale(MarketFamily family) => Limits.Units / FleetOf(family).Sum(group => group.Count);

    /// <param name="format">By default, the family's usual one.</param>
    public static AuctionInput Generate(MarketFamily family, int scale, long seed, AuctionFormat? format = null)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(scale, 1);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(scale, LargestScale(family));
        var dice = Dice.For(seed, (long)family, scale);
        var units = InventUnits(family, scale, dice);
        List<OfferStep> offers = family.IsCrowded()
            ? units.ConvertAll(unit => CrowdedOffer.For(unit, Caps, family, dice))
            : [.. units.SelectMany(unit => InventedOffer.For(unit, Caps, family, dice))];
        var requirement =
            family == MarketFamily.NewBuild ? ShortageRequirement(units, dice) : DrawShare(units, 66, 78, dice);
        var zones = MainZones(units, dice);
        if (family == MarketFamily.ManyZones)
        {
            units = units.ConvertAll(unit => IntoDistrict(unit, dice));
            zones.AddRange(Districts(units));
        }

        var parameters = new AuctionParameters
        {
            Name = $"Invented {family.Word()} market, scale {scale}, seed {seed}",
            Requirement = requirement,
            NetCone = NetCone,
            Rate = Rate,
            Format = format ?? family.UsualFormat(),
            LotSeed = $"{seed}",
            Zones = zones,
        };
        return new AuctionInput(parameters, units, offers);
    }

    private static UnitGroup[] FleetOf(MarketFamily family) =>
        family == MarketFamily.NewBuild ? [.. Fleet, NewBuild] : Fleet;

    private static List<Unit> InventUnits(MarketFamily family, int scale, Dice dice)
    {
        var largestFullScale = family == MarketFamily.NewBuild ? LargestFullNewBuildScale : LargestFullScale;
        var uspcPercent = family.IsCrowded() ? 7 : 20;
        List<Unit> units = [];
        foreach (var group in FleetOf(family))
        {
            for (var i = 0; i < group.Count * scale; i++)
            {
                var fullSize = dice.Between(group.LeastMw * 1000, group.MostMw * 1000);
                var size = Capacity.FromKilowatts(fullSize * Math.Min(scale, largestFullScale) / scale);
                units.Add(InventUnit($"U{units.Count + 1:00000}", group, size, uspcPercent, dice));
            }
        }

        return units;
    }

    private static Unit InventUnit(string name, UnitGroup group, Capacity size, int uspcPercent, Dice dice)
    {
        var zone = dice.Between(1, 100) switch
        {
            <= 55 => Ireland,
            <= 75 => Dublin,
            _ => North,
        };
        var currency = zone == North ? Currency.Gbp : Currency.Eur;
        var isNew = group.Technology == NewTechnology;

        // The lesser of two throws gives the first participants the most units.
        var participant = Math.Min(dice.Between(1, Participants), dice.Between(1, Participants));
        var exempt = isNew && dice.Chance(PercentExempt);
        var clean = dice.Chance(PercentClean);
        var hasUspc = group.Kind == UnitKind.Generator && !isNew && dice.Chance(uspcPercent);
        Price? uspc = hasUspc ? DrawUspc(currency, dice) : null;
        return new Unit
        {
            Name = name,
            Participant = $"P{participant:00}",
            Zone = zone,
            Currency = currency,
            Kind = group.Kind,
            Technology = group.Technology,
            Existing = isNew ? Capacity.Zero : size,
            New = isNew ? size : Capacity.Zero,
            MaxYears = isNew ? Limits.Years : 1,
            MultiYearExempt = exempt,
            Clean = clean,
            Uspc = uspc,
        };
    }

    private static Price DrawUspc(Currency currency, Dice dice)
    {
        var (apc, ecpc) = Caps.In(currency)!.Value;
        var least = (long)ecpc.PerMegawatt + 1;
        var most = (long)apc.PerMegawatt * 3 / 4;
        return Price.FromPerMegawatt(dice.Between(least, most));
    }

    // All existing capacity, and more of the new than is offered at zero.
    private static Capacity ShortageRequirement(List<Unit> units, Dice dice)
    {
        var existing = Capacity.FromMegawatts(units.Total(unit => unit.Existing).Kilowatts / 1000);
        return existing + DrawShare(units.Where(unit => unit.Existing == Capacity.Zero), 50, 80, dice);
    }

    private static List<ZoneMinimum> MainZones(List<Unit> units, Dice dice) =>
        [
            new(Ireland, DrawShare(units.Where(unit => unit.Zone != North), 66, 78, dice)),
            new(Dublin, DrawShare(units.Where(unit => unit.Zone == Dublin), 70, 90, dice), Ireland),
            new(North, DrawShare(units.Where(unit => unit.Zone == North), 70, 90, dice)),
        ];

    private static Unit IntoDistrict(Unit unit, Dice dice) =>
        unit.Zone == Dublin ? unit : unit with { Zone = $"{unit.Zone} {dice.Between(1, DistrictsInEach)}" };

    private static IEnumerable<ZoneMinimum> Districts(List<Unit> units) =>
        from parent in new[] { Ireland, North }
        from number in Enumerable.Range(1, DistrictsInEach)
        let name = $"{parent} {number}"
        select new ZoneMinimum(name, Share(units.Where(unit => unit.Zone == name), DistrictPerMille), parent);

    private static Capacity DrawShare(IEnumerable<Unit> units, int leastPercent, int mostPercent, Dice dice) =>
        Share(units, dice.Between(leastPercent * 10, mostPercent * 10));

    /// <summary>Rounded down to a whole MW.</summary>
    private static Capacity Share(IEnumerable<Unit> units, long perMille) =>
        Capacity.FromMegawatts(units.Total(unit => unit.Size).Kilowatts * perMille / 1_000_000);

    private sealed record UnitGroup(int Count, long LeastMw, long MostMw, UnitKind Kind, string Technology);
}
