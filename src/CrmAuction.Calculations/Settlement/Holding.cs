using CrmAuction.Calculations.Working;
using CrmAuction.Core.Quantities;

namespace CrmAuction.Calculations.Settlement;

/// <summary>An awarded step, from the Irish midnight at which it starts to the one at which it ends.</summary>
internal sealed record Option(Capacity Size, Money AnnualFee, DateTime Start, DateTime End)
{
    /// <summary>A twelfth for each month, by days within it, and rounded so that any twelve months make the annual fee.</summary>
    public Money Fee(DateTime from, DateTime to) => Accrued(to) - Accrued(from);

    private Money Accrued(DateTime clock)
    {
        var at =
            clock < Start ? Start
            : clock > End ? End
            : clock;
        var month = TradingCalendar.Month(at);
        var months =
            (12 * (at.Year - Start.Year))
            + at.Month
            + ((decimal)(at - month).Ticks / (month.AddMonths(1) - month).Ticks);
        return Cents.Nearest(AnnualFee.Amount * months / 12);
    }
}

/// <summary>A unit and its options. Its money is in its own currency.</summary>
/// <param name="Rate">The auction's, if the unit is paid in pounds.</param>
internal sealed record Holding(string Unit, bool IsDsu, Capacity New, ExchangeRate? Rate, IReadOnlyList<Option> Options)
{
    public Currency Currency => Rate is null ? Currency.Eur : Currency.Gbp;

    public Money AnnualFee => Options.Total(option => option.AnnualFee);

    public Capacity SizeAt(DateTime clock) =>
        Options.Total(option => clock >= option.Start && clock < option.End ? option.Size : Capacity.Zero);

    public Money Fee(DateTime from, DateTime to) => Options.Total(option => option.Fee(from, to));

    public Money FromEuro(decimal euro) =>
        Cents.Nearest(
            Rate is null ? euro
            : Rate.QuotedIn == Currency.Gbp ? euro * Rate.Quote
            : euro / Rate.Quote
        );

    public Money InEuro(Money own) =>
        Rate is null
            ? own
            : Cents.Nearest(Rate.QuotedIn == Currency.Gbp ? own.Amount / Rate.Quote : own.Amount * Rate.Quote);
}
