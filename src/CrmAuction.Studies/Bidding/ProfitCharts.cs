using CrmAuction.Core.Quantities;
using CrmAuction.Reports.Charts;
using CrmAuction.Reports.Pages;

namespace CrmAuction.Studies.Bidding;

/// <summary>A unit's prospects against its price. Each kind of offer keeps one colour.</summary>
/// <param name="id">Unique in the page.</param>
internal sealed class ProfitCharts(ProfitCurve curve, Currency profits, string id)
{
    private const double Million = 1_000_000;
    private const double Thousand = 1_000;

    // The inflexible line is the thinner and is drawn second, so that both show where they coincide.
    private static readonly (bool Flexible, string Name, Stroke Stroke)[] Kinds =
    [
        (true, "Flexible", new Stroke("#56b4e9", 5)),
        (false, "Inflexible", new Stroke("#a33d00", 2)),
    ];

    private Axis Prices =>
        Axis.Over(
            $"Offer price, {curve.Unit.Currency.Sign()} per de-rated kW a year",
            curve.Points.Select(point => X(point.Price)),
            room: 0.02
        );

    public Html Profit() =>
        Plot.Figure(
            $"Chart of the firm's profit against the offer price of {curve.Unit.Name}",
            "The whole firm's profit: the mean of all draws, and of their worst tenth. Lines join the prices tried.",
            DrawProfit
        );

    public Html AwardChance() =>
        Plot.Figure(
            $"Chart of the chance of an award against the offer price of {curve.Unit.Name}",
            "The chance that the unit wins anything. A flexible offer may win only a part.",
            DrawChance
        );

    private static double X(Price price) => (double)price.PerKilowatt;

    private static Stroke Dotted(Stroke stroke) => stroke with { Dashes = "3 5" };

    private Plot DrawProfit(bool narrow)
    {
        var prospects = curve.Points.Select(point => point.Prospect).Append(curve.Standing);
        var amounts = prospects.SelectMany(prospect => new[] { prospect.Expected, prospect.WorstTenth }).ToList();
        var isLarge = amounts.Exists(amount => Math.Abs((double)amount.Amount) >= Million);
        var (scale, scaleName) = isLarge ? (Million, "million") : (Thousand, "thousand");
        var axis = Axis.Over($"Profit, {profits.Sign()} {scaleName} a year", amounts.Select(Y), fromZero: false, 0.1);

        var plot = new Plot($"{id}-profit", narrow, Prices, axis);
        foreach (var (flexible, name, stroke) in Kinds)
        {
            plot.Line(Points(flexible, prospect => Y(prospect.Expected)), stroke, $"{name}, expected");
            plot.Line(Points(flexible, prospect => Y(prospect.WorstTenth)), Dotted(stroke), $"{name}, worst tenth");
        }

        plot.Level(Y(curve.Standing.Expected), "Expected with the offer that it has");
        MarkFloor(plot);
        var best = curve.Best;
        plot.Dot(
            X(best.Price),
            Y(best.Prospect.Expected),
            BiddingWording.Whole(best.Prospect.Expected, profits),
            "Best"
        );
        return plot;

        double Y(Money amount) => (double)amount.Amount / scale;
    }

    private Plot DrawChance(bool narrow)
    {
        var plot = new Plot($"{id}-chance", narrow, Prices, new Axis("Chance of an award, %", 0, 105));
        foreach (var (flexible, name, stroke) in Kinds)
        {
            plot.Line(Points(flexible, prospect => (double)prospect.AwardChance * 100), stroke, name);
        }

        MarkFloor(plot);
        return plot;
    }

    private IEnumerable<(double X, double Y)> Points(bool flexible, Func<Prospect, double> value) =>
        curve.Line(flexible).Select(point => (X(point.Price), value(point.Prospect)));

    private void MarkFloor(Plot plot)
    {
        if (curve.Floor.Mean <= curve.Studied.Cap)
        {
            plot.Upright(X(curve.Floor.Mean), "Floor");
        }
    }
}
