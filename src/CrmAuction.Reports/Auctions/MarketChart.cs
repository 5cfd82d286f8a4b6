using CrmAuction.Core.Awards;
using CrmAuction.Core.Demand;
using CrmAuction.Core.Input;
using CrmAuction.Core.Quantities;
using CrmAuction.Reports.Charts;
using CrmAuction.Reports.Pages;

namespace CrmAuction.Reports.Auctions;

/// <summary>Supply and demand.</summary>
internal static class MarketChart
{
    public const string Description = "Chart of the offers in merit order against the demand curve";
    public const string PriceTitle = "€ per de-rated kW a year";
    public const string QuantityTitle = "De-rated MW";

    // With more steps than this, neighbours are drawn together.
    private const int MostBars = 300;

    private static readonly Stroke PriceLine = new("#b23c00", 1.2, "7 3");

    private static readonly (string Name, Fill Fill)[] Outcomes =
    [
        ("Paid the clearing price", Fill.Dark),
        ("Paid as bid", Fill.Striped),
        ("Scheduled, not cleared", Fill.Crossed),
        ("Barred: multi-year", Fill.Lined),
        ("Not cleared", Fill.Pale),
    ];

    public static Html Full(ClearingResult result) =>
        Plot.Figure(
            Description,
            (
                result.Awards.Count switch
                {
                    0 => "Nothing was offered",
                    <= MostBars => "Each bar is a step of an offer, cheapest first",
                    _ => "Each bar joins neighbouring steps that fared alike, cheapest first",
                }
            )
                + $"{(result.Awards.Count > 0 ? "; point at one for its details" : "")}. The price is set where the schedule ends, as if every step could "
                + "be divided and there were no zones. Whole steps and zone minimums then decide the awards.",
            narrow => Draw(result, narrow)
        );

    public static Plot Draw(ClearingResult result, bool narrow)
    {
        var terms = PublicTerms.Of(result.Auction);
        var plot = Frame("market", narrow, terms, result.Auction.Steps.Total(step => step.Quantity));
        Bars(plot, result.Awards, result.Scheduled);
        Demand(plot, terms, result.Price.Euro);
        plot.Dot(
            result.Scheduled.Plotted(),
            result.Price.Euro.Plotted(),
            $"{result.Scheduled} scheduled at {result.Price}",
            "Clearing point"
        );
        return plot;
    }

    /// <param name="result">Null before there is one.</param>
    public static Html Public(PublicTerms terms, PublicResult? result) =>
        Plot.Figure(
            "Chart of the demand curve",
            "The demand curve is the most that the auction pays for each further MW. Offers are sealed, so the supply curve is not shown.",
            narrow =>
            {
                var plot = Frame("demand", narrow, terms, result?.Cleared ?? Capacity.Zero);
                Demand(plot, terms, result?.Price);
                if (result is not null)
                {
                    plot.Dot(
                        result.Cleared.Plotted(),
                        result.Price.Plotted(),
                        $"{result.Cleared} cleared at {result.Price.ToString(Currency.Eur)}",
                        "Capacity awarded, at the clearing price"
                    );
                }

                return plot;
            }
        );

    /// <summary>One participant's steps side by side. Where they stood among all steps would tell of rivals' offers.</summary>
    public static Html Own(IReadOnlyList<Award> awards, Price clearingPrice) =>
        Plot.Figure(
            "Chart of your offers against the clearing price",
            "Your steps alone, cheapest first, with prices in pounds converted to euro.",
            narrow =>
            {
                var plot = new Plot(
                    "own",
                    narrow,
                    Axis.Over("Your de-rated MW", [awards.Total(award => award.Step.Quantity).Plotted()], room: 0.01),
                    Axis.Over(
                        PriceTitle,
                        awards.Select(award => award.Step.EuroPrice.Plotted()).Append(clearingPrice.Plotted()),
                        room: 0.12
                    )
                );
                Bars(plot, awards, null);
                plot.Level(clearingPrice.Plotted(), $"Clearing price {clearingPrice.PerKilowatt:N2}", PriceLine);
                return plot;
            }
        );

