using System.Text.Json.Nodes;
using CrmAuction.Core.Quantities;
using CrmAuction.Files;
using CrmAuction.Files.Auctions;
using CrmAuction.Files.Json;
using CrmAuction.Files.Tables;

namespace CrmAuction.Studies.Bidding;

/// <summary>A firm's study as CSV and JSON. Prices are in each unit's currency, and profits in the firm's.</summary>
internal static class BiddingTables
{
    private const int ChanceDecimals = 6;

    /// <returns>None if no draw could be used.</returns>
    public static OutputFile[] Files(BiddingResult result, Provenance provenance) =>
        result.Curves.Count == 0
            ? []
            :
            [
                .. Tables(result).Select(table => table.AsCsv),
                provenance.Table.AsCsv,
                new("study.json", Json(result, provenance).Write),
                OutputFile.Report(() => BiddingReport.Of(result, provenance)),
            ];

    /// <param name="provenance">Null for an auction that was not read from files.</param>
    public static JsonReport Json(BiddingResult result, Provenance? provenance)
    {
        var plan = result.Plan;
        var figures = new JsonObject
        {
            ["study"] = "what-to-offer",
            ["participant"] = plan.Portfolio.Participant,
            ["profit_currency"] = plan.Portfolio.Currency.Code(),
            ["answers"] = result.Curves.ToJson(curve => BiddingWording.Answer(curve, plan.Portfolio.Currency)),
            ["assumptions"] = BiddingWording.Assumptions(plan).Prepend(BiddingWording.Ours).ToJson(line => line),
            ["model"] = Model(plan.Question),
            ["draws_used"] = result.DrawsUsed,
            ["confirmed_on_mip"] = result.Confirmed,
        };
        return new JsonReport(provenance?.AddTo(figures) ?? figures, Tables(result));
    }

    private static JsonObject Model(BiddingQuestion question)
    {
        var (_, priceStep, uncertainty, scarcity) = question;
        return new JsonObject
        {
            ["draws"] = uncertainty.Draws,
            ["seed"] = uncertainty.Seed,
            ["price_spread"] = uncertainty.UnitPrices,
            ["market_spread"] = uncertainty.MarketPrices,
            ["withdrawal"] = uncertainty.Withdrawal,
            ["requirement_spread"] = uncertainty.Requirement,
            ["rate_spread"] = uncertainty.Rate,
            ["price_step"] = priceStep,
            ["scarcity_hours"] = scarcity.FullHours,
            ["partial_scarcity_hours"] = scarcity.PartialHours,
            ["scarce_weeks"] = scarcity.Weeks,
            ["hours_spread"] = scarcity.HoursSpread,
            ["scarcity_price"] = scarcity.FullPrice,
            ["strike_price"] = scarcity.Strike,
            ["stop_loss_year"] = scarcity.StopLoss.Year,
            ["stop_loss_week"] = scarcity.StopLoss.Week,
        };
    }

    private static OutputTable[] Tables(BiddingResult result)
    {
        var curves = result.Curves;
        var standing = curves.Select(curve => new OfferRow(curve, Point: null));
        var best = curves.Select(curve => new OfferRow(curve, curve.Best));
        var tried = curves.SelectMany(curve => curve.Points, (curve, point) => new OfferRow(curve, point));
        return
        [
            Costs(result.Plan.Portfolio.Costs),
            Floors(curves),
            Offers("standing_offers", standing),
            Offers("best_offers", best),
            Offers("profit_curves", tried),
        ];
    }

    private static OutputTable Costs(IReadOnlyList<UnitCost> costs) =>
        OutputTable.Of(
            "costs_used",
            costs,
            (CostColumns.Unit, cost => cost.Unit.Name),
            (CostColumns.PerKilowatt, cost => cost.GoingForward.PerKilowatt),
            (CostsTable.OutageRateColumn, cost => cost.OutageRate),
            (CostsTable.DivisibleColumn, cost => cost.Divisible)
        );

    private static OutputTable Floors(IReadOnlyList<ProfitCurve> curves) =>
        OutputTable.Of(
            "floors",
            curves,
            ("unit", curve => curve.Unit.Name),
            ("currency", curve => curve.Unit.Currency.Code()),
            ("cost_per_kw", curve => curve.Floor.Cost.PerKilowatt),
            ("mean_uncovered_per_kw", curve => curve.Floor.MeanPayments.PerKilowatt),
            ("floor_per_kw", curve => curve.Floor.Mean.PerKilowatt),
            ("tail_uncovered_per_kw", curve => curve.Floor.TailPayments.PerKilowatt),
            ("tail_floor_per_kw", curve => curve.Floor.Tail.PerKilowatt),
            ("cap_per_kw", curve => curve.Studied.Cap.PerKilowatt)
        );

    private static OutputTable Offers(string name, IEnumerable<OfferRow> rows) =>
        OutputTable.Of(
            name,
            rows,
            ("unit", row => row.Curve.Unit.Name),
            ("currency", row => row.Curve.Unit.Currency.Code()),
            ("price_per_kw", row => row.Point?.Price.PerKilowatt),
            ("flexible", row => row.Point?.Flexible),
            ("award_chance", row => Math.Round(row.Prospect.AwardChance, ChanceDecimals)),
            ("whole_award_chance", row => Math.Round(row.Prospect.WholeAwardChance, ChanceDecimals)),
            ("mean_award_mw", row => row.Prospect.MeanAward.Megawatts),
            ("mean_clearing_price_per_kw", row => row.Prospect.MeanClearingPrice.PerKilowatt),
            ("expected_profit", row => row.Prospect.Expected.Amount),
            ("worst_tenth_profit", row => row.Prospect.WorstTenth.Amount),
            ("gain", row => row.Prospect.Gain.Amount),
            ("gain_standard_error", row => row.Prospect.GainError?.Amount)
        );

    /// <param name="Point">Null for the standing offer.</param>
    private sealed record OfferRow(ProfitCurve Curve, CurvePoint? Point)
    {
        public Prospect Prospect => Point?.Prospect ?? Curve.Standing;
    }
}
