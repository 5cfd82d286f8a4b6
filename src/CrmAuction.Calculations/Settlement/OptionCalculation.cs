using CrmAuction.Calculations.Working;

namespace CrmAuction.Calculations.Settlement;

/// <summary>Declares and reads the inputs of <see cref="OptionSettlement"/>.</summary>
internal static class OptionCalculation
{
    public static Calculation Definition { get; } = new(SettlementReader.Inputs, SettlementReader.Options, Run);

    private static Worksheet Run(InputReader reader)
    {
        var inputs = Read(reader);
        var result = OptionSettlement.Calculate(inputs);
        return OptionWorksheet.Of(inputs, result);
    }

    private static SettlementInputs Read(InputReader reader)
    {
        var sources = SettlementReader.Read(reader, forSuppliers: false);
        reader.Finish();
        return sources.Load(sources.Awards.Load(reader.Findings), reader.Findings);
    }
}
