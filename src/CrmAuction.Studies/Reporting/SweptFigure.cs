using CrmAuction.Reports.Auctions;
using CrmAuction.Studies.Running;

namespace CrmAuction.Studies.Reporting;

/// <summary>A result that a sweep's report charts.</summary>
/// <param name="Of">A row's value, in <paramref name="Unit"/>.</param>
internal sealed record SweptFigure(string Id, string Name, string Unit, Func<StudyRow, double> Of)
{
    public static SweptFigure[] All { get; } =
    [
        new("price", "Clearing price", MarketChart.PriceTitle, row => row.Price.Plotted()),
        new("cost", "Annual cost", "€ million a year", row => (double)row.Cost.Amount / 1e6),
    ];
}
