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

    /// <summary>What one unit of the other currency costs in <see cref="QuotedIn"/>.</summary>
    public decimal Quote { get; }

    public Currency QuotedIn { get; }

    internal string Key => QuotedIn == Currency.Gbp ? "gbp_per_eur" : "eur_per_gbp";

    public static ExchangeRate FromGbpPerEur(decimal rate) => new(rate, Currency.Gbp);

    public static ExchangeRate FromEurPerGbp(decimal rate) => new(rate, Currency.Eur);

    public Price ToPounds(Price euro) => Convert(euro, Currency.Gbp);

    public Price ToEuro(Price pounds) => Convert(pounds, Currency.Eur);

    internal ExchangeRate WithQuote(decimal quote) => new(quote, QuotedIn);

    private Price Convert(Price price, Currency to) =>
        Price.FromCentsPerMegawatt(
            to == QuotedIn
                ? Exact.Multiply(price.CentsPerMegawatt, fraction)
                : Exact.Divide(price.CentsPerMegawatt, fraction)
        );
}
