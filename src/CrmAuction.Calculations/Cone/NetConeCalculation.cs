using CrmAuction.Calculations.Working;
using CrmAuction.Core.Input;
using CrmAuction.Core.Quantities;

namespace CrmAuction.Calculations.Cone;

/// <summary>Declares and reads the inputs of <see cref="NetCone"/>.</summary>
internal static class NetConeCalculation
{
    private static readonly NumberInput PlantMw = new(
        "plant_mw",
        "The reference plant's nameplate capacity.",
        least: 0.001m,
        most: 100_000
    )
    {
        Label = "Nameplate capacity of the reference plant, MW",
    };

    private static readonly NumberInput DeratingFactor = new(
        "derating_factor",
        "The reference plant's de-rating factor, such as 0.9.",
        least: 0.01m,
        most: 1
    )
    {
        Label = "De-rating factor",
    };

    private static readonly NumberInput ApcMultiple = new(
        "apc_multiple",
        "The Auction Price Cap, as a multiple of Net CONE.",
        least: 0,
        most: 100,
        byDefault: 1.5m
    )
    {
        Label = "Auction Price Cap, as a multiple of Net CONE",
    };

    private static readonly NumberInput EcpcMultiple = new(
        "ecpc_multiple",
        "The Existing Capacity Price Cap, as a multiple of Net CONE.",
        least: 0,
        most: 100,
        byDefault: 0.5m
    )
    {
        Label = "Existing Capacity Price Cap, as a multiple of Net CONE",
    };

    private static readonly OptionalNumberInput GbpPerEur = new(
        "gbp_per_eur",
        "The exchange rate, to give the results in pounds too.",
        least: 0.01m,
        most: 100
    )
    {
        Label = "Pounds per euro",
    };

    private static readonly OptionalNumberInput RequirementMw = new(
        "capacity_requirement_mw",
        "A requirement for which to give the old mechanism's annual sum too.",
        least: 0,
        most: Limits.Capacity.Megawatts
    )
    {
        Label = "Capacity Requirement of the old mechanism, MW",
    };

    /// <summary>The input by which other calculations take figures from this one.</summary>
    public static FileInput SavedResults { get; } =
        new(
            "net_cone",
            "The net-cone-results.json that net-cone --out saved. Its figures replace those in the JSON file."
        )
        {
            Label = "Results of the Net CONE calculation",
        };

    public static Calculation Definition { get; } =
        new(
            inputs:
            [
                .. GrossConeReader.Inputs,
                .. IndexationReader.Inputs,
                .. RentReader.Inputs,
                .. ServicesReader.Inputs,
                .. InvestmentReader.Inputs,
                PlantMw,
                DeratingFactor,
                ApcMultiple,
                EcpcMultiple,
                GbpPerEur,
                RequirementMw,
            ],
            options:
            [
                DeratingFactor,
                GbpPerEur,
                IndexationReader.Inflation,
                GrossConeReader.Wacc,
                GrossConeReader.Life,
            ],
            Run
        );

    private static Worksheet Run(InputReader reader)
    {
        var inputs = Read(reader);
        var result = NetCone.Calculate(inputs);
        return NetConeWorksheet.Of(inputs, result);
    }

    private static NetConeInputs Read(InputReader reader)
    {
        var indexation = IndexationReader.Read(reader);
        var investment = InvestmentReader.Read(reader, indexation.OfInvestment);
        var gross = GrossConeReader.Read(reader, investment);
        var inputs = new NetConeInputs(
            gross.AnnualCostPerKw,
            indexation.OfAnnualCost,
            RentReader.Read(reader),
            ServicesReader.Read(reader),
            investment,
            reader.Read(PlantMw),
            reader.Read(DeratingFactor),
            reader.Read(ApcMultiple),
            reader.Read(EcpcMultiple),
            reader.Read(GbpPerEur) is { } rate ? ExchangeRate.FromGbpPerEur(rate) : null,
            reader.Read(RequirementMw)
        )
        {
            Financing = gross.Financing,
            Sensitivities = gross.Sensitivities,
        };
        reader.Require(
            inputs.EcpcMultiple <= inputs.ApcMultiple,
            EcpcMultiple,
            $"ecpc_multiple is {inputs.EcpcMultiple}, above the apc_multiple of {inputs.ApcMultiple}."
        );
        reader.Finish();

        var netCone = NetCone.Cost(inputs).NetPerDeratedKw;
        reader.Require(
            netCone > 0 && netCone <= Limits.Price.PerKilowatt,
            gross.CostInput,
            $"Net CONE comes to {netCone:N2} per kW, which no auction can use. "
                + "Check the units of the cost, the rent and the services."
        );
        reader.Findings.ThrowIfRefused();
        return inputs;
    }
}
