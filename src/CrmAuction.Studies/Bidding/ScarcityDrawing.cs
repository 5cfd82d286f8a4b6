using CrmAuction.Core.Quantities;
using CrmAuction.Studies.Planning;

namespace CrmAuction.Studies.Bidding;

/// <summary>
/// Draws years of scarcity and outages. All units meet the same scarcity, and a unit's outages depend only on the
/// seed, the year and its name. Neither takes anything from the rivals' dice.
/// </summary>
internal sealed class ScarcityDrawing(Scarcity scarcity, long seed)
{
    private const long Million = 1_000_000;
    private const long ScarcityStream = 1;
    private const long OutageStream = 2;

    private readonly long hoursSpread = (long)(scarcity.HoursSpread * Million);
    private readonly decimal centsInMeanWeek = scarcity.DueInAYear * 100 / scarcity.Weeks;

    /// <summary>For a year and a rate, what a MW of the unit owes in each week of scarcity that it misses.</summary>
    public delegate Price[] MissedWeeks(long year, ExchangeRate? rate);

    /// <summary>The amounts are in the unit's currency, before stop-loss.</summary>
    public MissedWeeks For(UnitCost cost)
    {
        var key = Drawing.KeyOf(cost.Unit.Name);
        var outageChance = (long)(cost.OutageRate * Million);
        return (year, rate) =>
        {
            var dice = Dice.For(seed, year, OutageStream).Fork(key);
            var missed = ScarceWeeks(year).Where(_ => dice.Between(1, Million) <= outageChance);
            return [.. missed.Select(due => cost.Unit.Currency == Currency.Eur ? due : rate!.ToPounds(due))];
        };
    }

    private IEnumerable<Price> ScarceWeeks(long year)
    {
        var dice = Dice.For(seed, year, ScarcityStream);
        for (var week = 0; week < Scarcity.WeeksInYear; week++)
        {
            if (dice.Between(1, Scarcity.WeeksInYear) <= scarcity.Weeks)
            {
                var factor = dice.Between(Million - hoursSpread, Million + hoursSpread);
                var cents = Math.Round(centsInMeanWeek * factor / Million, MidpointRounding.AwayFromZero);
                yield return Price.FromCentsPerMegawatt((long)cents);
            }
        }
    }
}
