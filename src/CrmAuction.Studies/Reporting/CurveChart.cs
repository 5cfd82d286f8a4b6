using CrmAuction.Core;
using CrmAuction.Core.Demand;
using CrmAuction.Core.Quantities;
using CrmAuction.Reports.Auctions;
using CrmAuction.Reports.Charts;
using CrmAuction.Reports.Pages;
using CrmAuction.Studies.Planning;

namespace CrmAuction.Studies.Reporting;

/// <summary>Where a scenario clears: the MW awarded, and the price per kW.</summary>
internal sealed record ClearingPoint(int Scenario, double Megawatts, double Price);

/// <summary>The scenarios' demand curves over the auction's supply curve.</summary>
internal static class CurveChart
{
    public const string Description = "Chart of the scenarios' demand curves over the supply curve";

    // The curves differ only near the requirement, so the chart starts at this share of the least one.
    private const double StartShare = 0.85;

    /// <param name="points">For a simulation, the means.</param>
    public static Html Section(StudyPlan plan, ScenarioStrokes strokes, IReadOnlyList<ClearingPoint> points)
    {
        if (strokes.Curves.Count == 0)
        {
            return Html.Empty;
        }

        var mean = plan.Request.Uncertainty is null ? "" : "mean ";
        var caption =
            $"Each dot is a scenario's {mean}award and price. It may lie off its curve, as steps are awarded whole and "
            + "zones add to them. The supply curve is the auction's own offers, before any scenario changes them.";
        if (strokes.Curves.Count > 1)
        {
            caption += " Scenarios with the same demand curve share a line, and at most eight are shown.";
        }

        if (strokes.Curves.Find(curve => curve.Scenarios.Count > 1) is { } shared)
        {
            caption += $" A solid dot is a curve's first scenario, such as {plan.WordsOf(shared.Scenarios[0])}.";
        }

        var figure = Plot.Figure(Description, caption, narrow => Draw(plan, strokes, points, narrow));
        return Page.Section("Demand curves and supply", figure);
    }

    public static Plot Draw(StudyPlan plan, ScenarioStrokes strokes, IReadOnlyList<ClearingPoint> points, bool narrow)
    {
        var curves = strokes.Curves;
        var marked = points.Where(point => strokes.CurveOf(point.Scenario) is not null).ToList();
        var quantityAxis = QuantityAxis(plan.Base, curves.ConvertAll(curve => curve.Auction), marked);
        var priceAxis = Axis.Over(MarketChart.PriceTitle, curves.Select(curve => curve.Auction.Caps.Apc.Plotted()));
        var plot = new Plot("curves", narrow, quantityAxis, priceAxis);
        plot.Area(SupplyPoints(plan.Base), Fill.Pale, "Supply");
        foreach (var curve in curves)
        {
            plot.Line(
                DemandPoints(curve.Auction.Curve, quantityAxis.Min),
                curve.Stroke,
                curve.Name.Length > 0 ? curve.Name : "Demand"
            );
        }

        // A curve's first scenario is drawn last, and small and solid, so that it shows inside another at the same
        // point.
        foreach (var point in marked.AsEnumerable().Reverse())
        {
            DrawPoint(plot, plan, point, strokes.CurveOf(point.Scenario)!);
        }

        return plot;
    }

    private static void DrawPoint(Plot plot, StudyPlan plan, ClearingPoint point, NamedCurve curve)
    {
        var isFirst = point.Scenario == curve.Scenarios[0];
        var detail = $"{plan.WordsOf(point.Scenario)}: {point.Megawatts:N0} MW at €{point.Price:N2}";
        plot.Dot(
            point.Megawatts,
            point.Price,
            detail,
            hollow: !isFirst,
            radius: isFirst ? 5 : 7,
            colour: curve.Stroke.Colour
        );
    }

    private static Axis QuantityAxis(Auction supply, List<Auction> scenarios, List<ClearingPoint> points)
    {
        var leastRequirement = scenarios.Min(auction =>
            Capacity.Min(auction.NetRequirement, auction.Curve.End).Plotted()
        );
        var furthestCurveEnd = scenarios.Max(auction => auction.Curve.End.Plotted());
        var offered = supply.Steps.Total(step => step.Quantity).Plotted();
        var awarded = points.ConvertAll(point => point.Megawatts);
        var start = StartShare * awarded.Append(leastRequirement).Min();
        var end = awarded.Concat([start + 1, offered, furthestCurveEnd]).Max();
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
