using CrmAuction.Core.Input;
using CrmAuction.Core.Quantities;
using CrmAuction.Files.Tables;
using CrmAuction.Web.Access;

namespace CrmAuction.Web.Evidence;

/// <summary>Published results as files. They are made from the signed view alone, so they hold nothing more.</summary>
internal static class ResultDownloads
{
    public static IResult DownloadOwnJson(User user, long id, PublishedResults results) =>
        Downloads.Json(results.ForFirm(user, id), "awards.json");

    public static IResult DownloadOwnCsv(User user, long id, PublishedResults results) =>
        Downloads.Csv(OwnAwards(results.ForFirm(user, id)));

    public static IResult DownloadOwnWorkbook(User user, long id, PublishedResults results)
    {
        var view = results.ForFirm(user, id);
        return Downloads.Workbook("awards.xlsx", Summary(view), OwnAwards(view), OwnUnits(view));
    }

    public static IResult DownloadPublicJson(long id, PublishedResults results) =>
        Downloads.Json(results.ForPublic(id), "public-results.json");

    public static IResult DownloadPublicCsv(long id, PublishedResults results) =>
        Downloads.Csv(PublicAwards(results.ForPublic(id)));

    public static IResult DownloadPublicWorkbook(long id, PublishedResults results)
    {
        var view = results.ForPublic(id);
        return Downloads.Workbook("public-results.xlsx", Summary(view), PublicAwards(view), Zones(view));
    }

    private static OutputTable Summary(PublicResultsView view) =>
        new(
            "Summary",
            ["item", "value"],
            [
                ["name", view.Parameters.Name],
                ["stage", view.Stage.Word()],
                ["clearing_price_eur_per_mw", view.ClearingPriceEurPerMw],
                ["clearing_price_gbp_per_mw", view.ClearingPriceGbpPerMw],
                ["cleared_mw", view.ClearedMw],
                ["annual_cost_eur", view.AnnualCostEur],
                ["only_proof_by", view.OnlyProofBy],
                ["lot_seed", view.LotSeed],
                ["log_head", view.LogHead],
                ["key_sha256", view.KeySha256],
                .. view.Notices.Select(notice => new object?[] { "notice", notice }),
                .. view.CountedReceipts.Select(hash => new object?[] { "counted_receipt", hash }),
            ]
        );

    // Prices are per kW, as on the offer form. Each row has the stage, so that a table alone cannot pass for final.
    private static OutputTable OwnAwards(PublicResultsView view) =>
        OutputTable.Of(
            "awards",
            view.OwnAwards ?? [],
            ("unit", award => award.Unit),
            ("step", award => award.Step),
            ("currency", award => award.Currency),
            ("years", award => award.Years),
            ("flexible", award => award.Flexible),
            ("default_offer", award => award.DefaultOffer),
            ("offered_mw", award => award.OfferedMw),
            ("cleared_mw", award => award.ClearedMw),
            ("offer_price_per_kw", award => PerKilowatt(award.OfferPricePerMw)),
            ("award_price_per_kw", award => PerKilowatt(award.AwardPricePerMw)),
            ("annual_payment", award => award.AnnualPayment().Amount),
            ("reason", award => award.Reason),
            ("stage", _ => view.Stage.Word())
        );

    private static OutputTable OwnUnits(PublicResultsView view) =>
        OutputTable.Of(
            "By unit",
            view.OwnUnits ?? [],
            ("unit", unit => unit.Unit),
            ("zone", unit => unit.Zone),
            ("currency", unit => unit.Currency),
            ("cleared_existing_mw", unit => unit.ClearedExistingMw),
            ("cleared_new_mw", unit => unit.ClearedNewMw),
            ("annual_payment", unit => unit.AnnualPayment)
        );

    private static OutputTable PublicAwards(PublicResultsView view) =>
        OutputTable.Of(
            "public_awards",
            view.Awards,
            ("unit", award => award.Unit),
            ("participant", award => award.Participant),
            ("zone", award => award.Zone),
            ("currency", award => award.Currency),
            ("cleared_mw", award => award.ClearedMw),
            ("award_price_per_mw", award => award.AwardPricePerMw),
            ("years", award => award.Years),
            ("paid_as_bid_because", award => award.PaidAsBidBecause),
            ("stage", _ => view.Stage.Word())
        );

    private static OutputTable Zones(PublicResultsView view) =>
        OutputTable.Of(
            "Zones",
            view.Zones,
            ("name", zone => zone.Name),
            ("parent", zone => zone.Parent),
            ("minimum_mw", zone => zone.MinimumMw),
            ("cleared_mw", zone => zone.ClearedMw),
            ("shortfall_mw", zone => zone.ShortfallMw)
        );

    private static decimal? PerKilowatt(decimal? perMegawatt) =>
        perMegawatt is { } price ? Exact.Trim(Price.FromPerMegawatt(price).PerKilowatt) : null;
}
