using CrmAuction.Calculations.Working;

namespace CrmAuction.Calculations.Settlement;

/// <summary>What a reader of either the options' or the suppliers' figures must know to trust them.</summary>
internal static class SettlementNotes
{
    public static IEnumerable<string> OfScope(Awards awards) =>
        awards.Firm is { } firm
            ?
            [
                $"Every figure and total is for the awards of {firm} alone, taken as the file states them. Its "
                    + "signature is for verify-receipt to check.",
            ]
            : [];

    public static IEnumerable<string> Of(SettlementInputs inputs)
    {
        yield return "For analysis, not invoicing: where the regulators' papers print no formula, "
            + "this is the project's own reading.";
        foreach (var note in OfScope(inputs.Awards))
        {
            yield return note;
        }

        if (inputs is not { Demand: { } demand, Market: { } market })
        {
            yield break;
        }

        if (market.Outages is null)
        {
            yield return "No outages were given, so every unit was taken to be available throughout.";
        }

        var start = demand.Interval.From;
        if (start > inputs.Awards.Delivery.From && start > TradingCalendar.CapacityYear(start))
        {
            yield return "The prices start inside a Capacity Year, "
                + "and none of its stop-loss limit was taken as used before then.";
        }
    }
}
