using CrmAuction.Calculations.Working;
using CrmAuction.Core.Quantities;

namespace CrmAuction.Calculations.Legacy;

/// <summary>A pot with money in it that no unit has a claim on.</summary>
/// <param name="HasWeight">Whether any of the month's half hours counts towards it.</param>
internal sealed record UnclaimedPot(DateTime Month, PotKind Kind, bool HasWeight);

/// <summary>
/// Shares each month's pots among units by availability (the flattening power factor paper, section 3.1).
/// </summary>
internal sealed class PotSharing
{
    private readonly FleetInputs fleet;
    private readonly IReadOnlyList<Pots> monthlyPots;
    private readonly Availability availability;
    private readonly decimal[] forecastMargins;
    private readonly decimal[] actualMargins;

    /// <param name="monthlyPots">Twelve, January first.</param>
    public PotSharing(FleetInputs fleet, IReadOnlyList<Pots> monthlyPots)
    {
        this.fleet = fleet;
        this.monthlyPots = monthlyPots;
        availability = new Availability(fleet);
        forecastMargins = availability.ForecastMargins();
        actualMargins = availability.ActualMargins();
    }

    /// <returns>What each of <see cref="Availability.Units"/> is paid over all the months.</returns>
    public Pots[] At(decimal flatteningFactor)
    {
        var lossOfLoad = fleet.LossOfLoad.Flattened(flatteningFactor);
        var paid = new Pots[Availability.Units(fleet).Count];
        foreach (var month in fleet.Demand.Months)
        {
            var fixedShares = Share(month, PotKind.Fixed, lossOfLoad);
            var variableShares = Share(month, PotKind.Variable, lossOfLoad);
            var exPostShares = Share(month, PotKind.ExPost, lossOfLoad);
            for (var unit = 0; unit < paid.Length; unit++)
            {
                paid[unit] += new Pots(fixedShares[unit], variableShares[unit], exPostShares[unit]);
            }
        }

        return paid;
    }

    /// <summary>Flattening only raises weights, so a pot that is claimed without it is claimed at any factor.</summary>
    public UnclaimedPot? FirstUnclaimed()
    {
        var lossOfLoad = fleet.LossOfLoad.Flattened(1);
        foreach (var month in fleet.Demand.Months)
        {
            foreach (var kind in Enum.GetValues<PotKind>())
            {
                var weights = Weights(month, kind, lossOfLoad);
                if (Pot(month, kind) != Money.Zero && Claims(month, weights).Sum() == 0)
                {
                    return new UnclaimedPot(month.Start, kind, weights.Any(weight => weight > 0));
                }
            }
        }

        return null;
    }

    private Money[] Share(PaidMonth month, PotKind kind, Func<decimal, decimal> lossOfLoad)
    {
        var claims = Claims(month, Weights(month, kind, lossOfLoad));
        return claims.Sum() > 0 ? Cents.Apportion(Pot(month, kind), claims) : new Money[claims.Count];
    }

    /// <summary>How much each half hour of the month counts towards a pot.</summary>
    private decimal[] Weights(PaidMonth month, PotKind kind, Func<decimal, decimal> lossOfLoad) =>
        kind switch
        {
            PotKind.Fixed => AboveTheLeast(fleet.Demand.ForecastMw[month.HalfHours]),
            PotKind.Variable => [.. forecastMargins[month.HalfHours].Select(lossOfLoad)],
            _ => [.. actualMargins[month.HalfHours].Select(lossOfLoad)],
        };

    private static decimal[] AboveTheLeast(decimal[] demandMw)
    {
        var least = demandMw.Min();
        return Array.ConvertAll(demandMw, mw => mw - least);
    }

    private List<decimal> Claims(PaidMonth month, decimal[] weights) =>
        availability.Weighted(month.HalfHours.Start.Value, weights);

    private Money Pot(PaidMonth month, PotKind kind) => monthlyPots[month.Start.Month - 1][kind];
}
