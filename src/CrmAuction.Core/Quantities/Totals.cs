namespace CrmAuction.Core.Quantities;

internal static class Totals
{
    public static Capacity Total<T>(this IEnumerable<T> items, Func<T, Capacity> of) =>
        Capacity.FromKilowatts(items.Sum(item => of(item).Kilowatts));

    public static Money Total<T>(this IEnumerable<T> items, Func<T, Money> of) =>
        Money.FromCents(items.Sum(item => of(item).Cents));
}
