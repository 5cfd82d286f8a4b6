using CrmAuction.Core.Input;
using CrmAuction.Core.Quantities;
using static CrmAuction.Calculations.Settlement.SettlementWords;

namespace CrmAuction.Calculations.Settlement;

/// <summary>Why the difference payments, and so the hole in the hedge, may mislead.</summary>
internal static class SettlementCaveats
{
    private const int MostUnitsNamed = 3;

    public static IEnumerable<string> Of(SettlementInputs inputs)
    {
        if (inputs.Demand is not { } demand)
        {
            return [];
        }

        var (awards, time) = (inputs.Awards, demand.Interval);
        if (inputs.Market is not { Availability: var availability })
        {
            return OfEndedAwards(awards, time);
        }

        return
        [
            .. OfAvailability(awards, availability),
            .. OfShortYears(awards, time),
            .. OfLateStart(awards, time),
            .. OfEndedAwards(awards, time),
        ];
    }

    /// <summary>For each Capacity Year that is settled, and that delivery covers only in part.</summary>
    public static IEnumerable<string> OfShortYears(Awards awards, Interval settled) =>
        from part in settled.CapacityYears()
        let delivered = part.CapacityYear.Within(awards.Delivery)
        where delivered != part.CapacityYear
        select $"Delivery covers only {Span(delivered)} of Capacity Year {YearName(part)}, so its stop-loss limits "
            + $"are scaled with its fee, to {OptionFee.ShareOfYear(delivered) * 100:0.0}% of a full year's.";

    public static IEnumerable<string> OfEndedAwards(Awards awards, Interval settled)
    {
        if (awards.SizeAt(settled.To.AddTicks(-1)) < awards.SizeAt(awards.Delivery.From))
        {
            yield return "Some awards end before the time settled does, and those of later auctions are not counted.";
        }
    }

    private static IEnumerable<string> OfAvailability(Awards awards, FleetAvailability availability)
    {
        if (availability.Outages is null)
        {
            yield return "No outages were given, so no unit was ever taken to be out. "
                + "Uncovered payments are understated.";
        }

        var variable = awards.Holders.Where(availability.LacksTrace).ToList();
        if (variable.Count > 0)
        {
            yield return $"No availability trace was given for {Described(variable)}. Such plant was taken to be "
                + "fully available at high prices unless on outage, so its uncovered payments are understated.";
        }

        if (availability is { HandOver: true, HasPlannedOutage: false })
        {
            yield return "No outage in the time settled is marked as planned, so no option was handed over.";
        }
    }

    private static IEnumerable<string> OfLateStart(Awards awards, Interval settled)
    {
        if (settled.From > awards.Delivery.From && settled.From > settled.CapacityYear.From)
        {
            yield return "The prices start inside a Capacity Year, "
                + "and none of its stop-loss limit was taken as used before then.";
        }
    }

    private static string Described(List<Holding> variable)
    {
        var awarded = variable.SelectMany(unit => unit.Options).Total(option => option.Size);
        var count = $"{Words.Count(variable.Count, "variable unit")} with {awarded.Megawatts:#,0.###} MW of awards";
        return variable.Count > MostUnitsNamed ? count : $"{count} ({Words.List(variable.Select(unit => unit.Name))})";
    }
}
