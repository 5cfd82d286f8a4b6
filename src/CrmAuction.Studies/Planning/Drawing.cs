using System.Security.Cryptography;
using System.Text;
using CrmAuction.Core;
using CrmAuction.Core.Input;
using CrmAuction.Core.Quantities;

namespace CrmAuction.Studies.Planning;

/// <summary>
/// Draws variants of one scenario's auction. A unit's numbers depend only on the seed, the draw and its name,
/// so every scenario meets the same draws, whatever units it adds and whichever thread asks.
/// </summary>
internal sealed class Drawing(Auction auction, Uncertainty how)
{
    private const long Million = 1_000_000;

    private readonly long[] unitKeys =
    [
        .. auction.Units.Select(unit =>
            System.Buffers.Binary.BinaryPrimitives.ReadInt64LittleEndian(
                SHA256.HashData(Encoding.UTF8.GetBytes(Names.Key(unit.Name)))
            )
        ),
    ];

    private readonly Core.Offers.Step[] steps = [.. auction.Steps];
    private readonly long unitSpread = (long)(how.UnitPrices * Million);
    private readonly long withdrawal = (long)(how.Withdrawal * Million);

    /// <exception cref="InvalidInputException">The draw took a parameter past its limit.</exception>
    public (Auction Auction, int Withdrawn) Draw(long draw)
    {
        var market = Dice.For(how.Seed, draw);
        var (level, requirement, rate) = (Factor(how.MarketPrices), Factor(how.Requirement), Factor(how.Rate));
        var (asked, withdrawn, gone) = (new Price[steps.Length], new bool[unitKeys.Length], 0);
        for (int unit = 0, step = 0; unit < unitKeys.Length; unit++)
        {
            var own = market.Fork(unitKeys[unit]);
            var factor = level * own.Between(Million - unitSpread, Million + unitSpread) / Million;
            withdrawn[unit] =
                own.Between(1, Million) <= withdrawal && step < steps.Length && steps[step].UnitIndex == unit;
            gone += withdrawn[unit] ? 1 : 0;
            for (; step < steps.Length && steps[step].UnitIndex == unit; step++)
            {
                asked[step] = Price.FromCentsPerMegawatt(
                    ((steps[step].Price.CentsPerMegawatt * factor) + (Million / 2)) / Million
                );
            }
        }

        var given = auction.Parameters;
        var quote =
            given.Rate is null || rate == Million
                ? given.Rate
                : given.Rate.WithQuote(Math.Round(given.Rate.Quote * Exact.WithDecimals(rate, 6), 6));
        return (
            auction.Revise(given.Requirement.Times(Exact.WithDecimals(requirement, 6)), quote, asked, withdrawn),
            gone
        );

        long Factor(decimal spread) =>
            market.Between(Million - (long)(spread * Million), Million + (long)(spread * Million));
    }
}
