using CrmAuction.Calculations.Working;
using CrmAuction.Core.Quantities;

namespace CrmAuction.Calculations.Settlement;

/// <summary>What options earn and cost over some time.</summary>
/// <param name="FeesGivenUp">The part of the fees that went with options handed over.</param>
internal readonly record struct Account(Money Fees, Money FeesGivenUp, Differences Differences)
{
    /// <summary>What is left if energy income meets the covered payments, as it does for a unit that runs.</summary>
    public Money AfterUncovered => Fees - FeesGivenUp - Differences.Uncovered;

    /// <summary>The cash under the options alone, without the energy income that meets the covered payments.</summary>
    public Money AfterAllPayments => AfterUncovered - Differences.Covered;

    public static Account operator +(Account a, Account b) =>
        new(a.Fees + b.Fees, a.FeesGivenUp + b.FeesGivenUp, a.Differences + b.Differences);
}

/// <summary>A unit over the half hours settled, in its own currency.</summary>
/// <param name="Size">In the first half hour.</param>
/// <param name="FeesGivenUp">By the first day of the month.</param>
/// <param name="AtRisk">Its stop-loss limits, at their highest in that time.</param>
internal sealed record SettledUnit(
    Holding Holding,
    Capacity Size,
    IReadOnlyList<Payment> Payments,
    IReadOnlyDictionary<DateTime, Money> FeesGivenUp,
    Account Account,
    AtRisk AtRisk
);

/// <summary>All units over a month, or the part of it that was settled, in euro.</summary>
internal sealed record SettledMonth(DateTime Month, decimal StrikePerMwh, Account Account);

internal sealed record MarketResult(
    IReadOnlyList<Spike> Spikes,
    IReadOnlyList<SettledUnit> Units,
    IReadOnlyList<SettledMonth> Months
)
{
    /// <summary>In euro.</summary>
    public Account Account => Months.Aggregate(default(Account), (sum, month) => sum + month.Account);

    public Differences Differences => Account.Differences;
}

/// <summary>Settles the options against the market's prices, half hour by half hour.</summary>
internal static class MarketSettlement
{
    public static MarketResult Calculate(SettlementInputs inputs, DemandTrace demand, MarketInputs market)
    {
        var awards = inputs.Awards;
        var months = demand.Interval.Months();
        var strikes = months.ToDictionary(part => part.Month, part => StrikePrice.Of(part.Month, market.Strike));
        var spikes = Spikes(awards, demand, market, strikes);
        var units = awards
            .Holders.Select(unit => Settle(unit, spikes, demand, market.Availability.Of(unit), inputs.StopLoss))
            .ToList();
        var differences = EuroByMonth(units);
        var settledMonths = months.ConvertAll(part =>
        {
            var fees = OptionFee.InEuro(awards, part);
            var givenUp = units.Total(unit => unit.Holding.InEuro(unit.FeesGivenUp.GetValueOrDefault(part.Month)));
            var account = new Account(fees, givenUp, differences.GetValueOrDefault(part.Month));
            return new SettledMonth(part.Month, strikes[part.Month], account);
        });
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

            var share = LoadFollowing.Share(demand.Mw[halfHour], awardedMw);
            var beyondOptionsMw = Math.Max(0, demand.Mw[halfHour] - awardedMw);
            spikes.Add(new Spike(halfHour, clock, price, strike, share, beyondOptionsMw));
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

    private static SettledUnit Settle(
        Holding unit,
        List<Spike> spikes,
        DemandTrace demand,
        UnitAvailability availability,
        StopLossLimits limits
    )
    {
        var time = demand.Interval;
        var payments = DifferencePayments.Of(unit, spikes, availability, limits);
        var givenUp = Handover.FeesGivenUp(unit, availability, demand);
        var account = new Account(
            OptionFee.Of(unit, time),
            givenUp.Total(month => month.Value),
            Differences.Sum(payments)
        );
        var atRisk = StopLoss.Highest(unit, limits, time);
        return new SettledUnit(unit, unit.SizeAt(time.From), payments, givenUp, account, atRisk);
    }

    /// <summary>Each unit's month is converted on its own, as its fee is.</summary>
    private static Dictionary<DateTime, Differences> EuroByMonth(List<SettledUnit> units)
    {
        Dictionary<DateTime, Differences> sums = [];
        foreach (var unit in units)
        {
            foreach (var month in unit.Payments.GroupBy(payment => TradingCalendar.Month(payment.Spike.Clock)))
            {
                var inEuro = Differences.Sum(month).Converted(unit.Holding.InEuro);
                sums[month.Key] = sums.GetValueOrDefault(month.Key) + inEuro;
            }
        }

        return sums;
    }
}
