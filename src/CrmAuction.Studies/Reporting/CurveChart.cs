using CrmAuction.Core;
using CrmAuction.Core.Quantities;
using CrmAuction.Reports.Auctions;
using CrmAuction.Reports.Charts;
using CrmAuction.Reports.Pages;
using CrmAuction.Studies.Planning;
using CrmAuction.Studies.Running;
using CrmAuction.Studies.Summaries;

namespace CrmAuction.Studies.Reporting;

/// <summary>The parts that the reports of sweeps and simulations share.</summary>
internal static class StudyCharts
{
    public const string Label = "What-if study · confidential: based on the auction's offers";
    public const string CurvesDescription = "Chart of the scenarios' demand curves over the supply curve";

    public static Html Opening(StudySummary summary) =>
        summary.Count(RowStatus.Optimal) == summary.Plan.Rows
            ? Html.Of($"<p>{summary.Account}</p>")
            : Html.Of(
                $"<p class=\"alert\">{summary.Account} Charts and statistics use the optimal rows only. The first cause: {summary.FirstCause}</p>"
            );

    public static Html Closing(StudyPlan plan) =>
        Page.Note(
            $"Offers are fitted to each scenario's caps{(plan.Request.FollowCaps ? ", and those that sat at a cap follow it up" : "")}. "
                + $"Bidders are not otherwise assumed to react. SHA-256 of the auction that was varied: {plan.Base.Sha256}"
        );

    public static Html Curves(StudyPlan plan)
    {
        var curves = DistinctCurves(plan);
        return Html.If(
            curves.Count > 0,
            Page.Section(
                "Demand curves and supply",
                Plot.Figure(
                    CurvesDescription,
                    "The supply curve is the auction's own offers, before any scenario changes them."
                        + (
                            curves.Count > 1
                                ? " Scenarios with the same demand curve share a line, and at most eight are shown."
                                : ""
                        ),
                    narrow => DrawCurves(plan.Base, curves, narrow)
                )
            )
        );
    }

    /// <summary>Each is named by what its scenarios have in common.</summary>
    public static List<(string Name, Auction Auction)> DistinctCurves(StudyPlan plan) =>
        Spread(
            [
                .. Spread(Enumerable.Range(0, plan.Count).ToList(), 64)
                    .Select(i => (Labels: plan.Labels(i), plan.Build(i).Auction))
                    .Where(built => built.Auction is not null)
                    .GroupBy(built => string.Join(' ', built.Auction!.Curve.Points))
                    .Select(same =>
                        (
                            string.Join(
                                ", ",
                                same.First()
                                    .Labels.Where((label, key) => same.All(other => other.Labels[key].Equals(label)))
                            ),
                            same.First().Auction!
                        )
                    ),
            ],
            Stroke.Kinds
        );

    public static Plot DrawCurves(Auction supply, List<(string Name, Auction Auction)> curves, bool narrow)
    {
        var from =
            0.85 * curves.Min(curve => Capacity.Min(curve.Auction.NetRequirement, curve.Auction.Curve.End).Plotted());
        var offered = supply.Steps.Total(step => step.Quantity).Plotted();
        var plot = new Plot(
            "curves",
            narrow,
            new Axis(
                MarketChart.QuantityTitle,
                from,
                1.01 * Math.Max(from + 1, Math.Max(offered, curves.Max(curve => curve.Auction.Curve.End.Plotted())))
            ),
            Axis.Over(MarketChart.PriceTitle, curves.Select(curve => curve.Auction.Caps.Apc.Plotted()))
        );
        var start = 0.0;
        plot.Area(
            [
                .. supply.MeritOrder.SelectMany(step =>
                    new[]
                    {
                        (start, step.EuroPrice.Plotted()),
                        (start += step.Quantity.Plotted(), step.EuroPrice.Plotted()),
                    }
                ),
            ],
            Fill.Pale,
            "Supply"
        );
        foreach (var (index, (name, auction)) in curves.Index())
        {
            var cut = (from, auction.Curve.ValueOfNext(Capacity.FromKilowatts((long)(from * 1000))).Plotted());
            plot.Line(
                auction.Curve.Plotted().Where(point => point.X > from).Prepend(cut),
                Stroke.Series(index),
                name.Length > 0 ? name : "Demand"
            );
        }

        return plot;
    }

    /// <summary>At most so many, evenly spread from the first to the last.</summary>
    public static List<T> Spread<T>(List<T> items, int most) =>
        items.Count <= most
            ? items
            : [.. Enumerable.Range(0, most).Select(i => items[(int)((long)i * (items.Count - 1) / (most - 1))])];
}
