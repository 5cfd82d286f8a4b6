using CrmAuction.Calculations.Cone;
using CrmAuction.Calculations.Working;
using CrmAuction.Core.Input;
using CrmAuction.Files;

namespace CrmAuction.Calculations.Adequacy;

/// <summary>Declares and reads the inputs of <see cref="Requirement"/>.</summary>
internal static class RequirementCalculation
{
    private const int MaxScenarios = 100;

    private static readonly OptionalNumberInput WindCredit = new(
        "wind_credit_mw",
        "Wind's capacity credit, in place of the estimate from the trace.",
        least: 0,
        most: Limits.Capacity.Megawatts
    )
    {
        ValueName = "MW",
    };

    private static readonly NumberInput ScenarioPeak = new(
        "peak_mw",
        "Peak demand, in MW. The trace is scaled to it.",
        least: 0.001m,
        most: Limits.Capacity.Megawatts
    );

    private static readonly ListInput Scenarios = new(
        "scenarios",
        "Scenarios of peak demand, which give the de-rated requirement.",
        Input.Name,
        ScenarioPeak
    )
    {
        Label = "Demand scenario",
    };

    private static readonly OptionalNumberInput NetConePerKw = new(
        "net_cone_per_kw",
        "Net CONE, in euro per de-rated kW a year. Scenarios need this or net_cone.",
        least: 0.01m,
        most: Limits.Price.PerKilowatt
    );

    public static Calculation Definition { get; } =
        new(
            inputs:
            [
                WindCredit,
                Scenarios,
                NetConeCalculation.SavedResults,
                NetConePerKw,
                IslandReader.Voll,
                .. IslandReader.Inputs,
                .. RunningPlantReader.Inputs,
            ],
            options: [.. IslandReader.Options, WindCredit, .. RunningPlantReader.Inputs],
            Run
        );

    private static Worksheet Run(InputReader reader)
    {
        var inputs = Read(reader);
        var result = Requirement.Calculate(inputs);
        return RequirementWorksheet.Of(inputs, result);
    }

    private static RequirementInputs Read(InputReader reader)
    {
        var windCredit = reader.Read(WindCredit);
        var saved = reader.Read(NetConeCalculation.SavedResults);
        var regret = ReadRegret(reader, saved);
        var files = IslandReader.Read(reader);
        var register = RunningPlantReader.Read(reader);
        reader.Finish();

        var island = IslandReader.Load(files, reader.Findings);
        if (regret is not null)
        {
            island = RunningPlantReader.AddTo(island, register, saved, reader);
        }

        return new RequirementInputs(island, windCredit, regret);
    }

    private static RegretInputs? ReadRegret(InputReader reader, InputFile? saved)
    {
        var scenarios = reader.Read(Scenarios, ReadScenario);
        var netCone = reader.ReadOrSaved(NetConePerKw, saved);
        var voll = reader.Read(IslandReader.Voll);
        reader.Require(
            scenarios.Count == 0 || netCone is not null,
            Scenarios,
            "scenarios need Net CONE: give net_cone_per_kw, or --net-cone with the saved results of net-cone."
        );
        reader.Require(
            scenarios.Count > 0 || (netCone is null && voll is null),
            Scenarios,
            "Net CONE and the value of lost load are used only with scenarios, a list of name and peak_mw."
        );
        reader.Require(
            scenarios.Count <= MaxScenarios,
            Scenarios,
            $"there are more scenarios than the limit of {MaxScenarios}."
        );
        return netCone is { } perKw ? new RegretInputs(scenarios, perKw, voll) : null;
    }

    private static DemandScenario ReadScenario(InputReader entry) =>
        new(entry.Read(Input.Name), entry.Read(ScenarioPeak));
}
