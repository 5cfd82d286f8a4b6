using System.Globalization;

namespace CrmAuction.Core.Quantities;

public enum Currency
{
    Eur,
    Gbp,
}

internal static class CurrencyText
{
    public static string Code(this Currency currency) => currency == Currency.Eur ? "EUR" : "GBP";

    public static string Sign(this Currency currency) => currency == Currency.Eur ? "€" : "£";

    public static string Format(this Currency currency, decimal amount, string pattern = "#,0.00") =>
        (amount < 0 ? "-" : "") + currency.Sign() + Math.Abs(amount).ToString(pattern, CultureInfo.InvariantCulture);
}
