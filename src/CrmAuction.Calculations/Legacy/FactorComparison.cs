using CrmAuction.Calculations.Working;
using CrmAuction.Core.Input;
using CrmAuction.Core.Quantities;

namespace CrmAuction.Calculations.Legacy;

internal enum ComparedPayment
{
    Variable,
    ExPost,
    Both,
}

/// <param name="Percent">At each of the compared factors. Null if the technology now has none of this payment.</param>
internal sealed record PaymentChange(ComparedPayment Payment, string Technology, IReadOnlyList<decimal>? Percent);

/// <summary>
/// How each technology's payments would change at other flattening factors, as in Figures 4.7 to 4.9 of the
/// flattening power factor paper.
/// </summary>
internal static class FactorComparison
{
    public static IReadOnlyList<decimal> Factors { get; } = [0.1m, 0.25m, 0.35m, 0.5m, 0.75m, 1];

    /// <param name="paid">To each unit, at the factor in force.</param>
    /// <param name="alternatives">The same at each of <see cref="Factors"/>.</param>
    public static List<PaymentChange> Of(IReadOnlyList<PaidUnit> units, Pots[] paid, IReadOnlyList<Pots[]> alternatives)
    {
        var technologies = Enumerable.Range(0, units.Count).ToLookup(unit => units[unit].Technology, Names.Comparer);
        List<PaymentChange> changes = [];
        foreach (var payment in Enum.GetValues<ComparedPayment>())
        {
            foreach (var technology in technologies)
            {
                var now = Total(payment, technology, paid);
                var others = alternatives.Select(other => Total(payment, technology, other));
                var percent = now > 0 ? others.Select(other => PercentChange(now, other)).ToList() : null;
                changes.Add(new PaymentChange(payment, technology.Key, percent));
            }
        }

        return changes;
    }

    private static decimal PercentChange(decimal from, decimal to) => Rounding.Nearest(100 * ((to / from) - 1));

    private static decimal Total(ComparedPayment payment, IEnumerable<int> units, Pots[] paid) =>
        units.Total(unit => Part(payment, paid[unit])).Amount;

    private static Money Part(ComparedPayment payment, Pots pots) =>
        payment switch
        {
            ComparedPayment.Variable => pots.Variable,
            ComparedPayment.ExPost => pots.ExPost,
            _ => pots.Variable + pots.ExPost,
        };
}
