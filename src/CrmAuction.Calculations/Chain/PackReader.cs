using CrmAuction.Calculations.Settlement;
using CrmAuction.Calculations.Working;
using CrmAuction.Core.Input;
using CrmAuction.Files;
using CrmAuction.Files.Json;

namespace CrmAuction.Calculations.Chain;

/// <summary>
/// Declares and reads <see cref="PackInputs"/>. Those that settlement takes too are its own declarations.
/// </summary>
internal static class PackReader
{
    private static readonly DateInput Date = new("date", "Its day.") { Required = true };

    private static readonly ListInput Timetable = new("timetable", "The auction's timetable.", Input.Name, Date);

    private static readonly NameInput Index = new("index", "Where its price is published.") { Required = true };

    private static readonly NumberInput Intensity = new("tonnes_per_mwh", "Its carbon intensity.", 0, 10);

    private static readonly NumberInput TransportIe = new(
        "transport_ie_per_mwh",
        "Its transport adder in Ireland.",
        0,
        InputLimits.PerMwh
    );

    private static readonly NumberInput TransportNi = new(
        "transport_ni_per_mwh",
        "Its transport adder in Northern Ireland.",
        0,
        InputLimits.PerMwh
    );

    private static readonly ListInput Fuels = new(
        "fuels",
        "The fuels of the strike price.",
        Input.Name,
        Index,
        Intensity,
        TransportIe,
        TransportNi
    );

    private static readonly TextInput CarbonIndex = new("carbon_index", "Where the price of carbon is published.");

    private static readonly TextInput ExchangeIndex = new(
        "exchange_rate_index",
        "Where the rates that convert the indices are published."
    );

    public static IReadOnlyList<Input> Inputs { get; } =
    [
        Timetable,
        SettlementReader.StrikeFloor,
        SettlementReader.Efficiency,
        Fuels,
        CarbonIndex,
        ExchangeIndex,
        ScarcityCurveReader.Curve,
        SettlementReader.StopLossYear,
        SettlementReader.StopLossWeek,
        BondCalculation.EarlyFee,
        BondCalculation.NearFee,
        BondCalculation.LateFee,
        BondCalculation.BondShare,
    ];

    /// <param name="expected">Where the file is, or would be.</param>
    /// <exception cref="InvalidInputException">With every fault of the inputs.</exception>
    public static PackInputs Read(InputFile? file, IEnumerable<JsonItem> changes, Place expected, Findings findings)
    {
        var reader = new InputReader(InputSource.Merge(file, changes, findings), Inputs, file?.Name, findings);
        var timetable = reader.Read(Timetable, entry => new Milestone(
            entry.Read(Input.Name),
            entry.Read(Date) ?? default
        ));
        var strike = ReadStrike(reader);
        var inputs = new PackInputs(
            [.. timetable.OrderBy(milestone => milestone.Date)],
            strike,
            ScarcityPrice.Curve(ScarcityCurveReader.Read(reader), strike.FloorPerMwh),
            new StopLossLimits(reader.Read(SettlementReader.StopLossYear), reader.Read(SettlementReader.StopLossWeek)),
            new FeeSchedule(
                reader.Read(BondCalculation.EarlyFee),
                reader.Read(BondCalculation.NearFee),
                reader.Read(BondCalculation.LateFee)
            ),
            reader.Read(BondCalculation.BondShare)
        );
        reader.Finish();

        if (Unstated(inputs).ToList() is [_, ..] unstated)
        {
            findings.Warn(
                expected,
                $"the Information Pack is not complete without {Words.List(unstated)} (SEM-17-022 Table 7)."
            );
        }

        return inputs;
    }

    private static PackStrike ReadStrike(InputReader reader)
    {
        var fuels = reader.Read(Fuels, ReadFuel);
        var efficiency = reader.Read(SettlementReader.Efficiency, required: fuels.Count > 0);
        reader.OnlyWith(fuels.Count > 0, Fuels.Key, SettlementReader.Efficiency);
        return new PackStrike(
            reader.Read(SettlementReader.StrikeFloor),
            fuels.Count > 0 ? efficiency : null,
            fuels,
            reader.Read(CarbonIndex),
            reader.Read(ExchangeIndex)
        );
    }

    private static PackFuel ReadFuel(InputReader fuel) =>
        new(
            fuel.Read(Input.Name),
            fuel.Read(Index),
            fuel.Read(Intensity),
            fuel.Read(TransportIe),
            fuel.Read(TransportNi)
        );

    private static IEnumerable<string> Unstated(PackInputs inputs)
    {
        (Input Input, bool IsStated)[] needed =
        [
            (Timetable, inputs.Timetable.Count > 0),
            (Fuels, inputs.Strike.Fuels.Count > 0),
            (CarbonIndex, inputs.Strike.CarbonIndex is not null),
            (ExchangeIndex, inputs.Strike.ExchangeIndex is not null),
        ];
        return needed.Where(each => !each.IsStated).Select(each => each.Input.Key);
    }
}
