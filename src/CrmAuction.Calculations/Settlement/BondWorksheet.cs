using CrmAuction.Calculations.Working;
using CrmAuction.Calculations.Working.Charts;
using CrmAuction.Core.Input;
using CrmAuction.Core.Quantities;
using CrmAuction.Reports.Pages;
using static CrmAuction.Calculations.Settlement.SettlementWords;

namespace CrmAuction.Calculations.Settlement;

internal static class BondWorksheet
{
    // How far the chart runs before the first rise and after the last.
    private const int MarginMonths = 6;

    public static Worksheet Of(BondInputs inputs, BondResult result)
    {
        var sheet = new Worksheet("Termination fees and performance bonds")
        {
            Confidential = inputs.Awards.Firm is null ? null : "one firm's position",
        };
        var deliveryStart = inputs.Awards.Delivery.From;
        AddAnswer(sheet, inputs, result);
        AddWorking(sheet, inputs, result);
        if (result.Units.Count > 0)
        {
            sheet.Charts.Add(StepChart(inputs, result));
        }

        sheet.Listings.Add(StageListing(result.Stages, deliveryStart));
        sheet.Listings.Add(UnitListing(result.Units));
        sheet.Notes.AddRange(SettlementNotes.OfScope(inputs.Awards));
        sheet.Notes.Add(
            "For analysis, not invoicing. Counting from the first day of delivery, and on de-rated kW, "
                + "is the project's own reading."
        );
        return sheet;
    }

    private static void AddAnswer(Worksheet sheet, BondInputs inputs, BondResult result)
    {
        if (result.Units.Count == 0)
        {
            sheet.Answer = $"No new capacity holds an award on {Day(inputs.Day)}, so there is no fee and no bond.";
            return;
        }

        var current = result.Current;
        var size = $"{result.NewCapacity.Megawatts:#,0.###} MW";
        var rate = $"€{current.FeePerKw:#,0.##}";
        sheet.Answer =
            $"On {Day(inputs.Day)}, the {size} of new capacity would pay {current.TerminationFees.Short()} to "
            + $"terminate, at {rate} per kW, and must hold bonds of {current.Bonds.Short()}.";
        sheet.Headlines.Add(("Performance bonds", current.Bonds.Short(), $"on {Day(inputs.Day)}"));
        sheet.Headlines.Add(("Termination fee", rate, "per kW"));
        sheet.Headlines.Add(("New capacity", size, $"in {Words.Count(result.Units.Count, "unit")}"));
        sheet.Caveats.Add("The results do not say what has been built, so all new capacity is taken as undelivered.");
    }

    private static void AddWorking(Worksheet sheet, BondInputs inputs, BondResult result)
    {
        var current = result.Current;
        var dates = Dates(current.Stage, inputs.Awards.Delivery.From);
        sheet.Begin("Termination fees", $"{Paper} 7.3.20");
        sheet.Add("New capacity awarded", result.NewCapacity.Megawatts, "MW", "new_mw", 3);
        sheet.Add($"Fee for terminating {dates}", current.FeePerKw, "€/kW", "fee_per_kw");
        sheet.Add("Termination fees", current.TerminationFees.Amount, "€", "termination_fees_eur");

        sheet.Begin("Performance bonds", $"{Paper} 7.5.9");
        sheet.Add($"Bonds, at {inputs.BondShare * 100:0.##}% of the fees", current.Bonds.Amount, "€", "bonds_eur");
    }

    private static string Dates(TerminationStage stage, DateTime deliveryStart) =>
        stage switch
        {
            TerminationStage.Early => $"before {Day(TerminationFee.NearFrom(deliveryStart))}",
            TerminationStage.Near => $"from {Day(TerminationFee.NearFrom(deliveryStart))}",
            _ => $"from {Day(deliveryStart)}",
        };

    private static Listing StageListing(IEnumerable<StageTotal> stages, DateTime deliveryStart) =>
        Listing.Of(
            "Each stage",
            "stages",
            stages,
            ("dates", "Terminating", stage => Dates(stage.Stage, deliveryStart)),
            ("fee_per_kw", "Fee, €/kW", stage => Rounding.Nearest(stage.FeePerKw)),
            ("termination_fees_eur", "Termination fees, €", stage => stage.TerminationFees.Amount),
            ("bonds_eur", "Bonds, €", stage => stage.Bonds.Amount)
        );

    private static Listing UnitListing(IEnumerable<BondedUnit> units) =>
        Listing.Of(
            "Each unit",
            "units",
            units,
            ("unit", "Unit", unit => unit.Holding.Name),
            ("currency", "Currency", unit => unit.Holding.Currency.Code()),
            ("new_mw", "New capacity, MW", unit => unit.Size.Megawatts),
            ("termination_fee", "Termination fee", unit => unit.TerminationFee.Amount),
            ("bond", "Bond", unit => unit.Bond.Amount)
        );

    private static LineChart StepChart(BondInputs inputs, BondResult result)
    {
        var late = inputs.Awards.Delivery.From;
        var near = TerminationFee.NearFrom(late);
        var first = Math.Min(Across(near.AddMonths(-MarginMonths)), Across(inputs.Day));
        var last = Math.Max(Across(late.AddMonths(MarginMonths)), Across(inputs.Day));
        double[] edges = [first, Across(near), Across(late), last];

        var bonds = ("Bonds", Steps(stage => stage.Bonds));
        var fees = ("Termination fees", Steps(stage => stage.TerminationFees));
        return new LineChart(
            "Bonds as delivery nears",
            "Day of termination",
            "€ million",
            inputs.BondShare == 1 ? [bonds] : [bonds, fees]
        )
        {
            Marks = [(Across(near), $"{near:d MMM yyyy}"), (Across(late), $"{late:d MMM yyyy}")],
            Dots = [(Day(inputs.Day), Across(inputs.Day), (double)Millions(result.Current.Bonds))],
            Caption =
                $"The bonds on {result.NewCapacity.Megawatts:#,0.###} MW follow the termination fee, which steps "
                + "13 months before delivery and again when delivery begins.",
        };

        (double X, double Y)[] Steps(Func<StageTotal, Money> amount) =>
            [
                .. from stage in result.Stages.Index()
                from edge in new[] { edges[stage.Index], edges[stage.Index + 1] }
                select (edge, (double)Millions(amount(stage.Item))),
            ];
    }

    private static double Across(DateTime day) => DateOnly.FromDateTime(day).DayNumber;
}
