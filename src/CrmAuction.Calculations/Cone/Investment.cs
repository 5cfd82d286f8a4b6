using CrmAuction.Calculations.Working;
using CrmAuction.Core.Quantities;

namespace CrmAuction.Calculations.Cone;

/// <summary>The cost of building the best new entrant, indexed plainly or currency by currency (SEM-17-047 3.3), and the NCIRT (SEM-17-022 7.2.17).</summary>
internal sealed class Investment
{
    private readonly List<(string Name, decimal Euro, Currency IncurredIn)> costs;
    private readonly List<Indexation> indexation;
    private readonly decimal sterlingChange;
    private readonly decimal share;
    private readonly decimal roundedTo;

    public Investment(Inputs inputs)
    {
        costs = inputs.List("investment", each =>
            (
                each.Name(),
                each.Number("cost_eur", 0, Inputs.MostMoney),
                each.Field("currency")?.Currency() ?? Currency.Eur
            )
        );
        indexation = Indexation.Read(inputs, "investment_indexation", byCurrency: true);
        decimal? needless = costs.Exists(cost => cost.IncurredIn == Currency.Gbp) ? null : 1;
        sterlingChange =
            inputs.Number("gbp_per_eur_then", 0.01m, 100, needless)
            * inputs.Number("eur_per_gbp_now", 0.01m, 100, needless);
        share = inputs.Number("ncirt_share", 0, 1, 0.4m);
        roundedTo = inputs.Number("ncirt_rounded_to", 0.01m, 1000, 0.01m);
    }

    /// <returns>The NCIRT in euro per de-rated kW; null if no investment was given.</returns>
    public decimal? Work(Worksheet sheet, decimal plantKw, decimal derating)
    {
        if (costs.Count == 0)
        {
            return null;
        }

        indexation.ForEach(step =>
            sheet.Add(
                $"Investment index{(step.Only is { } only ? $" for {only.Code()}" : "")}, {step}",
                step.Factor,
                "times",
                decimals: 5
            )
        );
        var total = costs.Sum(cost =>
            sheet.Add(
                $"Investment, {cost.Name}: {cost.Euro / 1e6m:#,0.###}m, incurred in {cost.IncurredIn.Code()}",
                cost.Euro * Factor(cost.IncurredIn) / 1e6m,
                "€m",
                decimals: 3
            )
        );
        sheet.Add("Investment", total, "€m", "investment_million_eur");
        var perKw = sheet.Add("Investment per nameplate kW", total * 1e6m / plantKw, "€/kW", "investment_per_kw");
        var derated = sheet.Add("Investment per de-rated kW", perKw / derating, "€/kW", "investment_per_derated_kw");
        var threshold = sheet.Add($"{share * 100:0.##}% of that", derated * share, "€/kW", "ncirt_unrounded_per_kw");
        return Worksheet.Round(threshold / roundedTo, 0) * roundedTo;
    }

    private decimal Factor(Currency currency) =>
        indexation
            .Where(step => (step.Only ?? currency) == currency)
            .Aggregate(currency == Currency.Gbp ? sterlingChange : 1, (factor, step) => factor * step.Factor);
}
