using CrmAuction.Core.Input;
using CrmAuction.Core.Quantities;
using CrmAuction.Core.Units;

namespace CrmAuction.Core.Offers;

/// <summary>A USPC or an offer price that <see cref="Auction.CreateFitted"/> moved to fit the caps.</summary>
/// <param name="Unit">The unit's name.</param>
/// <param name="Step">The step's number, from 1; or null if it was the USPC that moved.</param>
/// <param name="Currency">The unit's, in which both prices are.</param>
/// <param name="From">The price as it was given.</param>
/// <param name="To">The price that the auction uses.</param>
/// <exception cref="ArgumentNullException">The unit is null.</exception>
public sealed record FittedPrice(string Unit, int? Step, Currency Currency, Price From, Price To)
{
    /// <summary>The unit's name.</summary>
    public string Unit
    {
        get;
        init => field = Require.NotNull(value);
    } = Require.NotNull(Unit);

    /// <summary>For example "Gas 1 step 2: from 45,000.00/MW to 40,000.00/MW in EUR".</summary>
    public override string ToString()
    {
        var what = Step is null ? "USPC" : $"step {Step}";
        return $"{Unit} {what}: from {From} to {To} in {Currency.ToString().ToUpperInvariant()}";
    }
}

/// <summary>Brings USPCs and offers inside caps that a changed parameter has moved. Other faults stay faults.</summary>
internal static class OfferFitting
{
    public static AuctionInput Fit(AuctionInput input, PriceCaps caps, List<FittedPrice> changes)
    {
        Unit[] units = [.. input.Units];
        OfferStep[] offers = [.. input.Offers];
        var rowsOf = Enumerable.Range(0, offers.Length).ToLookup(row => offers[row].Unit, Names.Comparer);
        for (var i = 0; i < units.Length; i++)
        {
            if (caps.In(units[i].Currency) is not null)
            {
                units[i] = FitUspc(units[i], caps, changes);
                FitOffer(units[i], [.. rowsOf[units[i].Name]], offers, caps, changes);
            }
        }

        return input with
        {
            Units = units,
            Offers = offers,
        };
    }

    public static Unit FitUspc(Unit unit, PriceCaps caps, List<FittedPrice> changes)
    {
        if (
            unit.Uspc is not { } uspc
            || uspc < Price.Zero
            || caps.In(unit.Currency) is not var (apc, ecpc)
            || (uspc >= ecpc && uspc <= apc)
        )
        {
            return unit;
        }

        changes.Add(new FittedPrice(unit.Name, null, unit.Currency, uspc, uspc < ecpc ? ecpc : apc));
        return unit with { Uspc = changes[^1].To };
    }

    /// <summary>Lowers each of a unit's prices, cheapest first in the span, to lie under the next.</summary>
    /// <returns>False if that takes one under zero.</returns>
    public static bool KeepApart(Span<Price> prices, Currency currency, PriceCaps caps)
    {
        for (var i = prices.Length - 2; i >= 0; i--)
        {
            prices[i] = caps.Past(prices[i + 1], prices[i], above: false, currency);
        }

        return prices.IsEmpty || prices[0] >= Price.Zero;
    }

    private static void FitOffer(Unit unit, int[] rows, OfferStep[] offers, PriceCaps caps, List<FittedPrice> changes)
    {
        if (rows.Length > Limits.StepsPerUnit)
        {
            return;
        }

        Array.Sort(rows, (a, b) => offers[a].Price.CompareTo(offers[b].Price));
        Span<Price> prices = stackalloc Price[rows.Length];
        var start = Capacity.Zero;
        for (var i = 0; i < rows.Length; i++)
        {
            var step = offers[rows[i]];
            if (
                (i > 0 && step.Price == offers[rows[i - 1]].Price)
                || (Limits.Breach(step.Price) ?? Limits.Breach(step.Quantity)) is not null
            )
            {
                return;
            }

            prices[i] = Price.Min(step.Price, caps.CapOn(unit, start).Price);
            start += step.SizeAfter(start);
        }

        var fits = KeepApart(prices, unit.Currency, caps);
        for (var i = 0; i < rows.Length && fits; i++)
        {
            if (prices[i] != offers[rows[i]].Price)
            {
                changes.Add(new FittedPrice(unit.Name, i + 1, unit.Currency, offers[rows[i]].Price, prices[i]));
                offers[rows[i]] = offers[rows[i]] with { Price = prices[i] };
            }
        }
    }
}
