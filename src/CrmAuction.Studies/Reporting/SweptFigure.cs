using CrmAuction.Reports.Auctions;
using CrmAuction.Studies.Planning;
using CrmAuction.Studies.Running;

namespace CrmAuction.Studies.Reporting;

/// <summary>A result that a sweep's report charts.</summary>
/// <param name="Of">A row's value, in <paramref name="Unit"/>.</param>
internal sealed record SweptFigure(string Id, string Name, string Unit, Func<StudyRow, double> Of)
{
    private static readonly SweptFigure[] OfTheAuction =
    [
        new("price", "Clearing price", MarketChart.PriceTitle, row => row.Price.Plotted()),
        new("cost", "Annual cost", "€ million a year", row => (double)row.Cost.Amount / 1e6),
    ];

    private static readonly SweptFigure[] OfSecurity =
    [
        new("hours", "Lost load", "hours a year", row => (double)row.Lost.GetValueOrDefault().Hours),
        new("total", "Cost with lost load", "€ million a year", row => (double)row.TotalCost.Amount / 1e6),
    ];

    public static SweptFigure[] For(StudyPlan plan) =>
        plan.Security is null ? OfTheAuction : [.. OfTheAuction, .. OfSecurity];
}
