using CrmAuction.Core;
using CrmAuction.Core.Demand;
using CrmAuction.Core.Quantities;
using CrmAuction.Reports.Auctions;
using CrmAuction.Reports.Charts;
using CrmAuction.Reports.Pages;
using CrmAuction.Studies.Planning;

namespace CrmAuction.Studies.Reporting;

/// <summary>A demand curve that one or more scenarios have.</summary>
/// <param name="Name">What those scenarios have in common; empty if nothing.</param>
/// <param name="Auction">The first of them.</param>
internal sealed record NamedCurve(string Name, Auction Auction);

/// <summary>The scenarios' demand curves over the auction's supply curve.</summary>
internal static class CurveChart
{
    public const string Description = "Chart of the scenarios' demand curves over the supply curve";

    private const int MaxScenariosBuilt = 64;

    // The curves differ only near the requirement, so the chart starts at this share of the least one.
    private const double StartShare = 0.85;

    public static Html Section(StudyPlan plan)
    {
        var curves = DistinctCurves(plan);
        if (curves.Count == 0)
        {
            return Html.Empty;
        }

        var caption = "The supply curve is the auction's own offers, before any scenario changes them.";
        if (curves.Count > 1)
        {
            caption += " Scenarios with the same demand curve share a line, and at most eight are shown.";
        }

        var figure = Plot.Figure(Description, caption, narrow => Draw(plan.Base, curves, narrow));
        return Page.Section("Demand curves and supply", figure);
    }

    public static List<NamedCurve> DistinctCurves(StudyPlan plan)
    {
        List<(object[] Labels, Auction Auction)> scenarios = [];
        foreach (var scenario in Enumerable.Range(0, plan.Count).SampleEvenly(MaxScenariosBuilt))
        {
            if (plan.Build(scenario).Auction is { } auction)
            {
                scenarios.Add((plan.Labels(scenario), auction));
            }
        }

        List<NamedCurve> curves = [];
        foreach (var sharing in scenarios.GroupBy(scenario => string.Join(' ', scenario.Auction.Curve.Points)))
        {
            var first = sharing.First();
            var common = first.Labels.Where((label, key) => sharing.All(other => other.Labels[key].Equals(label)));
            curves.Add(new NamedCurve(string.Join(", ", common), first.Auction));
        }

        return curves.SampleEvenly(Stroke.Kinds);
    }

    public static Plot Draw(Auction supply, List<NamedCurve> curves, bool narrow)
    {
        var quantityAxis = QuantityAxis(supply, curves.ConvertAll(curve => curve.Auction));
        var priceAxis = Axis.Over(MarketChart.PriceTitle, curves.Select(curve => curve.Auction.Caps.Apc.Plotted()));
        var plot = new Plot("curves", narrow, quantityAxis, priceAxis);
        plot.Area(SupplyPoints(supply), Fill.Pale, "Supply");
        foreach (var (index, curve) in curves.Index())
        {
            var points = DemandPoints(curve.Auction.Curve, quantityAxis.Min);
            plot.Line(points, Stroke.Series(index), curve.Name.Length > 0 ? curve.Name : "Demand");
        }

        return plot;
    }

    private static Axis QuantityAxis(Auction supply, List<Auction> scenarios)
    {
        var leastRequirement = scenarios.Min(auction =>
            Capacity.Min(auction.NetRequirement, auction.Curve.End).Plotted()
        );
        var furthestCurveEnd = scenarios.Max(auction => auction.Curve.End.Plotted());
        var offered = supply.Steps.Total(step => step.Quantity).Plotted();
        var start = StartShare * leastRequirement;
        var end = Math.Max(start + 1, Math.Max(offered, furthestCurveEnd));
        return new Axis(MarketChart.QuantityTitle, start, 1.01 * end);
    }

    private static List<(double X, double Y)> SupplyPoints(Auction auction)
    {
        List<(double X, double Y)> points = [];
        var megawatts = 0.0;
        foreach (var step in auction.MeritOrder)
        {
            var price = step.EuroPrice.Plotted();
            points.Add((megawatts, price));
            megawatts += step.Quantity.Plotted();
            points.Add((megawatts, price));
        }

        return points;
    }

    private static IEnumerable<(double X, double Y)> DemandPoints(DemandCurve curve, double startMegawatts)
    {
        var startPrice = curve.ValueOfNext(Capacity.FromKilowatts((long)(startMegawatts * 1000)));
        var rest = curve.Plotted().Where(point => point.X > startMegawatts);
        return rest.Prepend((startMegawatts, startPrice.Plotted()));
    }
}
