using CrmAuction.Core;
using CrmAuction.Core.Awards;
using CrmAuction.Core.Input;
using CrmAuction.Core.Offers;
using CrmAuction.Core.Quantities;

namespace CrmAuction.Studies.Explaining;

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
/// <param name="Flips">One cent or penny further; null if <paramref name="Holds"/> is as far as the rules allow.</param>
/// <param name="ClearedAfter">What clears at <paramref name="Flips"/>.</param>
/// <param name="Pushes">Other steps of the unit have moved by then.</param>
internal sealed record PriceFlip(bool Upward, Price Holds, Price? Flips, Capacity ClearedAfter, bool Pushes)
{
    // The outcome need not change only once along the way, so it is tried at this many rivals' prices first.
    private const int MostStops = 250;

    public static Outcome OutcomeOf(Award award) =>
        award.Cleared == Capacity.Zero ? Outcome.Nothing
        : award.Cleared < award.Step.Quantity ? Outcome.Part
        : Outcome.Whole;

    public static PriceFlip Find(Auction auction, Award award, bool upward, Reclearing again)
    {
        var offer = new MovingOffer(auction, award.Step, upward);
        var (holds, outcome) = (award.Step.Price.CentsPerMegawatt, OutcomeOf(award));
        foreach (var stop in Stops(auction, award.Step, holds, offer.Furthest()))
        {
            var (flips, after) = (stop, AwardAt(stop));
            if (OutcomeOf(after) == outcome)
            {
                holds = stop;
                continue;
            }

            while (Math.Abs(flips - holds) > 1)
            {
                var middle = (holds + flips) / 2;
                var between = AwardAt(middle);
                (holds, flips, after) =
                    OutcomeOf(between) == outcome ? (middle, flips, after) : (holds, middle, between);
            }

            return new(
                upward,
                Price.FromCentsPerMegawatt(holds),
                Price.FromCentsPerMegawatt(flips),
                after.Cleared,
                offer.Pushes(flips)
            );
        }

        return new(upward, Price.FromCentsPerMegawatt(holds), null, award.Cleared, offer.Pushes(holds));

        Award AwardAt(long cents) =>
            again
                .Clear(Auction.Create(offer.At(cents)))
                .Awards.First(a => a.Step.Number == award.Step.Number && a.Step.Unit.Name == award.Step.Unit.Name);
    }

    // Each side of each price at which the step would change places with a rival, nearest first.
    private static IEnumerable<long> Stops(Auction auction, Step step, long from, long to)
    {
        var rivals = auction
            .MeritOrder.Select(rival =>
                (
                    step.Unit.Currency == Currency.Eur
                        ? rival.EuroPrice
                        : auction.Parameters.Rate!.ToPounds(rival.EuroPrice)
                ).CentsPerMegawatt
            )
            .Where(cents => cents >= Math.Min(from, to) && cents <= Math.Max(from, to))
            .Distinct()
            .ToList();
        var every = (rivals.Count / MostStops) + 1;
        return rivals
            .Where((_, i) => i % every == 0)
            .SelectMany(cents => new[] { cents - 1, cents, cents + 1 })
            .Append(to)
            .Where(cents => cents != from && cents >= Math.Min(from, to) && cents <= Math.Max(from, to))
            .Distinct()
            .OrderBy(cents => Math.Abs(cents - from));
    }

    private sealed class MovingOffer(Auction auction, Step moved, bool upward)
    {
        private readonly Step[] steps = [.. auction.Steps.Where(step => step.Unit.Name == moved.Unit.Name)];
        private readonly OfferStep[] others =
        [
            .. auction.Input.Offers.Where(step => !Names.Comparer.Equals(step.Unit, moved.Unit.Name)),
        ];

        public long Furthest()
        {
            var cents = upward ? auction.Caps.CapOn(moved.Unit, moved.Start).Price.CentsPerMegawatt : 0;
            while (
                PricesAt(cents)
                    .Where(
                        (price, i) => price < Price.Zero || price > auction.Caps.CapOn(moved.Unit, steps[i].Start).Price
                    )
                    .Any()
            )
            {
                cents += upward ? -1 : 1;
            }

            return cents;
        }

        public bool Pushes(long cents) =>
            PricesAt(cents).Where((price, i) => steps[i] != moved && price != steps[i].Price).Any();

        public AuctionInput At(long cents) =>
            auction.Input with
            {
                Offers =
                [
                    .. others,
                    .. steps.Zip(PricesAt(cents), (step, price) => step.AsOffered() with { Price = price }),
                ],
            };

        private Price[] PricesAt(long cents)
        {
            var (prices, way) = (Array.ConvertAll(steps, step => step.Price), upward ? 1 : -1);
            prices[moved.Number - 1] = Price.FromCentsPerMegawatt(cents);
            for (var i = moved.Number - 1 + way; i >= 0 && i < prices.Length; i += way)
            {
                prices[i] = auction.Caps.Past(prices[i - way], prices[i], upward, moved.Unit.Currency);
            }

            return prices;
        }
    }
}
