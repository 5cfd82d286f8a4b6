using CrmAuction.Core.Quantities;
using CrmAuction.Reports.Pages;
using static CrmAuction.Reports.Pages.Page;
using static CrmAuction.Studies.Bidding.BiddingWording;

namespace CrmAuction.Studies.Bidding;

/// <summary>One unit's curves, as charts and as a table.</summary>
internal static class UnitSection
{
    /// <param name="id">Unique in the page.</param>
    public static Html Of(ProfitCurve curve, Currency profits, string id)
    {
        var charts = new ProfitCharts(curve, profits, id);
        var chances = curve.Points.Select(point => point.Prospect.AwardChance).Distinct().ToList();
        var awardChance = chances is [var always]
            ? Html.Of($"<p>Its chance of an award is {Chance(always)} with every offer tried.</p>")
            : charts.AwardChance();
        var body = Html.Concat(charts.Profit(), awardChance, Offers(curve, profits));
        return Section($"{curve.Unit.Name}, {curve.Unit.Size}", body);
    }

    private static Html Offers(ProfitCurve curve, Currency profits)
    {
        return Table(
            $"The offers tried for {curve.Unit.Name}",
            RowsOf(curve),
            [
                Text<PriceRow>("Price per kW", Prices),
                Number<PriceRow>("Flexible: mean MW won", row => $"{row.Flexible.MeanAward.Megawatts:N1}"),
                .. Columns("Flexible", row => row.Flexible),
                .. Columns("Inflexible", row => row.Inflexible),
            ]
        );

        string Prices(PriceRow row)
        {
            var from = Amount(row.From, curve.Unit.Currency);
            return row.From == row.To ? from : $"{from} to {Amount(row.To, curve.Unit.Currency)}";
        }

        Cells<PriceRow>[] Columns(string kind, Func<PriceRow, Prospect> of) =>
            [
                Number<PriceRow>($"{kind}: chance of an award", row => Chance(of(row).AwardChance)),
                Number<PriceRow>($"{kind}: expected profit", row => Whole(of(row).Expected, profits)),
                Number<PriceRow>($"{kind}: worst tenth", row => Whole(of(row).WorstTenth, profits)),
            ];
    }

    /// <summary>Neighbouring prices with the same prospects share a row.</summary>
    private static List<PriceRow> RowsOf(ProfitCurve curve)
    {
        List<PriceRow> rows = [];
        foreach (var (flexible, inflexible) in curve.Line(flexible: true).Zip(curve.Line(flexible: false)))
        {
            if (rows is [.., var last] && last.Flexible == flexible.Prospect && last.Inflexible == inflexible.Prospect)
            {
                rows[^1] = last with { To = flexible.Price };
            }
            else
            {
                rows.Add(new PriceRow(flexible.Price, flexible.Price, flexible.Prospect, inflexible.Prospect));
            }
        }

        return rows;
    }

    private sealed record PriceRow(Price From, Price To, Prospect Flexible, Prospect Inflexible);
}
