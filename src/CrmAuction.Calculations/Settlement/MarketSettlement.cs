using CrmAuction.Calculations.Working;
using CrmAuction.Core.Quantities;

namespace CrmAuction.Calculations.Settlement;

/// <summary>A unit over the half hours settled, in its own currency.</summary>
/// <param name="Size">In the first half hour.</param>
/// <param name="ExpectedInAYear">Its difference payments, scaled to a year.</param>
internal sealed record SettledUnit(
    Holding Holding,
    Capacity Size,
    Money Fees,
    IReadOnlyList<Payment> Payments,
    Differences Differences,
    Money ExpectedInAYear
)
{
    public Money NetRevenue => Fees - Differences.Paid;
}

/// <summary>All units over a month, or the part of it that was settled, in euro.</summary>
internal sealed record SettledMonth(DateTime Month, decimal StrikePerMwh, Money Fees, Differences Differences);

internal sealed record MarketResult(
    IReadOnlyList<Spike> Spikes,
    IReadOnlyList<SettledUnit> Units,
    IReadOnlyList<SettledMonth> Months
)
{
    public Money Fees => Months.Total(month => month.Fees);

    public Differences Differences => Differences.Sum(Months.Select(month => month.Differences));

    public Money NetRevenue => Fees - Differences.Paid;
}

/// <summary>Settles the options against the market's prices, half hour by half hour.</summary>
internal static class MarketSettlement
{
    public static MarketResult Calculate(Awards awards, DemandTrace demand, MarketInputs market)
    {
        var months = demand.Interval.Months();
        var strikes = months.ToDictionary(part => part.Month, part => StrikePrice.Of(part.Month, market.Strike));
        var spikes = Spikes(awards, demand, market, strikes);
        var units = awards.Holders.Select(unit => Settle(unit, spikes, demand, market)).ToList();
        var differences = EuroByMonth(units);
        var settledMonths = months.ConvertAll(part => new SettledMonth(
            part.Month,
            strikes[part.Month],
            OptionFee.InEuro(awards, part),
            differences.GetValueOrDefault(part.Month)
        ));
        return new MarketResult(spikes, units, settledMonths);
    }

    private static List<Spike> Spikes(
        Awards awards,
        DemandTrace demand,
        MarketInputs market,
        Dictionary<DateTime, decimal> strikes
    )
    {
        List<Spike> spikes = [];
        Dictionary<DateTime, decimal> awardedByDay = [];
        foreach (var (halfHour, clock) in demand.Clock.Index())
        {
            var strike = strikes[TradingCalendar.Month(clock)];
            var price = PriceIn(halfHour, market, strike);
            if (price <= strike)
            {
                continue;
            }

            if (!awardedByDay.TryGetValue(clock.Date, out var awardedMw))
            {
                awardedMw = awards.SizeAt(clock.Date).Megawatts;
                awardedByDay.Add(clock.Date, awardedMw);
            }

            spikes.Add(new Spike(halfHour, clock, price, strike, LoadFollowing.Share(demand.Mw[halfHour], awardedMw)));
        }

        return spikes;
    }

    /// <summary>The market's price, raised to any scarcity price.</summary>
    private static decimal PriceIn(int halfHour, MarketInputs market, decimal strike)
    {
        var scarcity = market.Scarcity;
        var curve = ScarcityPrice.Curve(scarcity.Curve, strike);
        var reserveMw = scarcity.ReserveMw?[halfHour] ?? scarcity.RequiredMw;
        var loadShed = scarcity.LoadShedMw?[halfHour] > 0;
        var floor = ScarcityPrice.Floor(curve, reserveMw, scarcity.RequiredMw, loadShed);
        return ScarcityPrice.Settled(market.PricesPerMwh[halfHour], floor);
    }

    private static SettledUnit Settle(Holding unit, List<Spike> spikes, DemandTrace demand, MarketInputs market)
    {
        var payments = DifferencePayments.Of(unit, spikes, market.Outages?[unit.Name] ?? [], market.StopLoss);
        var total = Sum(payments);
        return new SettledUnit(
            unit,
            unit.SizeAt(demand.Interval.From),
            OptionFee.Of(unit, demand.Interval),
            payments,
            total,
            DifferencePayments.ExpectedInAYear(unit, total, demand.Periods.Years, market.StopLoss)
        );
    }

    /// <summary>Each unit's month is converted on its own, as its fee is.</summary>
    private static Dictionary<DateTime, Differences> EuroByMonth(List<SettledUnit> units)
    {
        Dictionary<DateTime, Differences> sums = [];
        foreach (var unit in units)
        {
            foreach (var month in unit.Payments.GroupBy(payment => TradingCalendar.Month(payment.Spike.Clock)))
            {
                sums[month.Key] = sums.GetValueOrDefault(month.Key) + InEuro(unit.Holding, Sum(month));
            }
        }

        return sums;
    }

    private static Differences InEuro(Holding unit, Differences own) =>
        new(unit.InEuro(own.Covered), unit.InEuro(own.Uncovered), unit.InEuro(own.Waived));

    private static Differences Sum(IEnumerable<Payment> payments) =>
        Differences.Sum(payments.Select(payment => payment.Amounts));
}
