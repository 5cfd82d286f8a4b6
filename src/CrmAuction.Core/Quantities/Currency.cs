using System.Globalization;

namespace CrmAuction.Core.Quantities;

/// <summary>The currency in which a unit offers and is paid (rule 2.2).</summary>
public enum Currency
{
    /// <summary>Euro, in which the auction is cleared. The default.</summary>
    Eur,

    /// <summary>Pounds sterling. An auction with a unit in pounds needs an <see cref="ExchangeRate"/>.</summary>
    Gbp,
}

internal static class CurrencyText
{
    public static string Code(this Currency currency) => currency == Currency.Eur ? "EUR" : "GBP";

    public static string Sign(this Currency currency) =>
        currency switch
        {
            Currency.Eur => "€",
            Currency.Gbp => "£",
            _ => throw new ArgumentOutOfRangeException(nameof(currency), currency, "The currency must be Eur or Gbp."),
        };

    public static string Format(this Currency currency, decimal amount, string pattern = "#,0.00") =>
        (amount < 0 ? "-" : "") + currency.Sign() + Math.Abs(amount).ToString(pattern, CultureInfo.InvariantCulture);
}
