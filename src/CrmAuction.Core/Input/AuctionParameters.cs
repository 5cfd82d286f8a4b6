using CrmAuction.Core.Demand;
using CrmAuction.Core.Quantities;
using CrmAuction.Core.Zones;

namespace CrmAuction.Core.Input;

/// <summary>What the regulators fix before an auction. The defaults are those of SEM-17-022.</summary>
public sealed record AuctionParameters
{
    public string? Name { get; init; }

    public DeliveryPeriod? Delivery { get; init; }

    public required Capacity Requirement { get; init; }

    public required Price NetCone { get; init; }

    /// <summary>The Auction Price Cap (6.2.53).</summary>
    public PriceLevel Apc { get; init; } = PriceLevel.TimesNetCone(1.5m);

    /// <summary>The Existing Capacity Price Cap (6.3.105).</summary>
    public PriceLevel Ecpc { get; init; } = PriceLevel.TimesNetCone(0.5m);

    public ExchangeRate? Rate { get; init; }

    /// <summary>Where the curve reaches zero (6.4.31). Not used if <see cref="DemandPoints"/> are given.</summary>
    public decimal ZeroCrossingMultiple { get; init; } = 1.15m;

    public IReadOnlyList<DemandPoint>? DemandPoints { get; init; }

    public Capacity NonParticipating { get; init; }

    public Capacity AlreadyAwarded { get; init; }

    public IReadOnlyList<ZoneMinimum> Zones { get; init; } = [];

    public AuctionFormat Format { get; init; }

    public decimal OfferPriceClearanceRatio { get; init; }

    public PriceRule PriceRule { get; init; }

    public string LotSeed { get; init; } = "";

    /// <summary>
    /// Finds where a key of auction.json was given, and how it was spelled, from how its name begins.
    /// </summary>
    internal Func<string, (Place Place, string Key)> Locate { get; init; } = key => (new Place("parameters"), key);
}

/// <summary>The first and last day of delivery.</summary>
public sealed record DeliveryPeriod(DateOnly Start, DateOnly End);

/// <summary>Whether capacity for zones comes on top of the schedule or may displace it (rule 7.5).</summary>
public enum AuctionFormat
{
    Additive,
    Combinatorial,
}

/// <summary>How the schedule sets the clearing price (rule 6.2).</summary>
public enum PriceRule
{
    MarginalOffer,
    Intersection,
}
