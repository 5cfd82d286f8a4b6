using CrmAuction.Calculations.Working;
using CrmAuction.Core.Quantities;

namespace CrmAuction.Calculations.Settlement;

/// <summary>An awarded step.</summary>
/// <param name="Term">From the Irish midnight at which it starts to the one at which it ends.</param>
internal sealed record ReliabilityOption(Capacity Size, Money AnnualFee, Interval Term);

/// <summary>A unit and its options. Its money is in its own currency.</summary>
/// <param name="Rate">The auction's, if the unit is paid in pounds.</param>
internal sealed record Holding(
    string Name,
    bool IsDsu,
    Capacity New,
    ExchangeRate? Rate,
    IReadOnlyList<ReliabilityOption> Options
)
{
    /// <summary>Its output follows the weather.</summary>
    public bool IsVariable { get; init; }

    public Currency Currency => Rate is null ? Currency.Eur : Currency.Gbp;

    public Money AnnualFee => Options.Total(option => option.AnnualFee);

    public Capacity SizeAt(DateTime clock) =>
        Options.Total(option => option.Term.Contains(clock) ? option.Size : Capacity.Zero);

    public Money FromEuro(decimal euro)
    {
        if (Rate is null)
        {
            return Cents.Nearest(euro);
        }

        return Cents.Nearest(Rate.QuotedIn == Currency.Gbp ? euro * Rate.Quote : euro / Rate.Quote);
    }

    public Money InEuro(Money own)
    {
        if (Rate is null)
        {
            return own;
        }

        return Cents.Nearest(Rate.QuotedIn == Currency.Gbp ? own.Amount / Rate.Quote : own.Amount * Rate.Quote);
    }
}
