using CrmAuction.Calculations.Working;

namespace CrmAuction.Calculations.Settlement;

/// <summary>What is known of whether one unit can deliver. Where nothing is known, it can deliver in full.</summary>
/// <param name="Outages">In time order.</param>
/// <param name="TraceMw">What it has available in each half hour; null without a trace.</param>
/// <param name="HandsOver">Whether it hands its option over during its planned outages.</param>
internal sealed record UnitAvailability(
    IReadOnlyList<Outage> Outages,
    decimal[]? TraceMw = null,
    bool HandsOver = false
)
{
    /// <summary>The least of the obligation, what an outage leaves and what the trace gives.</summary>
    /// <param name="outage">The one in force in the half hour, if any.</param>
    public decimal DeliveredMw(decimal obligationMw, int halfHour, Outage? outage)
    {
        var afterOutage = Math.Min(obligationMw, outage?.Available.Megawatts ?? obligationMw);
        return Math.Min(afterOutage, TraceMw?[halfHour] ?? afterOutage);
    }

    public bool IsHandedOver(Outage outage) => HandsOver && outage.Planned;
}

/// <summary>What is known of whether the units can deliver.</summary>
/// <param name="Outages">By unit. Null if none were given.</param>
/// <param name="TracesMw">By unit, for those that have one.</param>
/// <param name="HandOver">Whether options are handed over during planned outages.</param>
internal sealed record FleetAvailability(
    ILookup<string, Outage>? Outages,
    IReadOnlyDictionary<string, decimal[]> TracesMw,
    bool HandOver
)
{
    public bool IsGiven => Outages is not null || TracesMw.Count > 0;

    public bool HasPlannedOutage => Outages?.SelectMany(own => own).Any(outage => outage.Planned) ?? false;

    public UnitAvailability Of(Holding unit) =>
        new([.. Outages?[unit.Name] ?? []], TracesMw.GetValueOrDefault(unit.Name), HandOver);

    /// <summary>A variable unit is seldom fully available, so without a trace its risk is understated.</summary>
    public bool LacksTrace(Holding unit) => unit.IsVariable && !TracesMw.ContainsKey(unit.Name);
}
