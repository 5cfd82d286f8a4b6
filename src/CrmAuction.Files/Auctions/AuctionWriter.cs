using System.Text.Json.Nodes;
using CrmAuction.Core.Demand;
using CrmAuction.Core.Input;
using CrmAuction.Core.Quantities;
using CrmAuction.Core.Zones;
using CrmAuction.Files.Json;

namespace CrmAuction.Files.Auctions;

/// <summary>Writes an auction as the folder that <see cref="AuctionFolder"/> reads back.</summary>
internal static class AuctionWriter
{
    public static List<OutputFile> Files(AuctionInput input) =>
        [
            new(ParametersFile.FileName, OutputFile.Text(text => WriteParameters(text, input.Parameters))),
            new("offers.csv", OffersTable.Write(input.Offers).WriteCsv),
            new("units.csv", UnitsTable.Write(input.Units).WriteCsv),
        ];

    public static JsonObject Parameters(AuctionParameters given) =>
        Object(
            ("format_version", FormatVersion.Current),
            ("name", given.Name),
            ("delivery", given.Delivery is { } period ? Delivery(period) : null),
            ("capacity_requirement_mw", Megawatts(given.Requirement)),
            ("net_cone_per_kw", Exact.Trim(given.NetCone.PerKilowatt)),
            Level(given.Apc, "apc_per_kw", "apc_multiple"),
            Level(given.Ecpc, "ecpc_per_kw", "ecpc_multiple"),
            (given.Rate?.Key ?? "", given.Rate?.Quote),
            Curve(given),
            ("non_participating_mw", Megawatts(given.NonParticipating)),
            ("already_awarded_mw", Megawatts(given.AlreadyAwarded)),
            ("zones", given.Zones.ToJson(Zone)),
            ("format", given.Format.Word()),
            ("offer_price_clearance_ratio", given.OfferPriceClearanceRatio),
            ("price_rule", given.PriceRule.Word()),
            ("lot_seed", given.LotSeed)
        );

    public static JsonObject Point(DemandPoint point) =>
        Object(Level(point.Quantity), Level(point.Price, "price_per_kw", "net_cone_multiple"));

    private static void WriteParameters(TextWriter text, AuctionParameters given) =>
        text.WriteLine(Parameters(given).ToJsonString(JsonOutput.Options()));

    private static JsonObject Delivery(DeliveryPeriod period) =>
        Object(("start", $"{period.Start:yyyy-MM-dd}"), ("end", $"{period.End:yyyy-MM-dd}"));

    private static (string, JsonNode?) Curve(AuctionParameters given) =>
        given.DemandPoints is { } points
            ? ("demand_curve", points.ToJson(Point))
            : ("zero_crossing_multiple", given.ZeroCrossingMultiple);

    private static JsonObject Zone(ZoneMinimum zone) =>
        Object(("name", zone.Name), ("parent", zone.Parent), ("minimum_mw", Megawatts(zone.Minimum)));

    private static (string, JsonNode?) Level(QuantityLevel level) =>
        level.Amount is { } quantity
            ? ("mw", Megawatts(quantity))
            : ("requirement_multiple", level.RequirementMultiple);

    private static (string, JsonNode?) Level(PriceLevel level, string amountKey, string multipleKey) =>
        level.Amount is { } price ? (amountKey, Exact.Trim(price.PerKilowatt)) : (multipleKey, level.NetConeMultiple);

    private static decimal Megawatts(Capacity quantity) => Exact.Trim(quantity.Megawatts);

    private static JsonObject Object(params IEnumerable<(string Key, JsonNode? Value)> members) =>
        new(
            members
                .Where(member => member.Value is not null)
                .Select(member => KeyValuePair.Create(member.Key, member.Value))
        );
}
