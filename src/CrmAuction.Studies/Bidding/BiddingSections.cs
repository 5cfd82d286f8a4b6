using CrmAuction.Core.Quantities;
using CrmAuction.Reports.Pages;
using static CrmAuction.Reports.Pages.Page;
using static CrmAuction.Studies.Bidding.BiddingWording;

namespace CrmAuction.Studies.Bidding;

/// <summary>What the report and the service's page both show.</summary>
internal static class BiddingSections
{
    private const int MaxUnitsInWords = 3;
    private const int MaxUnitsInDetail = 40;

    public static Html Of(BiddingResult result)
    {
        var profits = result.Plan.Portfolio.Currency;
        var detailed = result.Curves.Take(MaxUnitsInDetail).Index();
        return Html.Concat(
            Answers(result, profits),
            Model(result),
            BestOffers(result.Curves, profits),
            Floors(result.Curves),
            Html.Each(detailed, unit => UnitSection.Of(unit.Item, profits, $"unit{unit.Index}")),
            Html.If(result.Curves.Count > MaxUnitsInDetail, Note("profit-curves.csv has the other units."))
        );
    }

    private static Html Answers(BiddingResult result, Currency profits)
    {
        var mostToGain = result.Curves.OrderByDescending(curve => curve.Best.Prospect.Gain.Cents).Take(MaxUnitsInWords);
        var answers = Html.Each(mostToGain, curve => $"<p class=\"answer\">{Answer(curve, profits)}</p>\n");
        var others = Note(
            $"These have the most to gain, of {result.Curves.Count:N0} units. All are in the table below."
        );
        var leftOut = Alert($"Some draws are left out. {result.StatusLine} The first cause: {result.FirstCause}");
        return Html.Concat(
            answers,
            Html.If(result.Curves.Count > MaxUnitsInWords, others),
            Html.If(result.DrawsUsed < result.Plan.Draws, leftOut)
        );
    }

    private static Html Model(BiddingResult result) =>
        Section("Our model, and what it assumes", $"<p>{Ours}</p>{List(Assumptions(result.Plan))}");

    private static Html BestOffers(IReadOnlyList<ProfitCurve> curves, Currency profits)
    {
        var standing = curves[0].Standing;
        Html lead = $"""
            <p>With its offers as they stand, the firm can expect {Whole(standing.Expected, profits)} a year, and
            {Whole(standing.WorstTenth, profits)} in the worst tenth of draws.</p>
            """;
        var table = Table(
            "The best offer of each unit",
            curves,
            Text<ProfitCurve>("Unit", curve => curve.Unit.Name),
            Number<ProfitCurve>("Price per kW", curve => Amount(curve.Best.Price, curve.Unit.Currency)),
            Text<ProfitCurve>("Kind", curve => Kind(curve.Best.Flexible)),
            Number<ProfitCurve>("Chance of an award", curve => Chance(curve.Best.Prospect.AwardChance)),
            Number<ProfitCurve>("Chance as it stands", curve => Chance(curve.Standing.AwardChance)),
            Number<ProfitCurve>("Expected profit", curve => Whole(curve.Best.Prospect.Expected, profits)),
            Number<ProfitCurve>("Worst tenth", curve => Whole(curve.Best.Prospect.WorstTenth, profits)),
            Number<ProfitCurve>("Gain", curve => Whole(curve.Best.Prospect.Gain, profits)),
            Number<ProfitCurve>("Its standard error", GainError)
        );
        var note = Note(
            "Each row changes one unit's offer, so the gains do not add up. The best of many offers is picked on the "
                + "draws that measure it, which flatters it a little."
        );
        return Section("The best single price", $"{lead}{table}{note}");

        string? GainError(ProfitCurve curve) =>
            curve.Best.Prospect.GainError is { } error ? Whole(error, profits) : null;
    }

    private static Html Floors(IReadOnlyList<ProfitCurve> curves)
    {
        var table = Table(
            "The floor of each unit",
            curves,
            Text<ProfitCurve>("Unit", curve => curve.Unit.Name),
            PerKilowatt("Going-forward cost", floor => floor.Cost),
            PerKilowatt("Uncovered payments, mean", floor => floor.MeanPayments),
            PerKilowatt("Floor", floor => floor.Mean),
            PerKilowatt("Uncovered payments, worst tenth", floor => floor.TailPayments),
            PerKilowatt("Tail floor (worst tenth)", floor => floor.Tail),
            Number<ProfitCurve>("Cap", curve => Amount(curve.Studied.Cap, curve.Unit.Currency))
        );
        var note = Note($"From {Floor.Years:N0} drawn years. Stop-loss is that of a fee at the floor itself.");
        return Section(
            "The floor",
            $"<p>The least fee at which the whole unit breaks even, per de-rated kW a year.</p>{table}{note}"
        );

        static Cells<ProfitCurve> PerKilowatt(string header, Func<Floor, Price> figure) =>
            Number<ProfitCurve>(header, curve => RoundedUp(figure(curve.Floor), curve.Unit.Currency));
    }
}