    public static double Plotted(this Capacity quantity) => (double)quantity.Megawatts;

    public static double Plotted(this Price price) => (double)price.PerKilowatt;

    public static IEnumerable<(double X, double Y)> Plotted(this DemandCurve curve) =>
        curve
            .Points.Append(new(curve.End, Price.Zero))
            .Select(point => (point.Quantity.Plotted(), point.Price.Plotted()));

    private static Plot Frame(string id, bool narrow, PublicTerms terms, Capacity supply) =>
        new(
            id,
            narrow,
            Axis.Over(
                QuantityTitle,
                [supply.Plotted(), terms.Curve.End.Plotted(), terms.NetRequirement.Plotted()],
                room: 0.02
            ),
            Axis.Over(PriceTitle, [terms.Caps.Apc.Plotted()], room: 0.12)
        );

    private static void Demand(Plot plot, PublicTerms terms, Price? clearingPrice)
    {
        var given = terms.Parameters;
        if (clearingPrice is { } price)
        {
            plot.Level(price.Plotted(), $"Clearing price {price.PerKilowatt:N2}", PriceLine);
        }

        plot.Level(terms.Caps.Apc.Plotted(), $"APC {terms.Caps.Apc.PerKilowatt:N2}");
        plot.Level(terms.Caps.Ecpc.Plotted(), $"ECPC {terms.Caps.Ecpc.PerKilowatt:N2}");
        if (given.NetCone < terms.Caps.Apc)
        {
            plot.Level(given.NetCone.Plotted(), $"Net CONE {given.NetCone.PerKilowatt:N2}");
        }

        plot.Upright(
            terms.NetRequirement.Plotted(),
            $"{(terms.NetRequirement == given.Requirement ? "Requirement" : "Net requirement")} {terms.NetRequirement}"
        );
        plot.Line(terms.Curve.Plotted(), Stroke.Series(0), "Demand curve");
    }

    private static void Bars(Plot plot, IReadOnlyList<Award> awards, Capacity? breakAt)
    {
        var (start, stride) = (
            Capacity.Zero,
            awards.Count <= MostBars
                ? 1
                : Math.Max(1, awards.Sum(award => award.Step.Quantity.Kilowatts) / (MostBars / 2))
        );
        List<(long Group, int Outcome, Capacity Quantity, Award Award)> pieces = [];
        foreach (var award in awards.OrderBy(award => award.Step.Rank))
        {
            var group = (start.Kilowatts / stride * 2) + (start >= breakAt ? 1 : 0);
            var left =
                award.Scheduled > award.Cleared ? 2
                : award.Reason == AwardReason.MultiYearBarred ? 3
                : 4;
            pieces.AddRange([
                (group, award.PayAsBid ? 1 : 0, award.Cleared, award),
                (group, left, award.Step.Quantity - award.Cleared, award),
            ]);
            start += award.Step.Quantity;
        }

        start = Capacity.Zero;
        foreach (
            var bar in pieces
                .Where(piece => piece.Quantity > Capacity.Zero)
                .GroupBy(piece => (piece.Group, piece.Outcome))
        )
        {
            var (first, last, quantity) = (
                bar.First().Award,
                bar.Last().Award.Step,
                bar.Total(piece => piece.Quantity)
            );
            var (name, fill) = Outcomes[bar.Key.Outcome];
            var detail =
                first.Step == last
                    ? $"{last} ({last.Unit.Participant}): {last.Quantity} at {last.Price.ToString(last.Unit.Currency)}, {(last.Flexible ? "flexible" : "inflexible")}. "
                        + $"Cleared {first.Cleared}: {first.Reason.Word()}."
                    : $"{bar.Count():N0} steps, {quantity}, from {first.Step.EuroPrice.ToString(Currency.Eur)} to {last.EuroPrice.ToString(Currency.Eur)}. {name}.";
            plot.Box(
                (start.Plotted(), (start + quantity).Plotted()),
                (0, last.EuroPrice.Plotted()),
                fill,
                detail,
                name,
                leastHeight: 3
            );
            start += quantity;
        }
    }
}
