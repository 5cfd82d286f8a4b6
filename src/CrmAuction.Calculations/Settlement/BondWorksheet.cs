using CrmAuction.Calculations.Working;
using CrmAuction.Calculations.Working.Charts;
using CrmAuction.Core.Quantities;
using CrmAuction.Files.Tables;

namespace CrmAuction.Calculations.Settlement;

internal static class BondWorksheet
{
    public static Worksheet Of(BondInputs inputs, BondResult result)
    {
        var sheet = new Worksheet("Termination fees and performance bonds");
        sheet.Notes.AddRange(SettlementNotes.OfScope(inputs.Awards));
        sheet.Notes.Add(
            "For analysis, not invoicing. The figures are for capacity that has not yet been delivered: "
                + "the results do not say what has been built."
        );

        var current = result.Current;
        var dates = Dates(current.Stage, inputs.Awards.Delivery.From);
        sheet.Add("New capacity awarded", result.NewCapacity.Megawatts, "MW", "new_mw", 3);
        sheet.Add(
            $"Termination fee on {inputs.Day:yyyy-MM-dd}, which is the rate {dates}",
            current.FeePerKw,
            "€/kW",
            "fee_per_kw"
        );
        sheet.Add("Termination fees", current.TerminationFees.Amount, "€", "termination_fees_eur");
        sheet.Add($"Performance bonds, at {inputs.BondShare * 100:0.##}%", current.Bonds.Amount, "€", "bonds_eur");
        sheet.AddTable("Each unit", UnitTable(result.Units));
        sheet.Charts.Add(StageChart(result.Stages));
        return sheet;
    }

    private static string Dates(TerminationStage stage, DateTime deliveryStart) =>
        stage switch
        {
            TerminationStage.Early => $"before {TerminationFee.NearFrom(deliveryStart):yyyy-MM-dd}",
            TerminationStage.Near => $"from {TerminationFee.NearFrom(deliveryStart):yyyy-MM-dd}",
            _ => $"from {deliveryStart:yyyy-MM-dd}",
        };

    private static OutputTable UnitTable(IEnumerable<BondedUnit> units) =>
        OutputTable.Of(
            "units",
            units,
            ("unit", unit => unit.Holding.Name),
            ("currency", unit => unit.Holding.Currency.Code()),
            ("new_mw", unit => unit.Size.Megawatts),
            ("termination_fee", unit => unit.TerminationFee.Amount),
            ("bond", unit => unit.Bond.Amount)
        );

    private static ColumnChart<StageTotal> StageChart(IReadOnlyList<StageTotal> stages) =>
        ColumnChart.Of(
            "Bonds at each stage",
            "Fee per kW",
            "€m",
            stages,
            stage => $"€{stage.FeePerKw}",
            ("Bonds", stage => stage.Bonds.Amount / 1e6m)
        );
}
