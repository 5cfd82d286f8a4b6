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
    InputFile? Outages,
    StopLossLimits StopLoss
);

/// <summary>
/// <see cref="SettlementInputs"/> with its files still unread, so that every fault of the keys is reported first.
/// </summary>
internal sealed record SettlementSources(
    AwardsSource Awards,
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
            return new SettlementInputs(awards, Calendar, Demand: null, Market: null);
        }

        var demandSeries = SeriesReader.Read(Demand, SeriesKind.Power("demand"), Traces, findings);
        if (Market is null)
        {
            var wholeTrace = DemandOver(demandSeries, HalfHoursInDelivery(demandSeries, awards));
            return new SettlementInputs(awards, Calendar, wholeTrace, Market: null);
        }

        var prices = SeriesReader.Read(Market.Prices, SeriesKind.Prices, Traces, findings);
        var demand = DemandOver(demandSeries, HalfHoursInDelivery(prices, awards));
        return new SettlementInputs(awards, Calendar, demand, LoadMarket(Market, prices, awards, demand, findings));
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
        var units = awards.Units.Select(unit => unit.Name);
        var whose = awards.Firm is { } firm ? $"the awards of {firm}" : "the results";
        var outages = OutageTable.Read(market.Outages, units, whose, periods, Traces, findings);
        return new MarketInputs(
            prices.Over(periods),
            new StrikeTerms(market.Strike.FloorPerMwh, market.Strike.Efficiency, fuels),
            new ScarcityTraces(market.Scarcity.Curve, market.Scarcity.RequiredMw, reserveMw, loadShedMw),
            market.Outages is null ? null : outages,
            market.StopLoss
        );

        decimal[]? LoadPower(InputFile? file, string name) =>
            file is null ? null : SeriesReader.Read(file, SeriesKind.Power(name), Traces, findings).Over(periods);
    }

    private static DemandTrace DemandOver(TimeSeries demand, Periods periods) => new(periods, demand.Over(periods));

    private static Periods HalfHoursInDelivery(TimeSeries trace, Awards awards)
    {
        var periods = trace.HalfHours();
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
