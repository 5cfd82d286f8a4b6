using CrmAuction.Calculations.Working;
using CrmAuction.Core.Input;
using CrmAuction.Files;
using CrmAuction.Files.Times;

namespace CrmAuction.Calculations.Settlement;

internal sealed record StrikeSources(decimal FloorPerMwh, decimal Efficiency, InputFile? Fuels);

internal sealed record ScarcitySources(
    IReadOnlyList<ScarcityPoint> Curve,
    decimal RequiredMw,
    InputFile? Reserve,
    InputFile? LoadShed
);

internal sealed record MarketSources(
    InputFile Prices,
    StrikeSources Strike,
    ScarcitySources Scarcity,
    AvailabilitySources Availability
);

/// <summary>
/// <see cref="SettlementInputs"/> with its files still unread, so that every fault of the keys is reported first.
/// </summary>
internal sealed record SettlementSources(
    AwardsSource Awards,
    StopLossLimits StopLoss,
    TradingCalendar Calendar,
    SeriesOptions Traces,
    InputFile? Demand,
    MarketSources? Market
)
{
    /// <summary>Call it after <see cref="InputReader.Finish"/>.</summary>
    public SettlementInputs Load(Awards awards, Findings findings)
    {
        if (Demand is null)
        {
            return new SettlementInputs(awards, StopLoss, Calendar, Demand: null, Market: null);
        }

        var demandSeries = SeriesReader.Read(Demand, SeriesKind.Power("demand"), Traces, findings);
        if (Market is null)
        {
            var wholeTrace = DemandOver(demandSeries, HalfHoursInDelivery(demandSeries, awards));
            return new SettlementInputs(awards, StopLoss, Calendar, wholeTrace, Market: null);
        }

        var prices = SeriesReader.Read(Market.Prices, SeriesKind.Prices, Traces, findings);
        var demand = DemandOver(demandSeries, HalfHoursInDelivery(prices, awards));
        var market = LoadMarket(Market, prices, awards, demand, findings);
        return new SettlementInputs(awards, StopLoss, Calendar, demand, market) { DemandAsGiven = demandSeries };
    }

    private MarketInputs LoadMarket(
        MarketSources market,
        TimeSeries prices,
        Awards awards,
        DemandTrace demand,
        Findings findings
    )
    {
        var periods = demand.Periods;
        var fuels = FuelTable.Read(market.Strike.Fuels, demand.Interval.Months(), findings);
        var reserveMw = LoadPower(market.Scarcity.Reserve, "reserve");
        var loadShedMw = LoadPower(market.Scarcity.LoadShed, "load_shed");
        var availability = AvailabilityReader.Load(market.Availability, awards, periods, Traces, findings);
        return new MarketInputs(
            prices.Over(periods),
            new StrikeTerms(market.Strike.FloorPerMwh, market.Strike.Efficiency, fuels),
            new ScarcityTraces(market.Scarcity.Curve, market.Scarcity.RequiredMw, reserveMw, loadShedMw),
            availability
        );

        decimal[]? LoadPower(InputFile? file, string name) =>
            file is null ? null : SeriesReader.Read(file, SeriesKind.Power(name), Traces, findings).Over(periods);
    }

    private static DemandTrace DemandOver(TimeSeries demand, Periods periods) => new(periods, demand.Over(periods));

    private static Periods HalfHoursInDelivery(TimeSeries trace, Awards awards)
    {
        var periods = trace.HalfHours();
        if (Interval.Of(periods).Length <= TimeSpan.Zero)
        {
            throw new InvalidInputException(
                trace.Place,
                $"it runs from {periods}, within the hour that the clock repeats. Extend it."
            );
        }

        var delivery = awards.Delivery;
        if (!delivery.Contains(Interval.Of(periods)))
        {
            throw new InvalidInputException(
                trace.Place,
                $"it runs from {periods}, outside delivery, "
                    + $"which is {delivery.From:yyyy-MM-dd} to {delivery.LastDay:yyyy-MM-dd}. "
                    + "Choose days with --from and --to."
            );
        }

        return periods;
    }
}
