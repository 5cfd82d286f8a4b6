using CrmAuction.Calculations.Working;
using CrmAuction.Core.Quantities;
using CrmAuction.Files.Tables;

namespace CrmAuction.Calculations.Settlement;

/// <summary>Termination fees and performance bonds, which only new capacity bears (SEM-17-022 7.3.20, 7.4, 7.5).</summary>
internal static class Bonds
{
    public static Worksheet Calculate(Inputs inputs)
    {
        var (awarded, date) = (Awarded.Ask(inputs), inputs.Field("date", required: true)?.Date());
        decimal[] rates =
        [
            inputs.Number("early_fee_per_kw", 0, 10_000, 10),
            inputs.Number("near_fee_per_kw", 0, 10_000, 30),
            inputs.Number("late_fee_per_kw", 0, 10_000, 40),
        ];
        var share = inputs.Number("bond_share", 0, 10, 1);
        inputs.Done();
        var (awards, day) = (awarded(), date.GetValueOrDefault().ToDateTime(default));
        inputs.Require(
            day < awards.End,
            "date",
            $"{day:yyyy-MM-dd} is after the last award has ended, on {awards.End.AddDays(-1):yyyy-MM-dd}."
        );
        inputs.Findings.ThrowIfRefused();

        var near = awards.Start.AddMonths(-13);
        string[] stages = [$"before {near:yyyy-MM-dd}", $"from {near:yyyy-MM-dd}", $"from {awards.Start:yyyy-MM-dd}"];
        var stage =
            day < near ? 0
            : day < awards.Start ? 1
            : 2;

        // Once a unit's one-year awards have ended, only what is still under an option can be terminated.
        var units = awards
            .Holders.Select(unit =>
                (Unit: unit, Size: Capacity.Min(unit.New, unit.SizeAt(day < awards.Start ? awards.Start : day)))
            )
            .Where(each => each.Size > Capacity.Zero)
            .ToList();
        var sheet = new Worksheet("Termination fees and performance bonds");
        sheet.Notes.Add(
            "For analysis, not invoicing. The figures are for capacity that has not yet been delivered: the results do not say what has been built."
        );
        sheet.Add("New capacity awarded", units.Total(each => each.Size).Megawatts, "MW", "new_mw", 3);
        sheet.Add(
            $"Termination fee on {day:yyyy-MM-dd}, which is the rate {stages[stage]}",
            rates[stage],
            "€/kW",
            "fee_per_kw"
        );
        sheet.Add("Termination fees", Total(rates[stage]), "€", "termination_fees_eur");
        sheet.Add($"Performance bonds, at {share * 100:0.##}%", Total(rates[stage] * share), "€", "bonds_eur");
        sheet.AddTable(
            "Each unit",
            OutputTable.Of(
                "units",
                units,
                ("unit", each => each.Unit.Unit),
                ("currency", each => each.Unit.Currency.Code()),
                ("new_mw", each => each.Size.Megawatts),
                ("termination_fee", each => each.Unit.FromEuro(each.Size.Kilowatts * rates[stage]).Amount),
                ("bond", each => each.Unit.FromEuro(each.Size.Kilowatts * rates[stage] * share).Amount)
            )
        );
        sheet.Charts.Add(
            Chart.Bars(
                "Bonds at each stage",
                "Fee per kW",
                "€m",
                [0, 1, 2],
                at => $"€{rates[at]}",
                ("Bonds", at => Total(rates[at] * share) / 1e6m)
            )
        );
        return sheet;

        decimal Total(decimal perKw) => units.Total(each => Cents.Nearest(each.Size.Kilowatts * perKw)).Amount;
    }
}
