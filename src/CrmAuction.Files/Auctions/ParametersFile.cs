using CrmAuction.Core.Demand;
using CrmAuction.Core.Input;
using CrmAuction.Core.Quantities;
using CrmAuction.Core.Zones;
using CrmAuction.Files.Json;

namespace CrmAuction.Files.Auctions;

/// <summary>Reads auction.json.</summary>
internal static class ParametersFile
{
    public const string FileName = "auction.json";

    public static readonly JsonKey Zones = new("zones");
    public static readonly JsonKey ZoneName = new("name") { Required = true };
    public static readonly JsonKey ZoneMinimum = new("minimum_mw") { Required = true };

    private static readonly JsonKey Name = new("name");
    private static readonly JsonKey Delivery = new("delivery");
    private static readonly JsonKey Requirement = new("capacity_requirement_mw") { Required = true };
    private static readonly JsonKey NetCone = new(JsonKey.Price("net_cone")) { Required = true };
    private static readonly JsonKey Apc = new(["apc_multiple", .. JsonKey.Price("apc")]);
    private static readonly JsonKey Ecpc = new(["ecpc_multiple", .. JsonKey.Price("ecpc")]);
    private static readonly JsonKey Rate = new("gbp_per_eur", "eur_per_gbp");
    private static readonly JsonKey Curve = new("zero_crossing_multiple", "demand_curve");
    private static readonly JsonKey NonParticipating = new("non_participating_mw");
    private static readonly JsonKey AlreadyAwarded = new("already_awarded_mw");
    private static readonly JsonKey Format = new("format");
    private static readonly JsonKey Ratio = new("offer_price_clearance_ratio");
    private static readonly JsonKey Rule = new("price_rule");
    private static readonly JsonKey LotSeed = new("lot_seed");
    private static readonly JsonKey ZoneParent = new("parent");
    private static readonly JsonKey Start = new("start") { Required = true };
    private static readonly JsonKey End = new("end") { Required = true };
    private static readonly JsonKey PointQuantity = new("mw", "requirement_multiple") { Required = true };
    private static readonly JsonKey PointPrice = new([.. JsonKey.Price("price"), "net_cone_multiple"])
    {
        Required = true,
    };

    public static JsonKeys Keys { get; } =
        new(
            new("$schema"),
            FormatVersion.Key,
            Name,
            Delivery,
            Requirement,
            NetCone,
            Apc,
            Ecpc,
            Rate,
            Curve,
            NonParticipating,
            AlreadyAwarded,
            Zones,
            Format,
            Ratio,
            Rule,
            LotSeed,
            Derivation.Counted,
            Derivation.Caveats
        );

    public static JsonKeys ZoneKeys { get; } = new(ZoneName, ZoneMinimum, ZoneParent);

    public static JsonKeys PointKeys { get; } = new(PointQuantity, PointPrice);

    public static JsonKeys DeliveryKeys { get; } = new(Start, End);

    /// <param name="root">
    /// Null if the file was refused. What is refused or missing is marked in <paramref name="gaps"/>.
    /// </param>
    public static AuctionParameters Read(JsonItem? root, Findings findings, Gaps gaps)
    {
        var defaults = new AuctionParameters { Requirement = Capacity.Zero, NetCone = Price.Zero };
        if (root is null)
        {
            gaps.Caps = true;
            gaps.Rate = true;
            gaps.Curve = true;
            gaps.Zones = true;
            return defaults;
        }

        FormatVersion.Require(root);
        var file = new JsonFields(root, Keys, "", findings);
        var given = new AuctionParameters
        {
            Name = file.Get(Name, ReadName),
            Delivery = file.Get(Delivery, field => ReadDelivery(field.Item, findings)),
            Requirement = file.Get(Requirement, field => field.Megawatts()) ?? default,
            NetCone = file.Get(NetCone, field => field.Price(Currency.Eur)) ?? default,
            Apc = file.Get(Apc, ReadPriceLevel) ?? defaults.Apc,
            Ecpc = file.Get(Ecpc, ReadPriceLevel) ?? defaults.Ecpc,
            Rate = file.Get(Rate, ReadRate),
            ZeroCrossingMultiple = file.Get(Curve, field => field.Name == "demand_curve" ? null : field.Ratio())
                ?? defaults.ZeroCrossingMultiple,
            DemandPoints = file.Get(Curve, field => field.Name == "demand_curve" ? ReadPoints(field, findings) : null),
            NonParticipating = file.Get(NonParticipating, field => field.Megawatts()) ?? default,
            AlreadyAwarded = file.Get(AlreadyAwarded, field => field.Megawatts()) ?? default,
            Zones = file.Get(Zones, field => ReadZones(field, findings)) ?? [],
            Format = file.Get(Format, field => field.Choice<AuctionFormat>()) ?? defaults.Format,
            OfferPriceClearanceRatio = file.Get(Ratio, field => field.Ratio()) ?? default,
            PriceRule = file.Get(Rule, field => field.Choice<PriceRule>()) ?? defaults.PriceRule,
            LotSeed = file.Get(LotSeed, field => field.Text()) ?? "",
            Locate = Locate,
        };
        gaps.Caps = file.Doubts(NetCone, Apc, Ecpc);
        gaps.Rate = file.Doubts(Rate);
        gaps.Curve = file.Doubts(Requirement, Curve);
        gaps.Zones = file.Doubts(Zones);
        return gaps.Rate ? given with { Rate = null } : given;

        (Place Place, string Key) Locate(string start)
        {
            var field = file.Given.FirstOrDefault(field => field.Name.StartsWith(start, StringComparison.Ordinal));
            return field is null ? (root.Place with { Line = null }, start) : (field.Place, field.Name);
        }
    }

