using CrmAuction.Core.Clearing;
using CrmAuction.Core.Quantities;
using CrmAuction.Core.Zones;

namespace CrmAuction.Core.Awards;

public enum ClearingStatus
{
    /// <summary>Rule 7 is proved in full, ties included.</summary>
    Optimal,

    /// <summary>
    /// The best found before the engine stopped. It keeps every constraint, but may not be the rules' choice.
    /// </summary>
    NotProven,
}

/// <summary>The outcome of an auction. Its lists are made when first read, as studies need only the totals.</summary>
public sealed class ClearingResult
{
    private readonly Capacity[] totals;

    internal ClearingResult(Auction auction, Schedule schedule, Winners winners)
    {
        Auction = auction;
        Schedule = schedule;
        Winners = winners;
        totals = new Capacity[auction.ZoneTree.Count];
        var annualCost = Money.Zero;
        foreach (var step in auction.Ranked)
        {
            var cleared = Capacity.FromKilowatts(winners.Cleared[step.Rank]);
            totals[step.Zone] += cleared;
            annualCost += AwardRules.AnnualCost(step, cleared, schedule.Price);
        }

        Cleared = auction.ZoneTree.AddUp(totals)[ZoneTree.Market];
        AnnualCost = annualCost;
    }

    public Auction Auction { get; }

    public ClearingStatus Status => Winners.Proven ? ClearingStatus.Optimal : ClearingStatus.NotProven;

    public ClearingPrice Price => Schedule.Price;

    public Capacity Scheduled => Schedule.Total;

    public Capacity Cleared { get; }

    public Welfare Welfare => Welfare.FromKilowattCents(Winners.Welfare);

    /// <summary>
    /// The most by which another choice could raise the welfare. Zero does not mean that ties are settled.
    /// </summary>
    public Welfare Gap => Welfare.FromKilowattCents(Winners.Bound - Winners.Welfare);

    /// <summary>In euro.</summary>
    public Money AnnualCost { get; }

    /// <summary>Every step, by unit and number.</summary>
    public IReadOnlyList<Award> Awards => field ??= AwardRules.Apply(Auction, Schedule, Winners.Cleared, totals);

    public IReadOnlyList<ZoneResult> Zones =>
        field ??= [.. Auction.Zones.Select((zone, i) => new ZoneResult(zone, totals[i + 1]))];

    /// <summary>Every unit of the register, by name.</summary>
    public IReadOnlyList<UnitAward> Units => field ??= AddUpUnits();

    public IReadOnlyList<Notice> Notices => field ??= [.. OutcomeNotices.Of(this)];

    internal Schedule Schedule { get; }

    internal Winners Winners { get; }

    internal Money GapInCents => Gap.ToMoneyRoundedUp();

    private UnitAward[] AddUpUnits()
    {
        var byUnit = Awards.ToLookup(award => award.Step.Unit.Name);
        return
        [
            .. Auction
                .Units.Select(unit => (unit, awards: byUnit[unit.Name]))
                .Select(row => new UnitAward(
                    row.unit,
                    row.awards.Total(award => award.Step.Quantity),
                    row.awards.Total(award => award.Cleared),
                    row.awards.Total(award => award.AnnualPayment),
                    row.awards.Total(award => award.AnnualCost)
                )),
        ];
    }
}
