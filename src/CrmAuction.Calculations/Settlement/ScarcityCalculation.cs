using CrmAuction.Calculations.Working;
using CrmAuction.Core.Input;

namespace CrmAuction.Calculations.Settlement;

/// <summary>Declares and reads the inputs of <see cref="ScarcityPrice"/>.</summary>
internal static class ScarcityCalculation
{
    private static readonly NumberInput ReserveMw = new(
        "reserve_mw",
        "The short-term reserve available.",
        0,
        Limits.Capacity.Megawatts
    )
    {
        Label = "Short-term reserve, MW",
        ValueName = "MW",
    };

    private static readonly NumberInput RequiredMw = new(
        "required_mw",
        "The reserve required.",
        0,
        Limits.Capacity.Megawatts
    )
    {
        Label = "Reserve required, MW",
        ValueName = "MW",
    };

    private static readonly NumberInput Strike = new(
        "strike_per_mwh",
        "The strike price, at which the curve starts. 500 by default.",
        0,
        InputLimits.PerMwh,
        byDefault: 500
    )
    {
        Label = "Strike price, €/MWh",
        ValueName = "EUR",
    };

    private static readonly OptionalNumberInput Market = new(
        "market_per_mwh",
        "The market's own price, to which this is a floor.",
        -InputLimits.PerMwh,
        InputLimits.PerMwh
    )
    {
        Label = "Market price, €/MWh",
        ValueName = "EUR",
    };

    private static readonly SwitchInput LoadShed = new("load_shed", "Load is being shed.")
    {
        Label = "Load is being shed",
    };

    public static Calculation Definition { get; } =
        new(
            inputs: [ScarcityCurveReader.Curve, ReserveMw, RequiredMw, Strike, Market, LoadShed],
            options: [ReserveMw, RequiredMw, Strike, Market, LoadShed],
            Run
        );

    private static Worksheet Run(InputReader reader)
    {
        var inputs = Read(reader);
        var result = ScarcityPrice.Calculate(inputs);
        return ScarcityWorksheet.Of(inputs, result);
    }

    private static ScarcityInputs Read(InputReader reader)
    {
        var inputs = new ScarcityInputs(
            ScarcityCurveReader.Read(reader),
            reader.Read(ReserveMw),
            reader.Read(RequiredMw),
            reader.Read(Strike),
            reader.Read(Market),
            reader.Read(LoadShed)
        );
        reader.Finish();
        return inputs;
    }
}
