using System.Globalization;
using CrmAuction.Calculations.Adequacy;
using CrmAuction.Calculations.Settlement;
using CrmAuction.Calculations.Working;
using CrmAuction.Core.Input;
using CrmAuction.Core.Quantities;
using CrmAuction.Files;
using CrmAuction.Files.Tables;
using CrmAuction.Files.Times;

namespace CrmAuction.Calculations.Legacy;

/// <summary>The Capacity Payments Mechanism, which the auction replaced (SEM-16-044, SEM-17-047).</summary>
internal static class CapacityPayments
{
    private static readonly decimal[] ComparedFactors = [0.1m, 0.25m, 0.35m, 0.5m, 0.75m, 1];

    public static Worksheet Calculate(Inputs inputs)
    {
        var sum = inputs.Figure("annual_sum_eur", inputs.File("net_cone"), 0, Inputs.MostMoney);
        var weights = inputs.Values("monthly_weights", weight => weight.Ratio(0, Inputs.MostMoney));
        var (factor, results, options) = (
            inputs.Number("flattening_factor", 0.001m, 1, 0.35m),
            inputs.PathOf("results"),
            inputs.Traces()
        );
        var (fleetFile, outagesFile, windFile, forecastFile, tableFile) = (
            inputs.File("fleet"),
            inputs.File("outages"),
            inputs.File("wind"),
            inputs.File("forecast_demand"),
            inputs.File("lolp_table")
        );
        var demandFile = inputs.File("demand", required: fleetFile is not null || weights.Count == 0);
        inputs.Require(
            sum is not null,
            "net_cone",
            "give annual_sum_eur, or --net-cone with saved results that have a capacity_requirement_mw."
        );
        inputs.Require(
            weights.Count == 0 || (weights.Count == 12 && weights.Sum() > 0),
            "monthly_weights",
            "monthly_weights must be twelve numbers, January first, and not all zero."
        );
        inputs.OnlyWith(
            fleetFile is not null,
            "a fleet",
            "results",
            "outages",
            "wind",
            "lolp_table",
            "flattening_factor"
        );
        inputs.OnlyWith(demandFile is not null, "demand", "forecast_demand", "from", "to");
        inputs.Done();

        var demand = demandFile is null ? null : Read(demandFile, SeriesKind.Power("demand"));
        var periods = demand?.HalfHours();
        var months = periods is null ? [] : MonthsOf(periods, demand!.Place);
        var forecast = periods is null
            ? []
            : (forecastFile is null ? demand! : Read(forecastFile, SeriesKind.Power("demand"))).Over(periods);
        weights =
            weights.Count > 0 ? weights
            : months.Count == 12 && forecast.Sum() > 0
                ? [.. months.OrderBy(month => month.Month.Month).Select(month => forecast[month.Periods].Sum())]
            : throw new InvalidInputException(
                demandFile!.Place,
                "the annual sum has nothing to spread over: give twelve months of demand, or monthly_weights."
            );

        var sheet = new Worksheet("Capacity payments before the auction");
        sheet.Notes.Add("For analysis, not invoicing: loss factors, price factors and energy limits are left out.");
        var pots = Array.ConvertAll(
            Cents.Apportion(
                Cents.Nearest(sheet.Add("Annual sum", sum.GetValueOrDefault(), "€", "annual_sum_eur")),
                weights
            ),
            Pots.Split
        );
        AddPots(sheet, pots);
        if (fleetFile is null || periods is null)
        {
            return sheet;
        }

        var fleet = Plant.Read(fleetFile, inputs);
        var availability = new Availability(
            fleet,
            Outage.Read(outagesFile, fleet.Select(plant => plant.Name), "the fleet", periods, options, inputs),
            windFile is null ? null : Read(windFile, SeriesKind.Power("wind", signed: true)).Over(periods)
        );
        var sharing = new PotSharing(
            months.ConvertAll(month => (month.Month, month.Periods, pots[month.Month.Month - 1])),
            availability,
            tableFile is null ? LossOfLoadTable.Of(fleet) : LossOfLoadTable.Read(tableFile, inputs),
            forecast,
            availability.Margins(periods, forecast, foreseen: true),
            availability.Margins(periods, demand!.Over(periods), foreseen: false)
        );
        var paid = sharing.At(
            sheet.Add("Flattening power factor", factor, "", "flattening_factor", Math.Max(2, (int)factor.Scale))
        );
        sheet.Add(
            $"Paid out for {Words.Count(months.Count, "month")}, {periods}",
            paid.Total(unit => unit.Sum).Amount,
            "€",
            "paid_eur"
        );
        AddUnits(
            sheet,
            availability,
            paid,
            results is null ? null : AuctionFees(results, availability, months.Count, inputs.Findings)
        );
        AddComparison(sheet, availability, paid, sharing);
        return sheet;

        TimeSeries Read(InputFile file, SeriesKind kind) => SeriesReader.Read(file, kind, options, inputs.Findings);
    }

    private static List<(DateTime Month, Range Periods)> MonthsOf(Periods periods, Place trace)
    {
        var months = Awarded.Months(periods);
        return months.TrueForAll(month =>
            month.From == TradingCalendar.Month(month.From) && month.To == month.From.AddMonths(1)
        )
            ? months.ConvertAll(month => (month.From, IndexOf(month.From)..IndexOf(month.To)))
            : throw new InvalidInputException(
                trace,
                $"it runs from {periods}, but pots are paid for whole months. Choose them with --from and --to."
            );

        int IndexOf(DateTime midnight) => periods.IndexOf(IrishTime.StartOf(DateOnly.FromDateTime(midnight)));
    }

