using System.Globalization;
using System.Text.RegularExpressions;
using CrmAuction.Core.Demand;
using CrmAuction.Core.Input;
using CrmAuction.Core.Quantities;
using CrmAuction.Core.Zones;

namespace CrmAuction.Studies.Carrying;

/// <summary>Moves an auction's parameters on a year, and nets them of the awards that will then be running.</summary>
internal static partial class NextParameters
{
    public static (AuctionParameters Parameters, RunningAwards Running) Of(
        AuctionYear year,
        IReadOnlyList<RunningAward> awards,
        decimal growth
    )
    {
        var given = year.Auction.Parameters;
        var factor = 1 + growth;
        var running = new RunningAwards(awards, CoveredZones: []);

        List<ZoneMinimum> net = [];
        List<ZoneMinimum> covered = [];
        foreach (var (zone, held) in year.Running.GrossZonesOf(year.Auction).Zip(running.InZonesOf(year.Auction)))
        {
            var gross = zone with { Minimum = zone.Minimum.Times(factor) };
            net.Add(gross with { Minimum = Capacity.Max(gross.Minimum - held, Capacity.Zero) });
            if (held > gross.Minimum)
            {
                covered.Add(gross);
            }
        }

        var parameters = given with
        {
            Name = given.Name is null ? null : NextName(given.Name),
            Delivery = given.Delivery is null ? null : NextDelivery(given),
            Requirement = given.Requirement.Times(factor),
            DemandPoints = given.DemandPoints?.Select(point => Grown(point, factor)).ToList(),
            AlreadyAwarded = given.AlreadyAwarded - year.Running.Size + running.Size,
            Zones = net,
        };
        return (parameters, running with { CoveredZones = covered });
    }

    /// <summary>Twelve months from the day after, as settlement counts an award's later years.</summary>
    private static DeliveryPeriod NextDelivery(AuctionParameters given)
    {
        var end = given.Delivery!.End;
        if (end.Year >= DateOnly.MaxValue.Year - 1)
        {
            throw new InvalidInputException(given.Locate("delivery").Place, $"no year can follow {end:yyyy-MM-dd}.");
        }

        var start = end.AddDays(1);
        return new DeliveryPeriod(start, start.AddYears(1).AddDays(-1));
    }

    private static DemandPoint Grown(DemandPoint point, decimal factor) =>
        point.Quantity.Amount is { } quantity
            ? point with
            {
                Quantity = QuantityLevel.Of(quantity.Times(factor)),
            }
            : point;

    /// <summary>"T-1 2018/19" becomes "T-1 2019/20".</summary>
    private static string NextName(string name) =>
        CapacityYear().Replace(name, year => $"{Next(year.Groups[1].Value)}/{Next(year.Groups[2].Value)}");

    private static string Next(string digits)
    {
        var next = int.Parse(digits, CultureInfo.InvariantCulture) + 1;
        return $"{next:0000}"[^digits.Length..];
    }

    [GeneratedRegex(@"(?<![0-9/])(2[01][0-9]{2})/([0-9]{4}|[0-9]{2})(?![0-9/])")]
    private static partial Regex CapacityYear();
}
