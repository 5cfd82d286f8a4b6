using CrmAuction.Calculations.Working;
using CrmAuction.Core.Input;
using CrmAuction.Files.Tables;

namespace CrmAuction.Calculations.Adequacy;

/// <summary>
/// The de-rated requirement whose worst regret over demand scenarios is least (SEM-17-022 6.4.1, 6.4.28). The papers do not
/// print the method. Here a scenario costs Net CONE for each MW bought and the value of lost load for each MWh unserved.
/// </summary>
internal sealed class LeastWorstRegret
{
    private readonly List<(string Name, decimal Peak)> scenarios;
    private readonly decimal? netCone;
    private readonly decimal? voll;

    public LeastWorstRegret(Inputs inputs)
    {
        scenarios = inputs.List("scenarios", each =>
            (each.Name(), each.Number("peak_mw", 0.001m, Limits.Capacity.Megawatts))
        );
        netCone = inputs.Figure("net_cone_per_kw", inputs.File("net_cone"), 0.01m, Limits.Price.PerKilowatt);
        voll = inputs.Optional("voll_per_mwh", 1, Inputs.MostPerMwh);
        inputs.Require(
            scenarios.Count == 0 || netCone is not null,
            "scenarios",
            "scenarios need Net CONE: give net_cone_per_kw, or --net-cone with the saved results of net-cone."
        );
        inputs.Require(
            scenarios.Count > 0 || (netCone ?? voll) is null,
            "scenarios",
            "Net CONE and the value of lost load are used only with scenarios, a list of name and peak_mw."
        );
        inputs.Require(scenarios.Count <= 100, "scenarios", "there are more scenarios than the limit of 100.");
    }

    public void Work(Worksheet sheet, Island island, decimal windCredit)
    {
        if (netCone is not { } perKw)
        {
            return;
        }

        var lostLoad = sheet.Add(
            voll is null ? "Value of lost load that the standard implies" : "Value of lost load",
            voll ?? (perKw * 1000 / island.StandardHours),
            "€/MWh",
            "voll_per_mwh"
        );
        var held = sheet.Add(
            "De-rated capacity held, with wind's credit",
            island.DeratedMw + windCredit,
            "MW",
            "derated_mw",
            1
        );
        var cases = scenarios.ConvertAll(scenario => new Case(
            scenario.Name,
            scenario.Peak,
            island.System(peakMw: scenario.Peak),
            held,
            (double)perKw * 1000,
            (double)(lostLoad / island.Years)
        ));

        // The worst of convex regrets is convex, so its least is where it stops falling.
        var (low, high) = (cases.Min(each => each.Best), cases.Max(each => each.Best));
        while (low < high)
        {
            var middle = low + ((high - low) / 2);
            (low, high) = Worst(middle + 1) < Worst(middle) ? (middle + 1, high) : (low, middle);
        }

        sheet.Add("Worst regret at the best choice", (decimal)Worst(low), "€ a year", "worst_regret_eur", 0);
        sheet.AuctionKeys["capacity_requirement_mw"] = sheet.Add(
            "Capacity requirement, de-rated, by least worst regret",
            low,
            "MW",
            "capacity_requirement_mw",
            0
        );
        sheet.Notes.Add(
            "The de-rated requirement is this project's approximation: the papers do not print their method of least worst regret."
        );
        sheet.AddTable(
            "Scenarios",
            OutputTable.Of(
                "scenarios",
                cases,
                ("scenario", each => each.Name),
                ("peak_mw", each => each.Peak),
                ("own_requirement_mw", each => (decimal)each.Best),
                ("worst_regret_of_that_eur", each => Worksheet.Round((decimal)Worst(each.Best), 0)),
                ("regret_of_the_choice_eur", each => Worksheet.Round((decimal)each.Regret(low), 0))
            )
        );
        var (from, to) = (cases.Min(each => each.Best) - 20, cases.Max(each => each.Best) + 20);
        sheet.Charts.Add(
            new Chart(
                "Regret in each scenario",
                "De-rated MW bought",
                "€m a year",
                [
                    .. cases
                        .Take(8)
                        .Select(each =>
                            (
                                each.Name,
                                Enumerable
                                    .Range(0, 41)
                                    .Select(index => from + ((to - from) * index / 40))
                                    .Select(mw => ((double)mw, each.Regret(mw) / 1e6))
                                    .ToArray()
                            )
                        ),
                ]
            )
        );

        double Worst(long mw) => cases.Max(each => each.Regret(mw));
    }

    private sealed class Case
    {
        private readonly Func<long, double> cost;

        public Case(string name, decimal peak, PowerSystem system, decimal held, double perMw, double perMwh)
        {
            (Name, Peak) = (name, peak);
            cost = mw => (perMw * mw) + (perMwh * system.With((long)((held - mw) * 1000)).Unserved);
            var under = Math.Max(0, (long)(held - (system.BlockAt(perMw / perMwh) / 1000m)));
            Best = cost(under + 1) < cost(under) ? under + 1 : under;
        }

        public string Name { get; }

        public decimal Peak { get; }

        /// <summary>The whole MW that this scenario alone would buy.</summary>
        public long Best { get; }

        public double Regret(long mw) => cost(mw) - cost(Best);
    }
}
