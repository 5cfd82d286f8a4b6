using CrmAuction.Core;
using CrmAuction.Core.Awards;
using CrmAuction.Core.Input;
using CrmAuction.Core.Offers;
using CrmAuction.Core.Quantities;
using CrmAuction.Core.Units;
using CrmAuction.Solvers.Search;

namespace CrmAuction.Tests.Support;

/// <summary>
/// The mixes of docs/market-power.md read literally. Each is written out as a register and offers, and cleared as any
/// auction is. It takes nothing from the study. A pound must be worth at least a euro.
/// </summary>
internal sealed class FirmBruteForce(Auction auction, string firm, IReadOnlyDictionary<string, Price> costs)
{
    private readonly ClearingResult asOffered = new SearchEngine().Clear(auction);

    /// <summary>Clears the auction with these units' offers replaced. One without steps opts out.</summary>
    public static ClearingResult Clear(Auction auction, IReadOnlyDictionary<string, OfferStep[]> changed)
    {
        var units = auction.Units.Select(unit =>
            changed.GetValueOrDefault(unit.Name) is [] ? unit with { OptedOut = true } : unit
        );
        var kept = auction.Steps.Where(step => !step.IsDefault && !changed.ContainsKey(step.Unit.Name));
        OfferStep[] offers = [.. kept.Select(step => step.AsOffered()), .. changed.Values.SelectMany(steps => steps)];
        return new SearchEngine().Clear(Auction.Create(new AuctionInput(auction.Parameters, [.. units], offers)));
    }

    /// <summary>The gain of every mix, in cents.</summary>
    public List<long> Gains(string? zone)
    {
        IEnumerable<Dictionary<string, OfferStep[]>> mixes =
        [
            [],
        ];
        foreach (var unit in auction.Units.Where(unit => unit.Participant == firm && IsIn(unit.Zone, zone)))
        {
            var moves = Moves(unit);
            mixes = mixes.SelectMany(mix =>
                moves.Select(move => new Dictionary<string, OfferStep[]>(mix) { [unit.Name] = move }).Prepend(mix)
            );
        }

        return [.. mixes.Select(mix => Gain(Clear(auction, mix)))];
    }

    public long Gain(ClearingResult result) => Profit(result) - Profit(asOffered);

    private static string Key(IEnumerable<Price> prices) => string.Join(' ', prices);

    private static Price Cents(long cents) => Price.FromCentsPerMegawatt(cents);

    private long Profit(ClearingResult result) =>
        result
            .Awards.Where(award => award.Step.Unit.Participant == firm)
            .Sum(award => award.AnnualCost.Cents - (award.Cleared * CostOf(award.Step)).ToMoney().Cents);

    private Price CostOf(Step step) =>
        costs.TryGetValue(step.Unit.Name, out var cost)
            ? auction.Caps.ToEuro(cost, step.Unit.Currency)
            : StepsOf(step.Unit)[step.Number - 1].EuroPrice;

    private Step[] StepsOf(Unit unit) => [.. auction.Steps.Where(step => step.Unit.Name == unit.Name)];

    private bool IsIn(string? zone, string? outer) =>
        zone == outer || (zone is not null && IsIn(auction.Zones.Single(z => z.Name == zone).Parent, outer));

    private IEnumerable<long> Ladder()
    {
        var price = asOffered.Price.Euro.CentsPerMegawatt;
        var rivals = auction.Steps.Where(step => step.Unit.Participant != firm);
        var rivalPrices = rivals.Select(step => step.EuroPrice.CentsPerMegawatt).Where(rival => rival >= price);
        var twentieths = Enumerable.Range(1, 20).Select(n => n * auction.Caps.Apc.CentsPerMegawatt / 20);
        return [0, .. rivalPrices.Select(rival => Math.Max(0, rival - 1)), .. twentieths.Where(part => part >= price)];
    }

    /// <summary>All but keeping the offer.</summary>
    private List<OfferStep[]> Moves(Unit unit)
    {
        var steps = StepsOf(unit);
        if (steps is [] or [{ IsDefault: true }])
        {
            return steps is []
                ? []
                :
                [
                    [],
                ];
        }

        var repriced =
            from euro in Ladder()
            let price = InCurrency(euro, unit.Currency)
            from first in Enumerable.Range(0, steps.Length)
            where first == 0 || price > steps[first - 1].Price
            select Ask(steps, first, price);
        var offered = Key(steps.Select(step => step.Price));
        var different = repriced.DistinctBy(Key).Where(prices => Key(prices) != offered);
        return
        [
            [],
            .. different.Select(prices =>
                steps.Select((step, i) => step.AsOffered() with { Price = prices[i] }).ToArray()
            ),
        ];
    }

    private Price InCurrency(long euro, Currency currency)
    {
        var price = currency == Currency.Eur ? Cents(euro) : auction.Parameters.Rate!.ToPounds(Cents(euro));
        return auction.Caps.ToEuro(price, currency) > Cents(euro) ? price.PlusCents(-1) : price;
    }

    private Price[] Ask(Step[] steps, int first, Price price)
    {
        var prices = new Price[steps.Length];
        for (var i = steps.Length - 1; i >= 0; i--)
        {
            var cap = auction.Caps.CapOn(steps[i].Unit, steps[i].Start).Price;
            var wanted = i < first ? steps[i].Price : Price.Min(price, cap);
            prices[i] = i == steps.Length - 1 ? wanted : Price.Min(wanted, prices[i + 1].PlusCents(-1));
        }

        return prices[0] >= Price.Zero ? prices : [.. steps.Select((_, i) => Cents(i))];
    }
}
