using CrmAuction.Core.Clearing;
using CrmAuction.Core.Offers;
using CrmAuction.Core.Quantities;
using CrmAuction.Core.Zones;

namespace CrmAuction.Core.Awards;

/// <summary>Gives each step its payment and its reason (rule 8).</summary>
internal static class AwardRules
{
    /// <param name="cleared">kW, in merit order.</param>
    /// <returns>By unit and step.</returns>
    public static Award[] Apply(Auction auction, Schedule schedule, long[] cleared, Capacity[] zoneTotals)
    {
        var awards = new Award[auction.Steps.Count];
        var extraOfUnit = Capacity.Zero;
        for (var i = awards.Length - 1; i >= 0; i--)
        {
            var step = auction.Steps[i];
            var scheduled = schedule[step];
            var quantity = Capacity.FromKilowatts(cleared[step.Rank]);
            extraOfUnit += Capacity.Max(quantity - scheduled, Capacity.Zero);
            var neededBy =
                quantity > scheduled ? ZoneShortWithout(extraOfUnit, step.Zone, auction.ZoneTree, zoneTotals) : null;

            Price? paid = quantity > Capacity.Zero ? PricePaid(step, schedule.Price) : null;
            var cost = AnnualCost(step, quantity, schedule.Price);
            var payAsBid = quantity > Capacity.Zero && step.EuroPrice > schedule.Price.Euro;
            awards[i] = new Award(
                step,
                scheduled,
                quantity,
                paid,
                cost,
                payAsBid,
                Reason(step, schedule, quantity, neededBy),
                neededBy
            );
            if (step.Below is null)
            {
                extraOfUnit = Capacity.Zero;
            }
        }

        return awards;
    }

    /// <summary>Pay as clear, or as bid if that is higher, in the unit's currency (6.3.54, 6.3.95, Table 7).</summary>
    public static Price PricePaid(Step step, ClearingPrice price) =>
        Price.Max(price.In(step.Unit.Currency), step.Price);

    /// <summary>Rule 8.2.</summary>
    public static Money AnnualCost(Step step, Capacity cleared, ClearingPrice price) =>
        (cleared * Price.Max(price.Euro, step.EuroPrice)).ToMoney();

    private static ZoneMinimum? ZoneShortWithout(Capacity extra, int innermost, ZoneTree zones, Capacity[] totals) =>
        zones
            .Outward(innermost)
            .Where(zone => totals[zone] - extra < zones[zone].Minimum)
            .Select(zone => zones[zone])
            .FirstOrDefault();

    private static AwardReason Reason(Step step, Schedule schedule, Capacity cleared, ZoneMinimum? neededBy)
    {
        var scheduled = schedule[step];
        return cleared == scheduled && cleared > Capacity.Zero ? AwardReason.InMerit
            : neededBy is not null ? AwardReason.Locational
            : cleared > scheduled ? AwardReason.Lumpiness
            : !step.Flexible && scheduled > Capacity.Zero && scheduled < step.Quantity ? AwardReason.TooLumpy
            : cleared < scheduled ? AwardReason.Displaced
            : schedule.Barring(step) is not null ? AwardReason.MultiYearBarred
            : AwardReason.OutOfMerit;
    }
}
