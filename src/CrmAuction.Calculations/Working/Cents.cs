using CrmAuction.Core.Quantities;

namespace CrmAuction.Calculations.Working;

/// <summary>Where amounts become money.</summary>
internal static class Cents
{
    public static Money Nearest(decimal amount) =>
        Money.FromCents((long)Math.Round(amount * 100, MidpointRounding.AwayFromZero));

    /// <summary>Shares a sum out exactly. The odd cents go to the largest remainders, and then to the first.</summary>
    /// <param name="weights">None under zero, and not all zero.</param>
    public static Money[] Apportion(Money sum, IReadOnlyList<decimal> weights)
    {
        var total = weights.Sum();
        decimal[] exact = [.. weights.Select(weight => weight / total * sum.Cents)];
        var cents = Array.ConvertAll(exact, share => (long)share);
        var oddCents = (int)(sum.Cents - cents.Sum());
        var byRemainder = Enumerable.Range(0, cents.Length).OrderByDescending(index => exact[index] % 1);
        foreach (var index in byRemainder.Take(oddCents))
        {
            cents[index]++;
        }

        return Array.ConvertAll(cents, Money.FromCents);
    }
}
