using CrmAuction.Calculations.Working;
using CrmAuction.Core.Input;

namespace CrmAuction.Calculations.Settlement;

/// <summary>Declares and reads the inputs that the options' and the suppliers' calculations share.</summary>
internal static class SettlementReader
{
    private static readonly FileInput Fuels = new(
        "fuels",
        "Fuel prices, which can raise the strike price: a table with the columns month, fuel, index_per_mwh, "
            + "transport_ie_per_mwh, transport_ni_per_mwh, tonnes_per_mwh and carbon_per_tonne."
    )
    {
        Label = "Fuel prices",
    };

    public static readonly NumberInput StrikeFloor = new(
        "strike_floor_per_mwh",
        "The least that the strike price can be.",
        0,
        InputLimits.PerMwh,
        byDefault: 500
    )
    {
        Label = "Least strike price, €/MWh",
    };

    public static readonly OptionalNumberInput Efficiency = new(
        "efficiency",
        "The efficiency of the strike price's reference plant. Required with fuels.",
        0.01m,
        1
    )
    {
        Label = "Efficiency of the reference plant",
    };

    private static readonly TraceInput Prices = new(
        "prices",
        "Market prices, as a trace of time and price_per_mwh in euro."
    )
    {
        Label = "Market prices",
    };

    private static readonly TraceInput Reserve = new(
        "reserve",
        "Short-term reserve, as a trace of time and mw, for scarcity pricing."
    )
    {
        Label = "Short-term reserve",
    };

    private static readonly TraceInput LoadShed = new(
        "load_shed",
        "The load shed, as a trace of time and mw. Above zero, the full scarcity price applies."
    )
    {
        Label = "Load shed",
    };

    private static readonly TraceInput Demand = new(
        "demand",
        "The market's demand, as a trace of time and mw. Required with prices, and for suppliers."
    )
    {
        Label = "Demand",
    };

    private static readonly OptionalNumberInput RequiredMw = new(
        "required_mw",
        "The reserve required, under which scarcity pricing applies. Required with reserve.",
        0,
        Limits.Capacity.Megawatts
    )
    {
        Label = "Reserve required, MW",
        ValueName = "MW",
    };

    public static readonly NumberInput StopLossYear = new(
        "stop_loss_year",
        "The limit on a Capacity Year's uncovered payments, as a multiple of its fee.",
        0,
        1000,
        byDefault: 1.5m
    )
    {
        Label = "Stop-loss for a year, in annual fees",
    };

    public static readonly NumberInput StopLossWeek = new(
        "stop_loss_week",
        "The limit on a billing week's uncovered payments, as a multiple of the year's fee.",
        0,
        1000,
        byDefault: 0.75m
    )
    {
        Label = "Stop-loss for a week, in annual fees",
    };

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
        AvailabilityReader.Outages,
        AvailabilityReader.Traces,
        AvailabilityReader.HandOver,
        Demand,
        RequiredMw,
        StopLossYear,
        StopLossWeek,
        .. TraceInputs.All,
        TradingCalendar.Holidays,
    ];

    public static IReadOnlyList<Input> Options { get; } =
    [
        .. AwardsSource.Inputs,
        Prices,
        Demand,
        AvailabilityReader.Outages,
        AvailabilityReader.HandOver,
        Reserve,
        RequiredMw,
        .. TraceInputs.All,
    ];

    /// <param name="forSuppliers">They always need demand, and stop-loss touches them only through prices.</param>
    public static SettlementSources Read(InputReader reader, bool forSuppliers)
    {
        var awards = AwardsSource.Read(reader);
        var fuels = reader.Read(Fuels);
        var strikeFloor = reader.Read(StrikeFloor);
        var efficiency = reader.Read(Efficiency, required: fuels is not null) ?? 1;
        reader.OnlyWith(fuels is not null, "fuels", Efficiency);

        var curve = ScarcityCurveReader.Read(reader);
        var prices = reader.Read(Prices);
        var reserve = reader.Read(Reserve);
        var loadShed = reader.Read(LoadShed);
        var availability = AvailabilityReader.Read(reader);
        var demand = reader.Read(Demand, required: forSuppliers || prices is not null);
        var requiredMw = reader.Read(RequiredMw, required: reserve is not null) ?? 0;
        var stopLoss = new StopLossLimits(reader.Read(StopLossYear), reader.Read(StopLossWeek));
        var traces = TraceInputs.Read(reader);
        var calendar = TradingCalendar.Read(reader);

        reader.OnlyWith(prices is not null, "prices", Reserve, LoadShed, Fuels, StrikeFloor);
        reader.OnlyWith(prices is not null, "prices", AvailabilityReader.Outages, AvailabilityReader.Traces);
        reader.OnlyWith(prices is not null || !forSuppliers, "prices", StopLossYear, StopLossWeek);
        reader.OnlyWith(demand is not null, "traces", TraceInputs.From, TraceInputs.To, TradingCalendar.Holidays);
        reader.OnlyWith(reserve is not null, "a reserve trace", RequiredMw);
        reader.OnlyWith((reserve ?? loadShed) is not null, "a reserve or load_shed trace", ScarcityCurveReader.Curve);

        var strike = new StrikeSources(strikeFloor, efficiency, fuels);
        var scarcity = new ScarcitySources(curve, requiredMw, reserve, loadShed);
        var market = prices is null ? null : new MarketSources(prices, strike, scarcity, availability);
        return new SettlementSources(awards, stopLoss, calendar, traces, demand, market);
    }
}