    // The years need not match, so the annual fee is scaled to the months paid, and delivery dates play no part.
    private static Dictionary<string, Money> AuctionFees(
        string results,
        Availability availability,
        int months,
        Findings findings
    )
    {
        var anyDay = new DateOnly(2018, 10, 1);
        var fees = Awarded
            .Read(results, anyDay, anyDay, findings)
            .Units.ToDictionary(
                unit => unit.Unit,
                unit => Cents.Nearest(unit.InEuro(unit.AnnualFee).Amount * months / 12),
                Names.Comparer
            );
        var names = availability.Units.ConvertAll(unit => unit.Name);
        Name(
            "in the fleet but not in the results, so with no auction revenue to show",
            [.. names.Where(name => !fees.ContainsKey(name))]
        );
        Name("in the results but not in the fleet, so not compared", [.. fees.Keys.Except(names, Names.Comparer)]);
        return fees;

        void Name(string what, List<string> units)
        {
            if (units.Count > 0)
            {
                findings.Warn(new Place(results), $"{what}: {Words.List(units.Select(Names.Quote))}.");
            }
        }
    }

    private static void AddPots(Worksheet sheet, Pots[] pots)
    {
        var months = pots.Select(
                (pot, index) =>
                    (Name: CultureInfo.InvariantCulture.DateTimeFormat.AbbreviatedMonthNames[index], Pots: pot)
            )
            .ToList();
        sheet.AddTable(
            "Monthly pots",
            OutputTable.Of(
                "pots",
                months,
                ("month", each => each.Name),
                ("pot_eur", each => each.Pots.Sum.Amount),
                ("fixed_eur", each => each.Pots.Fixed.Amount),
                ("variable_eur", each => each.Pots.Variable.Amount),
                ("ex_post_eur", each => each.Pots.ExPost.Amount)
            )
        );
        sheet.Charts.Add(
            Chart.Bars(
                "Monthly pots",
                "Month",
                "€m",
                months,
                each => each.Name,
                ("Pot", each => each.Pots.Sum.Amount / 1e6m)
            )
        );
    }

    private static void AddUnits(
        Worksheet sheet,
        Availability availability,
        Pots[] paid,
        Dictionary<string, Money>? fees
    ) =>
        sheet.AddTable(
            "Each unit",
            OutputTable.Of(
                "units",
                availability.Units.Zip(paid, (unit, pots) => (unit.Name, unit.Technology, Pots: pots)),
                ("unit", each => each.Name),
                ("technology", each => each.Technology),
                ("fixed_eur", each => each.Pots.Fixed.Amount),
                ("variable_eur", each => each.Pots.Variable.Amount),
                ("ex_post_eur", each => each.Pots.ExPost.Amount),
                ("total_eur", each => each.Pots.Sum.Amount),
                ("auction_fees_eur", each =>
                    fees is not null && fees.TryGetValue(each.Name, out var fee) ? fee.Amount : null
                )
            )
        );

    // As in Figures 4.7 to 4.9 of the flattening power factor paper.
    private static void AddComparison(Worksheet sheet, Availability availability, Pots[] paid, PotSharing sharing)
    {
        var technologies = Enumerable
            .Range(0, paid.Length)
            .GroupBy(unit => availability.Units[unit].Technology, Names.Comparer)
            .ToList();
        var others = Array.ConvertAll(ComparedFactors, sharing.At);
        (string Name, Func<Pots, Money> Of)[] parts =
        [
            ("variable", pots => pots.Variable),
            ("ex-post", pots => pots.ExPost),
            ("both", pots => pots.Variable + pots.ExPost),
        ];
        var rows = parts
            .SelectMany(
                _ => technologies,
                (part, units) =>
                    (
                        Payment: part.Name,
                        Technology: units.Key,
                        Changes: Array.ConvertAll(others, other =>
                            units.Total(unit => part.Of(paid[unit])).Amount is > 0 and var now
                                ? Worksheet.Round(100 * ((units.Total(unit => part.Of(other[unit])).Amount / now) - 1))
                                : default(decimal?)
                        )
                    )
            )
            .ToList();
        sheet.AddTable(
            "Change in payments at other flattening factors, in percent",
            new OutputTable(
                "factors",
                ["payment", "technology", .. ComparedFactors.Select(factor => $"at_{factor}")],
                rows.Select(row => (object?[])[row.Payment, row.Technology, .. row.Changes])
            )
        );
        sheet.Charts.Add(
            new Chart(
                "Variable and ex-post payments by flattening factor",
                "Flattening power factor",
                "Change, %",
                [
                    .. rows.Where(row => row.Payment == "both" && row.Changes[0] is not null)
                        .Take(8)
                        .Select(row =>
                            (
                                row.Technology,
                                ComparedFactors
                                    .Zip(row.Changes, (factor, change) =>
                                        ((double)factor, (double)change.GetValueOrDefault())
                                    )
                                    .ToArray()
                            )
                        ),
                ]
            )
        );
    }
}
