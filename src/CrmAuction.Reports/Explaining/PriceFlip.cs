using CrmAuction.Core;
using CrmAuction.Core.Awards;
using CrmAuction.Core.Offers;
using CrmAuction.Core.Quantities;

namespace CrmAuction.Reports.Explaining;

internal enum Outcome
{
    Nothing,
    Part,
    Whole,
}

/// <summary>
/// How far a step's price can move one way, with all other units' offers unchanged, before its outcome changes.
/// The unit's neighbouring steps are pushed along a cent or penny apart, to keep the offer valid.
/// </summary>
/// <param name="Holds">The furthest price at which the outcome is as it was, in the unit's currency.</param>
/// <param name="Flips">
/// One cent or penny further; null if <paramref name="Holds"/> is as far as the rules allow.
/// </param>
/// <param name="ClearedAfter">What clears at <paramref name="Flips"/>.</param>
/// <param name="MovesOtherSteps">Other steps of the unit have moved by then.</param>
internal sealed record PriceFlip(bool Upward, Price Holds, Price? Flips, Capacity ClearedAfter, bool MovesOtherSteps)
{
    // The outcome need not change only once along the way, so it is tried at this many rivals' prices first.
    private const int MaxRivalPrices = 250;

    public static Outcome OutcomeOf(Award award)
    {
        if (award.Cleared == Capacity.Zero)
        {
            return Outcome.Nothing;
        }

        return award.Cleared < award.Step.Quantity ? Outcome.Part : Outcome.Whole;
    }

    public static PriceFlip Find(Auction auction, Award award, bool upward, Reclearing reclearing)
    {
        var step = award.Step;
        var offer = new MovingOffer(auction, step, upward);
        var outcome = OutcomeOf(award);
        var holds = step.Price.CentsPerMegawatt;
        foreach (var trial in TrialPrices(auction, step, holds, offer.Furthest()))
        {
            var after = AwardAt(trial);
            if (OutcomeOf(after) != outcome)
            {
                return Bisect(trial, after);
            }

            holds = trial;
        }

        var furthest = Price.FromCentsPerMegawatt(holds);
        return new PriceFlip(upward, furthest, Flips: null, award.Cleared, offer.MovesOtherSteps(holds));

        PriceFlip Bisect(long flips, Award after)
        {
            while (Math.Abs(flips - holds) > 1)
            {
                var middle = (holds + flips) / 2;
                var atMiddle = AwardAt(middle);
                if (OutcomeOf(atMiddle) == outcome)
                {
                    holds = middle;
                }
                else
                {
                    flips = middle;
                    after = atMiddle;
                }
            }

            return new PriceFlip(
                upward,
                Price.FromCentsPerMegawatt(holds),
                Price.FromCentsPerMegawatt(flips),
                after.Cleared,
                offer.MovesOtherSteps(flips)
            );
        }

        Award AwardAt(long cents)
        {
            var awards = reclearing.Clear(Auction.Create(offer.At(cents))).Awards;
            return awards.First(other => other.Step.Number == step.Number && other.Step.Unit.Name == step.Unit.Name);
        }
    }

    // Each side of each price at which the step would change places with a rival, nearest first.
    private static IEnumerable<long> TrialPrices(Auction auction, Step step, long from, long to)
    {
        var rivalPrices = auction.MeritOrder.Select(InOwnCurrency).Where(IsOnTheWay).Distinct().ToList();
        var stride = (rivalPrices.Count / MaxRivalPrices) + 1;
        var sampled = rivalPrices.Where((_, i) => i % stride == 0);
        var candidates = sampled.SelectMany(cents => new[] { cents - 1, cents, cents + 1 }).Append(to);
        var trials = candidates.Where(cents => cents != from && IsOnTheWay(cents)).Distinct();
        return trials.OrderBy(cents => Math.Abs(cents - from));

        bool IsOnTheWay(long cents) => cents >= Math.Min(from, to) && cents <= Math.Max(from, to);

        long InOwnCurrency(Step rival)
        {
            var euro = rival.EuroPrice;
            var price = step.Unit.Currency == Currency.Eur ? euro : auction.Parameters.Rate!.ToPounds(euro);
            return price.CentsPerMegawatt;
        }
    }
}
