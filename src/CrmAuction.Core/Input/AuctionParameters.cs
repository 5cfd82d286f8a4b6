using CrmAuction.Core.Demand;
using CrmAuction.Core.Quantities;
using CrmAuction.Core.Zones;

namespace CrmAuction.Core.Input;

/// <summary>
/// What the regulators fix before an auction. The defaults are those of SEM-17-022, where it gives one.
/// </summary>
/// <remarks>
/// The ranges are checked by <see cref="Auction.Create(AuctionInput)"/>. A ratio has at most 20 decimals.
/// </remarks>
public sealed record AuctionParameters
{
    private readonly ListValue<DemandPoint> demandPoints;
    private readonly ListValue<ZoneMinimum> zones = new([]);

    /// <summary>The title of its reports, of at most 200 characters. By default it has none.</summary>
    public string? Name { get; init; }

    /// <summary>When the capacity is to be delivered. It changes no award, and by default is not stated.</summary>
    public DeliveryPeriod? Delivery { get; init; }

    /// <summary>
    /// The Capacity Requirement, where the curve drops to Net CONE (rule 4.1): from 0 to 1,000,000 MW.
    /// </summary>
    public required Capacity Requirement { get; init; }

    /// <summary>
    /// The Net Cost of New Entry, from which the caps and the curve are derived: from 0 to €10,000 per kW. It may be
    /// above the APC only if <see cref="DemandPoints"/> are given.
    /// </summary>
    public required Price NetCone { get; init; }

    /// <summary>
    /// The Auction Price Cap, which no offer may pass (6.2.53): at most €10,000 per kW, and by default 1.5 x Net CONE.
    /// </summary>
    public PriceLevel Apc { get; init; } = PriceLevel.TimesNetCone(1.5m);

    /// <summary>
    /// The Existing Capacity Price Cap (6.3.105): from zero to the APC, and by default 0.5 x Net CONE.
    /// </summary>
    public PriceLevel Ecpc { get; init; } = PriceLevel.TimesNetCone(0.5m);

    /// <summary>
    /// Needed if any unit is in pounds (rule 2.2), with a quote from 0.01 to 100. By default there is none.
    /// </summary>
    public ExchangeRate? Rate { get; init; }

    /// <summary>
    /// Where the curve reaches zero, as a multiple of the requirement (6.4.31): from 1 to 1,000, and by default 1.15.
    /// The curve must end by 2,000,000 MW. Not used if <see cref="DemandPoints"/> are given.
    /// </summary>
    public decimal ZeroCrossingMultiple { get; init; } = 1.15m;

    /// <summary>
    /// A curve of your own, from left to right, with 1 to 10,000 points (rule 4.1). By default it is null, for the
    /// curve of SEM-17-022.
    /// </summary>
    public IReadOnlyList<DemandPoint>? DemandPoints
    {
        get => demandPoints.Items;
        init => demandPoints = new(value);
    }

    /// <summary>
    /// Capacity that runs without taking part, and moves the curve left (rule 4.2): from the default of 0 to 1,000,000
    /// MW.
    /// </summary>
    public Capacity NonParticipating { get; init; }

    /// <summary>
    /// Capacity that earlier auctions bought for this year, and moves the curve left (rule 4.2): from the default of 0
    /// to 1,000,000 MW.
    /// </summary>
    public Capacity AlreadyAwarded { get; init; }

    /// <summary>The zones that have a minimum (rule 7.4), in any order: at most 1,000, and by default none.</summary>
    public IReadOnlyList<ZoneMinimum> Zones
    {
        get => zones.Items!;
        init => zones = new(value);
    }

    /// <summary>How capacity for zones is fitted in (rule 7.5). By default it is additive.</summary>
    public AuctionFormat Format { get; init; }

    /// <summary>
    /// In the combinatorial format, a step priced strictly under this share of the clearing price keeps what was
    /// scheduled (rule 7.5): from the default of 0 to 1.
    /// </summary>
    public decimal OfferPriceClearanceRatio { get; init; }

    /// <summary>How the price is set (rule 6.2). By default it is the marginal offer.</summary>
    public PriceRule PriceRule { get; init; }

    /// <summary>
    /// Any text. With the names of the units it draws the lots that settle ties (rule 5). By default it is empty.
    /// </summary>
    public string LotSeed { get; init; } = "";

    /// <summary>
    /// Finds where a key of auction.json was given, and how it was spelled, from how its name begins.
    /// </summary>
    internal Func<string, (Place Place, string Key)> Locate { get; init; } = key => (new Place("parameters"), key);

    /// <summary>The name, the requirement and Net CONE.</summary>
    public override string ToString() =>
        $"{Name ?? "Capacity auction"}: {Requirement} required, Net CONE {NetCone.ToString(Currency.Eur)}";
}

/// <summary>The days for which capacity is bought.</summary>
/// <param name="Start">The first day.</param>
/// <param name="End">The last day, which an auction refuses if it is before the first.</param>
public sealed record DeliveryPeriod(DateOnly Start, DateOnly End)
{
    /// <summary>For example "2018-05-23 to 2019-09-30".</summary>
    public override string ToString() => $"{Start:O} to {End:O}";
}

/// <summary>Whether capacity for zones comes on top of the schedule or may displace it (rule 7.5).</summary>
public enum AuctionFormat
{
    /// <summary>
    /// It comes on top: every step keeps what was scheduled, except an inflexible one that was scheduled in part. The
    /// default.
    /// </summary>
    Additive,

    /// <summary>
    /// It may displace any step that <see cref="AuctionParameters.OfferPriceClearanceRatio"/> does not protect.
    /// </summary>
    Combinatorial,
}

/// <summary>How the schedule sets the clearing price (rule 6.2).</summary>
public enum PriceRule
{
    /// <summary>The price of the dearest step that is scheduled at all, or zero if none is. The default.</summary>
    MarginalOffer,

    /// <summary>
    /// That price, raised to the value of the next kW, but not above the cheapest step that is not wholly scheduled.
    /// </summary>
    Intersection,
}
