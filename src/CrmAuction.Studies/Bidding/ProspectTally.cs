using System.Numerics;
using CrmAuction.Core.Quantities;
using CrmAuction.Studies.Summaries;

namespace CrmAuction.Studies.Bidding;

/// <summary>Adds up one offer's outcomes in whole numbers.</summary>
internal sealed class ProspectTally(Capacity unitSize, long mostDraws)
{
    private readonly WorstTenth worst = new(mostDraws);
    private long draws;
    private long awards;
    private long wholeAwards;
    private long kilowatts;
    private long priceCents;
    private Int128 profitCents;
    private Int128 gainCents;
    private BigInteger gainSquares;

    /// <param name="standingProfit">In the same draw.</param>
    public void Add(Outcome outcome, Money standingProfit)
    {
        draws++;
        awards += outcome.Award > Capacity.Zero ? 1 : 0;
        wholeAwards += outcome.Award == unitSize ? 1 : 0;
        kilowatts += outcome.Award.Kilowatts;
        priceCents += outcome.ClearingPrice.CentsPerMegawatt;
        profitCents += outcome.Profit.Cents;
        worst.Add(outcome.Profit.Cents);

        var gain = (outcome.Profit - standingProfit).Cents;
        gainCents += gain;
        gainSquares += (BigInteger)gain * gain;
    }

    public Prospect ToProspect() =>
        new(
            (decimal)awards / draws,
            (decimal)wholeAwards / draws,
            Capacity.FromKilowatts(Exact.Round(kilowatts, draws)),
            Price.FromCentsPerMegawatt(Exact.Round(priceCents, draws)),
            Money.FromCents(Exact.Round(profitCents, draws)),
            Nearest(worst.Mean()),
            Money.FromCents(Exact.Round(gainCents, draws)),
            Moments.ErrorOfMean(draws, gainCents, gainSquares) is { } error ? Nearest(error) : null
        );

    private static Money Nearest(decimal cents) =>
        Money.FromCents((long)Math.Round(cents, MidpointRounding.AwayFromZero));
}
