using CrmAuction.Core.Input;
using CrmAuction.Core.Quantities;
using CrmAuction.Core.Units;

namespace CrmAuction.Studies.Bidding;

/// <summary>The prices at which a unit is tried: round ones from zero, its floor, and its caps.</summary>
internal static class TrialPrices
{
    private const int UsualIntervals = 25;
    private const int MaxIntervals = 1_000;

    private static readonly Price CentPerKilowatt = Price.FromPerKilowatt(0.01m);
    private static readonly decimal[] RoundMultiples = [1, 2, 2.5m, 5];

    /// <param name="caps">On each part of the unit.</param>
    /// <param name="spacing">Null for a round one that suits the caps.</param>
    /// <returns>Rising.</returns>
    public static Price[] For(Unit unit, IReadOnlyList<Price> caps, Price floor, Price? spacing)
    {
        var highest = caps.Max();
        var apart = (spacing ?? RoundSpacing(highest)).CentsPerMegawatt;
        var intervals = highest.CentsPerMegawatt / apart;
        if (intervals > MaxIntervals)
        {
            throw new InvalidInputException(
                new Place("--price-step"),
                $"unit {unit.Name} would be tried at {intervals:N0} prices, past the limit of {MaxIntervals:N0}."
            );
        }

        var round = Enumerable.Range(0, (int)intervals + 1).Select(i => Price.FromCentsPerMegawatt(i * apart));
        Price[] prices = [.. round, .. caps, Price.Min(RoundUp(floor), highest)];
        return [.. prices.Distinct().Order()];
    }

    /// <summary>To a cent per kW.</summary>
    public static Price RoundUp(Price price) =>
        Price.FromPerKilowatt(Math.Round(price.PerKilowatt, 2, MidpointRounding.ToPositiveInfinity));

    private static Price RoundSpacing(Price highest)
    {
        for (var power = CentPerKilowatt; ; power = power.Times(10))
        {
            foreach (var spacing in RoundMultiples.Select(power.Times))
            {
                if (spacing.Times(UsualIntervals) >= highest)
                {
                    return spacing;
                }
            }
        }
    }
}
