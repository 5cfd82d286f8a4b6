using CrmAuction.Calculations.Working;
using CrmAuction.Calculations.Working.Charts;
using CrmAuction.Core.Quantities;
using CrmAuction.Reports.Pages;
using static CrmAuction.Calculations.Settlement.SettlementWords;

namespace CrmAuction.Calculations.Settlement;

/// <summary>The part of the suppliers' worksheet that needs prices.</summary>
internal static class HedgeWorksheet
{
    public static void Add(Worksheet sheet, Hedge hedge, decimal holePerMwh, Interval time)
    {
        sheet.Answer +=
            $" Over {Span(time)}, Reliability Options owe them {hedge.Due.Short()} in difference payments, "
            + $"of which {hedge.Hole.Short()} is paid by no capacity provider.";
        sheet.Headlines.Add(("Difference payments", hedge.Received.Short(), "from capacity providers"));
        sheet.Headlines.Add(("Hole in the hedge", hedge.Hole.Short(), $"of {hedge.Due.Short()} due"));
        AddWorking(sheet, hedge, holePerMwh);
        sheet.Charts.Add(HoleChart(hedge));
        if (hedge.BeyondOptions != Money.Zero)
        {
            sheet.Caveats.Add(
                "At some high prices, demand was above all the capacity under options. "
                    + $"The {hedge.BeyondOptions.Short()} that this cost suppliers is not counted in the hole."
            );
        }
    }

    private static void AddWorking(Worksheet sheet, Hedge hedge, decimal holePerMwh)
    {
        var differences = hedge.Differences;
        sheet.Begin("The hole in the hedge", $"{Paper} 5.2.11, 5.3.4, 8.2.4");
        sheet.Add("Due to suppliers under the options", hedge.Due.Amount, "€", "due_eur");
        sheet.Add("Less what capacity providers paid", hedge.Received.Amount, "€", "difference_payments_eur");
        sheet.Add("Hole in the hedge", hedge.Hole.Amount, "€", "hole_eur");
        sheet.Add("Of which waived by stop-loss", differences.Waived.Amount, "€", "hole_stop_loss_eur");
        sheet.Add("Of which on what DSUs delivered", differences.Excused.Amount, "€", "hole_dsu_eur");
        sheet.Add("Of which on options handed over", differences.HandedOver.Amount, "€", "hole_handed_over_eur");
        sheet.Add(
            "The hole over the demand charged in that time",
            holePerMwh,
            "€/MWh",
            "hole_per_mwh",
            SupplierCharges.RateDecimals
        );
        sheet.Add("Outside the hedge: demand above all options", hedge.BeyondOptions.Amount, "€", "beyond_options_eur");
    }

    private static Waterfall HoleChart(Hedge hedge)
    {
        var differences = hedge.Differences;
        WaterfallRow[] rows =
        [
            WaterfallRow.Change("Waived by stop-loss", Millions(differences.Waived)),
            WaterfallRow.Change("Delivered by DSUs", Millions(differences.Excused)),
            WaterfallRow.Change("Options handed over", Millions(differences.HandedOver)),
            WaterfallRow.Total("Hole in the hedge", Millions(hedge.Hole)),
        ];
        return new Waterfall("What makes the hole in the hedge", "€ million", rows)
        {
            Caption =
                "Suppliers are due the price above the strike on every option. Nobody pays it past a stop-loss limit, "
                + "on what a DSU delivers, or on an option handed over during a planned outage.",
        };
    }
}
