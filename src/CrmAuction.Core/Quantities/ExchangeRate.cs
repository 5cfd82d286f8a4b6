namespace CrmAuction.Core.Quantities;

/// <summary>The auction's exchange rate, kept as quoted so that its inverse is exact (rule 2.2).</summary>
public sealed record ExchangeRate
{
    // A simulation converts millions of prices, so the quote is taken apart only once.
    private readonly (Int128 Numerator, Int128 Denominator) fraction;

    private ExchangeRate(decimal quote, Currency quotedIn)
    {
        Quote = Exact.Trim(quote);
        QuotedIn = quotedIn;
        fraction = Exact.AsFraction(Quote);
    }

    /// <summary>What one unit of the other currency costs in <see cref="QuotedIn"/>, without trailing zeros.</summary>
    public decimal Quote { get; }

    /// <summary>
    /// <see cref="Currency.Gbp"/> for pounds per euro, and <see cref="Currency.Eur"/> for euro per pound.
    /// </summary>
    public Currency QuotedIn { get; }

    internal string Key => QuotedIn == Currency.Gbp ? "gbp_per_eur" : "eur_per_gbp";

    /// <summary>A rate quoted as the pounds that a euro buys, such as 0.88.</summary>
    /// <param name="rate">
    /// An auction accepts from 0.01 to 100, with at most 20 decimals. It is not checked here.
    /// </param>
    public static ExchangeRate FromGbpPerEur(decimal rate) => new(rate, Currency.Gbp);

    /// <summary>A rate quoted as the euro that a pound buys, such as 1.14.</summary>
    /// <param name="rate">
    /// An auction accepts from 0.01 to 100, with at most 20 decimals. It is not checked here.
    /// </param>
    public static ExchangeRate FromEurPerGbp(decimal rate) => new(rate, Currency.Eur);

    /// <summary>The price in pounds, rounded to a penny per MW, half away from zero.</summary>
    /// <param name="euro">A price in euro.</param>
    /// <exception cref="DivideByZeroException">The quote is zero, which no auction accepts.</exception>
    /// <exception cref="OverflowException">The result does not fit in 64 bits.</exception>
    public Price ToPounds(Price euro) => Convert(euro, Currency.Gbp);

    /// <summary>
    /// The price in euro, rounded to a cent per MW, half away from zero. An offer at exactly a cap is not converted so,
    /// but counts as that cap (rule 2.3).
    /// </summary>
    /// <param name="pounds">A price in pounds.</param>
    /// <exception cref="DivideByZeroException">The quote is zero, which no auction accepts.</exception>
    /// <exception cref="OverflowException">The result does not fit in 64 bits.</exception>
    public Price ToEuro(Price pounds) => Convert(pounds, Currency.Eur);

    /// <summary>For example "0.88 GBP per EUR".</summary>
    public override string ToString() =>
        FormattableString.Invariant($"{Quote} {(QuotedIn == Currency.Gbp ? "GBP per EUR" : "EUR per GBP")}");

    internal ExchangeRate WithQuote(decimal quote) => new(quote, QuotedIn);

    private Price Convert(Price price, Currency to) =>
        Price.FromCentsPerMegawatt(
            to == QuotedIn
                ? Exact.Multiply(price.CentsPerMegawatt, fraction)
                : Exact.Divide(price.CentsPerMegawatt, fraction)
        );
}
