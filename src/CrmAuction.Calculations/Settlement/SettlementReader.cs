using CrmAuction.Calculations.Working;
using CrmAuction.Core.Input;

namespace CrmAuction.Calculations.Settlement;

/// <summary>Declares and reads the inputs that the options' and the suppliers' calculations share.</summary>
internal static class SettlementReader
{
    private static readonly FileInput Fuels = new(
        "fuels",
        "A table of each month's fuel prices, which can raise the strike price."
    );

    public static readonly NumberInput StrikeFloor = new(
        "strike_floor_per_mwh",
        "The least that the strike price can be.",
        0,
        InputLimits.PerMwh,
        byDefault: 500
    );

    public static readonly NumberInput Efficiency = new(
        "efficiency",
        "The reference plant's. Required with fuels.",
        0.01m,
        1,
        byDefault: 1
    );

    private static readonly TraceInput Prices = new("prices", "A trace of time and price_per_mwh, in euro.");

    private static readonly TraceInput Reserve = new("reserve", "A trace of time and mw, for scarcity pricing.");

    private static readonly TraceInput LoadShed = new(
        "load_shed",
        "A trace of time and mw. Above zero, the full scarcity price applies."
    );

    private static readonly FileInput Outages = new("outages", "A table of unit, from, to and available_mw.");

    private static readonly TraceInput Demand = new("demand", "A trace of time and mw.");

    private static readonly NumberInput RequiredMw = new(
        "required_mw",
        "Scarcity pricing applies under this.",
        0,
        Limits.Capacity.Megawatts,
        byDefault: 0
    )
    {
        ValueName = "MW",
    };

    public static readonly NumberInput StopLossYear = new(
        "stop_loss_year",
        "The limit on a Capacity Year's uncovered payments, as a multiple of its fee.",
        0,
        1000,
        byDefault: 1.5m
    );

    public static readonly NumberInput StopLossWeek = new(
        "stop_loss_week",
        "The limit on a billing week's uncovered payments, as a multiple of the year's fee.",
        0,
        1000,
        byDefault: 0.75m
    );

    public static IReadOnlyList<Input> Inputs { get; } =
    [
        .. AwardsSource.Inputs,
        Fuels,
        StrikeFloor,
        Efficiency,
        ScarcityCurveReader.Curve,
        Prices,
        Reserve,
        LoadShed,
        Outages,
        Demand,
        RequiredMw,
        StopLossYear,
        StopLossWeek,
        .. TraceInputs.All,
        TradingCalendar.Holidays,
    ];

    public static IReadOnlyList<Input> Options { get; } =
    [.. AwardsSource.Inputs, Prices, Demand, Outages, Reserve, RequiredMw, .. TraceInputs.All];

    public static SettlementSources Read(InputReader reader, bool needsDemand)
    {
        var awards = AwardsSource.Read(reader);
        var fuels = reader.Read(Fuels);
        var strikeFloor = reader.Read(StrikeFloor);
        var efficiency = reader.Read(Efficiency, required: fuels is not null);
        reader.OnlyWith(fuels is not null, "fuels", Efficiency);

        var curve = ScarcityCurveReader.Read(reader);
        var prices = reader.Read(Prices);
        var reserve = reader.Read(Reserve);
        var loadShed = reader.Read(LoadShed);
        var outages = reader.Read(Outages);
        var demand = reader.Read(Demand, required: needsDemand || prices is not null);
        var requiredMw = reader.Read(RequiredMw, required: reserve is not null);
        var stopLoss = new StopLossLimits(reader.Read(StopLossYear), reader.Read(StopLossWeek));
        var traces = TraceInputs.Read(reader);
        var calendar = TradingCalendar.Read(reader);

        Input[] marketInputs = [Reserve, LoadShed, Outages, Fuels, StrikeFloor, StopLossYear, StopLossWeek];
        reader.OnlyWith(prices is not null, "prices", marketInputs);
        reader.OnlyWith(demand is not null, "traces", TraceInputs.From, TraceInputs.To, TradingCalendar.Holidays);
        reader.OnlyWith(reserve is not null, "a reserve trace", RequiredMw);
        reader.OnlyWith((reserve ?? loadShed) is not null, "a reserve or load_shed trace", ScarcityCurveReader.Curve);

        var strike = new StrikeSources(strikeFloor, efficiency, fuels);
        var scarcity = new ScarcitySources(curve, requiredMw, reserve, loadShed);
        var market = prices is null ? null : new MarketSources(prices, strike, scarcity, outages, stopLoss);
        return new SettlementSources(awards, calendar, traces, demand, market);
    }
}
