using CrmAuction.Calculations.Cone;
using CrmAuction.Calculations.Working;
using CrmAuction.Core.Input;
using CrmAuction.Core.Quantities;

namespace CrmAuction.Calculations.Adequacy;

/// <summary>Declares and reads the inputs of <see cref="AdequacyStudy"/>.</summary>
internal static class AdequacyCalculation
{
    private static readonly OptionalNumberInput Apc = new(
        "apc_per_kw",
        "The price at which the demand curve starts, in euro per kW.",
        least: 0.01m,
        most: Limits.Price.PerKilowatt
    );

    private static readonly SizeInput UnitMw = new(
        "unit_mw",
        "The size of a unit to de-rate, in MW. It goes with unit_outage_rate."
    );

    private static readonly OptionalNumberInput UnitOutageRate = new(
        "unit_outage_rate",
        "The forced outage rate of the unit to de-rate, such as 0.05.",
        least: 0,
        most: 1
    )
    {
        Label = "The forced outage rate of the unit to de-rate",
    };

    public static Calculation Definition { get; } =
        new(
            inputs:
            [
                IslandReader.Voll,
                NetConeCalculation.SavedResults,
                Apc,
                UnitMw,
                UnitOutageRate,
                .. DeratingTableReader.Inputs,
                .. IslandReader.Inputs,
                .. RunningPlantReader.Inputs,
            ],
            options:
            [
                .. IslandReader.Options,
                UnitMw,
                UnitOutageRate,
                DeratingTableReader.Wanted,
                .. RunningPlantReader.Inputs,
            ],
            Run
        );

    private static Worksheet Run(InputReader reader)
    {
        var inputs = Read(reader);
        var result = AdequacyStudy.Calculate(inputs);
        return AdequacyWorksheet.Of(inputs, result);
    }

    private static AdequacyInputs Read(InputReader reader)
    {
        var voll = reader.Read(IslandReader.Voll);
        var saved = reader.Read(NetConeCalculation.SavedResults);
        var apc = reader.ReadOrSaved(Apc, saved);
        var unit = ReadUnitToDerate(reader);
        var request = DeratingTableReader.Read(reader);
        var files = IslandReader.Read(reader);
        var register = RunningPlantReader.Read(reader);
        reader.Finish();

        var island = IslandReader.Load(files, reader.Findings);
        if (voll is not null)
        {
            island = RunningPlantReader.AddTo(island, register, saved, reader);
        }

        var table = request is null ? null : DeratingTableReader.For(island, request, reader);
        return new AdequacyInputs(island, unit, voll, apc, table);
    }

    private static Plant? ReadUnitToDerate(InputReader reader)
    {
        var size = reader.Read(UnitMw);
        var outageRate = reader.Read(UnitOutageRate);
        reader.Require(
            size.HasValue == outageRate.HasValue && size != Capacity.Zero,
            UnitMw,
            "a de-rating factor needs both unit_mw, above zero, and unit_outage_rate."
        );
        if (size is null || outageRate is null)
        {
            return null;
        }

        return new Plant("the added unit", size.Value, outageRate.Value);
    }
}
