using System.Buffers.Binary;
using System.Security.Cryptography;
using System.Text;
using CrmAuction.Core;
using CrmAuction.Core.Input;
using CrmAuction.Core.Offers;
using CrmAuction.Core.Quantities;

namespace CrmAuction.Studies.Planning;

/// <summary>
/// Draws variants of one scenario's auction. A unit's numbers depend only on the seed, the draw and its name,
/// so every scenario meets the same draws, whatever units it adds and whichever thread asks.
/// </summary>
internal sealed class Drawing(Auction auction, Uncertainty uncertainty)
{
    // Factors and chances are whole numbers of millionths.
    private const long Million = 1_000_000;
    private const byte FactorDecimals = 6;

    private readonly long[] unitKeys = [.. auction.Units.Select(unit => KeyOf(unit.Name))];
    private readonly Step[] steps = [.. auction.Steps];
    private readonly long unitSpread = Millionths(uncertainty.UnitPrices);
    private readonly long marketSpread = Millionths(uncertainty.MarketPrices);
    private readonly long requirementSpread = Millionths(uncertainty.Requirement);
    private readonly long rateSpread = Millionths(uncertainty.Rate);
    private readonly long withdrawalChance = Millionths(uncertainty.Withdrawal);

    /// <exception cref="InvalidInputException">The draw took a parameter past its limit.</exception>
    public (Auction Auction, int Withdrawn) Draw(long draw)
    {
        var drawn = ValuesOf(draw);
        return (auction.Revise(drawn.Requirement, drawn.Rate, drawn.Prices, drawn.Withdrawn), drawn.WithdrawnCount);
    }

    public DrawnValues ValuesOf(long draw)
    {
        // A seed means the same draws only while the dice are thrown in this order.
        var marketDice = Dice.For(uncertainty.Seed, draw);
        var marketFactor = marketDice.Between(Million - marketSpread, Million + marketSpread);
        var requirementFactor = marketDice.Between(Million - requirementSpread, Million + requirementSpread);
        var rateFactor = marketDice.Between(Million - rateSpread, Million + rateSpread);

        var prices = new Price[steps.Length];
        var withdrawn = new bool[unitKeys.Length];
        var withdrawnCount = 0;
        var step = 0;
        for (var unit = 0; unit < unitKeys.Length; unit++)
        {
            var unitDice = marketDice.Fork(unitKeys[unit]);
            var unitFactor = unitDice.Between(Million - unitSpread, Million + unitSpread);
            var withdraws = unitDice.Between(1, Million) <= withdrawalChance;

            var factor = marketFactor * unitFactor / Million;
            var firstStep = step;
            while (step < steps.Length && steps[step].UnitIndex == unit)
            {
                var millionthsOfCents = steps[step].Price.CentsPerMegawatt * factor;
                prices[step] = Price.FromCentsPerMegawatt((millionthsOfCents + (Million / 2)) / Million);
                step++;
            }

            var hasOffer = step > firstStep;
            if (withdraws && hasOffer)
            {
                withdrawn[unit] = true;
                withdrawnCount++;
            }
        }

        var rate = Scale(auction.Parameters.Rate, rateFactor);
        var requirement = auction.Parameters.Requirement.Times(Exact.WithDecimals(requirementFactor, FactorDecimals));
        return new DrawnValues(requirement, rate, prices, withdrawn, withdrawnCount);
    }

    private static long Millionths(decimal share) => (long)(share * Million);

    public static long KeyOf(string unitName)
    {
        var hash = SHA256.HashData(Encoding.UTF8.GetBytes(Names.Key(unitName)));
        return BinaryPrimitives.ReadInt64LittleEndian(hash);
    }

    private static ExchangeRate? Scale(ExchangeRate? rate, long factor)
    {
        if (rate is null || factor == Million)
        {
            return rate;
        }

        var quote = rate.Quote * Exact.WithDecimals(factor, FactorDecimals);
        return rate.WithQuote(Math.Round(quote, 6));
    }
}
