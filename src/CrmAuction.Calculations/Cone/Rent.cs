namespace CrmAuction.Calculations.Cone;

/// <summary>Hours of a year at one high price.</summary>
internal sealed record ScarcityEvent(string Name, decimal Hours, decimal PricePerMwh);

/// <param name="StrikePerMwh">Null if the plant holds no option.</param>
/// <param name="CoveredShare">The share of the plant that is under the option.</param>
internal sealed record RentInputs(
    decimal OutageRate,
    decimal BidPerMwh,
    decimal? StrikePerMwh,
    decimal CoveredShare,
    IReadOnlyList<ScarcityEvent> Events
);

/// <summary>What one kind of scarcity earns, in euro per nameplate MW.</summary>
/// <param name="OnOutage">The difference payments, as a negative amount.</param>
/// <param name="Uncovered">Running, not under the option.</param>
/// <param name="Covered">Running, under the option.</param>
internal sealed record EventRent(ScarcityEvent Event, decimal OnOutage, decimal Uncovered, decimal Covered)
{
    public decimal Total => OnOutage + Uncovered + Covered;
}

internal sealed record RentResult(IReadOnlyList<EventRent> Events, decimal PerMw)
{
    public decimal PerKw => PerMw / 1000;
}

/// <summary>
/// What the best new entrant earns in the energy market (SEM-17-022 Table 3). With no option, and so no strike price,
/// this is the older formula of SEM-16-044.
/// </summary>
internal static class Rent
{
    public static RentResult Calculate(RentInputs plant)
    {
        var events = plant.Events.Select(scarcity => During(scarcity, plant)).ToList();
        return new RentResult(events, events.Sum(rent => rent.Total));
    }

    private static EventRent During(ScarcityEvent scarcity, RentInputs plant)
    {
        var hoursRunning = (1 - plant.OutageRate) * scarcity.Hours;
        var margin = Math.Max(0, scarcity.PricePerMwh - plant.BidPerMwh);
        if (plant.StrikePerMwh is not { } strike)
        {
            return new EventRent(scarcity, OnOutage: 0, Uncovered: hoursRunning * margin, Covered: 0);
        }

        // A plant does not run at a price under its bid, and then owes the difference as if on outage.
        var owed = Math.Max(0, scarcity.PricePerMwh - strike);
        return new EventRent(
            scarcity,
            OnOutage: -plant.OutageRate * plant.CoveredShare * scarcity.Hours * owed,
            Uncovered: hoursRunning * (1 - plant.CoveredShare) * margin,
            Covered: hoursRunning * plant.CoveredShare * (margin - owed)
        );
    }
}