    private static string? ReadName(JsonField field)
    {
        var name = field.Text()?.Trim();
        return string.IsNullOrEmpty(name) ? null : name;
    }

    private static PriceLevel? ReadPriceLevel(JsonField field)
    {
        if (field.Name.EndsWith("_multiple", StringComparison.Ordinal))
        {
            return field.Ratio() is { } multiple ? PriceLevel.TimesNetCone(multiple) : null;
        }

        return field.Price(Currency.Eur) is { } price ? PriceLevel.Of(price) : null;
    }

    private static QuantityLevel? ReadQuantityLevel(JsonField field)
    {
        if (field.Name == "mw")
        {
            return field.Megawatts() is { } quantity ? QuantityLevel.Of(quantity) : null;
        }

        return field.Ratio() is { } multiple ? QuantityLevel.TimesRequirement(multiple) : null;
    }

    private static ExchangeRate? ReadRate(JsonField field)
    {
        if (field.Ratio() is not { } rate)
        {
            return null;
        }

        return field.Name == "gbp_per_eur" ? ExchangeRate.FromGbpPerEur(rate) : ExchangeRate.FromEurPerGbp(rate);
    }

    private static DeliveryPeriod? ReadDelivery(JsonItem item, Findings findings)
    {
        var period = new JsonFields(item, DeliveryKeys, "delivery", findings);
        var start = period.Get(Start, field => field.Date());
        var end = period.Get(End, field => field.Date());
        return start is null || end is null ? null : new DeliveryPeriod(start.Value, end.Value);
    }

    private static List<DemandPoint>? ReadPoints(JsonField list, Findings findings)
    {
        if (list.List() is not { } items)
        {
            return null;
        }

        var points = items.Select((item, index) => ReadPoint(item, index, findings)).OfType<DemandPoint>().ToList();
        return points.Count == items.Count ? points : null;
    }

    private static DemandPoint? ReadPoint(JsonItem item, int index, Findings findings)
    {
        var point = new JsonFields(item, PointKeys, $"point {index + 1} of demand_curve", findings);
        var quantityLevel = point.Get(PointQuantity, ReadQuantityLevel);
        var priceLevel = point.Get(PointPrice, ReadPriceLevel);
        if (quantityLevel is not { } quantity || priceLevel is not { } price)
        {
            return null;
        }

        return new DemandPoint(quantity, price) { Place = item.Place };
    }

    private static List<ZoneMinimum>? ReadZones(JsonField list, Findings findings) =>
        list.List()?.Select((item, index) => ReadZone(item, index, findings)).OfType<ZoneMinimum>().ToList();

    private static ZoneMinimum? ReadZone(JsonItem item, int index, Findings findings)
    {
        var label = item.Children.FirstOrDefault(member => ZoneKeys.Find(member.Key)?.Key == ZoneName)?.Text;
        var owner = label is null ? $"zone {index + 1}" : $"zone {Names.Shorten(label)}";
        var zone = new JsonFields(item, ZoneKeys, owner, findings);
        var minimum = zone.Get(ZoneMinimum, field => field.Megawatts());
        var parent = zone.Get(ZoneParent, field => field.Text());
        if (zone.Get(ZoneName, field => field.Text()) is not { } name)
        {
            return null;
        }

        // A minimum that came from --set is reported there, not in the file.
        var minimumPlace = minimum is null ? null : zone.Get(ZoneMinimum, field => field.Place);
        var place = minimumPlace is not null && minimumPlace.Source != item.Place.Source ? minimumPlace : item.Place;
        return new ZoneMinimum(name, minimum ?? Capacity.Zero, parent) { Place = place };
    }
}
