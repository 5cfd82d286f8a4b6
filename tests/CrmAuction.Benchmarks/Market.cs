using CrmAuction.Core;
using CrmAuction.Core.Input;
using CrmAuction.Studies.Markets;

namespace CrmAuction.Benchmarks;

/// <summary>An auction to measure, with the row of the table that it counts for.</summary>
internal sealed record Market(string Group, string Name, Auction Auction)
{
    public static MarketFamily[] CrowdedFamilies { get; } =
        Array.FindAll(Enum.GetValues<MarketFamily>(), family => family.IsCrowded());

    /// <summary>
    /// The engines were tuned on crowded markets with lower seeds, so figures are taken from here on.
    /// </summary>
    public const int FirstUntunedSeed = 5_001;

    /// <summary>Each family that is not crowded, in each format.</summary>
    public static IEnumerable<Market> Uncrowded(IEnumerable<int> seeds) =>
        from family in Enum.GetValues<MarketFamily>().Except(CrowdedFamilies)
        from format in Enum.GetValues<AuctionFormat>()
        from seed in seeds
        let auction = Auction.Create(InventedMarket.Generate(family, 1, seed, format))
        select new Market($"{family.Word()}, {format.Word()}", $"seed {seed}", auction);

    public static IEnumerable<Market> Crowded(IEnumerable<int> seeds) =>
        from family in CrowdedFamilies
        from seed in seeds
        select new Market(family.Word(), $"seed {seed}", Auction.Create(InventedMarket.Generate(family, 1, seed)));

    public override string ToString() => $"{Group}, {Name}";
}
