using CrmAuction.Calculations.Working;
using CrmAuction.Core.Input;
using CrmAuction.Core.Quantities;

namespace CrmAuction.Calculations.Legacy;

/// <summary>A month's pot, or a unit's share of pots.</summary>
internal readonly record struct Pots(Money Fixed, Money Variable, Money ExPost)
{
    public Money Sum => Fixed + Variable + ExPost;

    public static Pots operator +(Pots a, Pots b) =>
        new(a.Fixed + b.Fixed, a.Variable + b.Variable, a.ExPost + b.ExPost);

    public static Pots Split(Money month) => Of(Cents.Apportion(month, [30, 40, 30]));

    private static Pots Of(Money[] parts) => new(parts[0], parts[1], parts[2]);
}

/// <summary>Shares each month's pots among units by availability (the flattening power factor paper, section 3.1).</summary>
/// <param name="months">Each with its half hours.</param>
internal sealed class PotSharing(
    List<(DateTime Month, Range Periods, Pots Pots)> months,
    Availability availability,
    LossOfLoadTable table,
    decimal[] forecastDemand,
    decimal[] forecastMargins,
    decimal[] margins
)
{
    public Pots[] At(decimal factor)
    {
        var (weightOf, paid) = (table.Flattened(factor), new Pots[availability.Units.Count]);
        foreach (var (month, periods, pots) in months)
        {
            var least = forecastDemand[periods].Min();
            var fixedShares = Share(
                "fixed",
                pots.Fixed,
                forecastDemand[periods].Select(mw => mw - least),
                "forecast demand is flat"
            );
            var variable = Share(
                "variable",
                pots.Variable,
                forecastMargins[periods].Select(weightOf),
                "the forecast margin leaves no chance of losing load"
            );
            var exPost = Share(
                "ex-post",
                pots.ExPost,
                margins[periods].Select(weightOf),
                "the margin leaves no chance of losing load"
            );
            for (var unit = 0; unit < paid.Length; unit++)
            {
                paid[unit] += new Pots(fixedShares[unit], variable[unit], exPost[unit]);
            }

            Money[] Share(string name, Money pot, IEnumerable<decimal> weights, string ifNone) =>
                availability.Weighted(periods.Start.Value, [.. weights]) is var shares && shares.Sum() > 0
                    ? Cents.Apportion(pot, shares)
                : pot == Money.Zero ? new Money[shares.Length]
                : throw new InvalidInputException(
                    new Place($"the {name} pot of {month:yyyy-MM}"),
                    $"it has nothing to spread over, because {(weights.Any(weight => weight > 0) ? "no unit is available in the half hours that count" : ifNone)}."
                );
        }

        return paid;
    }
}
