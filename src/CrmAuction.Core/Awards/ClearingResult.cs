using CrmAuction.Core.Clearing;
using CrmAuction.Core.Input;
using CrmAuction.Core.Quantities;
using CrmAuction.Core.Zones;

namespace CrmAuction.Core.Awards;

/// <summary>Whether the winners are known to be those that the rules choose.</summary>
public enum ClearingStatus
{
    /// <summary>Rule 7 is proved in full, ties included.</summary>
    Optimal,

    /// <summary>
    /// The best found before the engine stopped. It keeps every constraint, but may not be the rules' choice.
    /// </summary>
    NotProven,
}

/// <summary>The outcome of an auction. It never changes, and threads may share it.</summary>
/// <remarks>Its lists are made when first read, as studies need only the totals.</remarks>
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

    /// <summary>The auction that was cleared.</summary>
    public Auction Auction { get; }

    /// <summary>Whether the winners were proved. Look at it after clearing with a time limit or a token.</summary>
    public ClearingStatus Status => Winners.Proven ? ClearingStatus.Optimal : ClearingStatus.NotProven;

    /// <summary>The clearing price, and what set it. It is final even if the winners are not proven.</summary>
    public ClearingPrice Price => Schedule.Price;

    /// <summary>What the unconstrained schedule took in all (rule 6.1).</summary>
    public Capacity Scheduled => Schedule.Total;

    /// <summary>
    /// What won in all. Zones and inflexible steps can make it more or less than <see cref="Scheduled"/>.
    /// </summary>
    public Capacity Cleared { get; }

    /// <summary>
    /// Net social welfare, in euro: the value of what cleared, less what was asked for it (rule 7a). Zones can make it
    /// negative.
    /// </summary>
    public Welfare Welfare => Welfare.FromKilowattCents(Winners.Welfare);

    /// <summary>
    /// The most by which another choice could raise the welfare. Zero does not mean that ties are settled.
    /// </summary>
    public Welfare Gap => Welfare.FromKilowattCents(Winners.Bound - Winners.Welfare);

    /// <summary>What the awards cost in a year, in euro (rule 8.2).</summary>
    public Money AnnualCost { get; }

    /// <summary>One for every step, cleared or not, in the order of <see cref="Auction.Steps"/>.</summary>
    public IReadOnlyList<Award> Awards => field ??= AwardRules.Apply(Auction, Schedule, Winners.Cleared, totals);

    /// <summary>One for every zone, in the order of <see cref="Auction.Zones"/>.</summary>
    public IReadOnlyList<ZoneResult> Zones =>
        field ??= [.. Auction.Zones.Select((zone, i) => new ZoneResult(zone, totals[i + 1]))];

    /// <summary>Every unit of the register, by name.</summary>
    public IReadOnlyList<UnitAward> Units => field ??= AddUpUnits();

    /// <summary>What a reader of the result should know, such as a shortage. Some tell of sealed offers.</summary>
    public IReadOnlyList<Notice> Notices => field ??= [.. OutcomeNotices.Of(this)];

    internal Schedule Schedule { get; }

    internal Winners Winners { get; }

    internal Money GapInCents => Gap.ToMoneyRoundedUp();

    /// <summary>What cleared, the price, the annual cost and the status.</summary>
    public override string ToString() =>
        $"{Cleared} cleared at {Price}, for {AnnualCost.ToString(Currency.Eur)} a year ({Status.Word()})";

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
