using CrmAuction.Core.Input;
using CrmAuction.Core.Offers;
using CrmAuction.Core.Quantities;
using CrmAuction.Core.Units;
using CrmAuction.Core.Zones;

namespace CrmAuction.Studies.Markets;

internal enum MarketFamily
{
    /// <summary>About a third of the steps are inflexible, and some sit at the cap.</summary>
    Typical,

    /// <summary>Every step is inflexible.</summary>
    Lumpy,

    /// <summary>Every step is inflexible, and most generators offer their last at the cap.</summary>
    Tied,
}

/// <summary>Seeded markets in the shape of the island's: 106 units for each unit of scale, in three zones.</summary>
internal static class InventedMarket
{
    private const string Ireland = "Ireland";
    private const string Dublin = "Dublin";
    private const string North = "Northern Ireland";

    // Past the limit of 1,000,000 MW in all, units are made smaller instead of the market larger.
    private const int LargestFullScale = 100;

    private static readonly Price NetCone = Price.FromPerMegawatt(82_120);
    private static readonly ExchangeRate Rate = ExchangeRate.FromGbpPerEur(0.9116m);
    private static readonly PriceCaps Caps = new(NetCone.Times(1.5m), NetCone.Times(0.5m), Rate);

    private static readonly (int Count, long LeastMw, long MostMw, UnitKind Kind, string Technology)[] Fleet =
    [
        (12, 300, 420, UnitKind.Generator, "CCGT"),
        (10, 100, 260, UnitKind.Generator, "Steam"),
        (24, 30, 100, UnitKind.Generator, "OCGT"),
        (20, 3, 35, UnitKind.Generator, "Hydro"),
        (36, 3, 30, UnitKind.Dsu, "DSU"),
        (4, 20, 200, UnitKind.Generator, "New"),
    ];

    public static int LargestScale { get; } = Limits.Units / Fleet.Sum(group => group.Count);

    public static AuctionInput Generate(MarketFamily family, int scale, long seed, AuctionFormat format = AuctionFormat.Additive)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(scale, 1);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(scale, LargestScale);
        var dice = Dice.For(seed, (long)family, scale);
        List<Unit> units = [];
        foreach (var group in Fleet)
        {
            for (var i = 0; i < group.Count * scale; i++)
            {
                var size = dice.Between(group.LeastMw * 1000, group.MostMw * 1000) * Math.Min(scale, LargestFullScale) / scale;
                units.Add(InventUnit($"U{units.Count + 1:00000}", group.Kind, group.Technology, Capacity.FromKilowatts(size), dice));
            }
        }

        List<OfferStep> offers = [.. units.SelectMany(unit => InventedOffer.For(unit, Caps, family, dice))];
        var parameters = new AuctionParameters
        {
            Name = $"Invented {family.Word()} market, scale {scale}, seed {seed}",
            Requirement = Share(66, 78, Ireland, Dublin, North),
            NetCone = NetCone,
            Rate = Rate,
            Format = format,
            LotSeed = $"{seed}",
            Zones = [new(Ireland, Share(66, 78, Ireland, Dublin)), new(Dublin, Share(70, 90, Dublin), Ireland), new ZoneMinimum(North, Share(70, 90, North))],
        };
        return new AuctionInput(parameters, units, offers);

        Capacity Share(int leastPercent, int mostPercent, params string[] zones) => Capacity.FromMegawatts(
            units.Where(unit => zones.Contains(unit.Zone)).Total(unit => unit.Size).Kilowatts * dice.Between(leastPercent * 10, mostPercent * 10) / 1_000_000);
    }

    private static Unit InventUnit(string name, UnitKind kind, string technology, Capacity size, Dice dice)
    {
        var zone = dice.Between(1, 100) switch { <= 55 => Ireland, <= 75 => Dublin, _ => North };
        var (currency, isNew) = (zone == North ? Currency.Gbp : Currency.Eur, technology == "New");
        var (apc, ecpc) = Caps.In(currency)!.Value;
        return new Unit
        {
            Name = name,
            Participant = $"P{Math.Min(dice.Between(1, 20), dice.Between(1, 20)):00}",
            Zone = zone,
            Currency = currency,
            Kind = kind,
            Technology = technology,
            Existing = isNew ? Capacity.Zero : size,
            New = isNew ? size : Capacity.Zero,
            MaxYears = isNew ? Limits.Years : 1,
            MultiYearExempt = isNew && dice.Chance(25),
            Clean = dice.Chance(15),
            Uspc = kind == UnitKind.Generator && !isNew && dice.Chance(20)
                ? Price.FromPerMegawatt(dice.Between((long)ecpc.PerMegawatt + 1, (long)apc.PerMegawatt * 3 / 4))
                : null,
        };
    }
}
