using CrmAuction.Files.Auctions;
using CrmAuction.Reports.Pages;
using CrmAuction.Studies.Power;
using static CrmAuction.Reports.Pages.Page;

namespace CrmAuction.Studies.Reporting;

internal static class MarketPowerReport
{
    private const int MaxAreas = 20;

    private const string Method =
        "The residual supply index is what all others offer, divided by what is needed; "
        + "under 1, the supplier is pivotal. "
        + "The three-pivotal-supplier index also leaves out its two largest rivals, and fails at 1 or under. "
        + "SEM-17-022 6.3.94 names that test; the formula is our reading.";

    public static string Of(MarketPower power, Provenance provenance)
    {
        var areas = Html.Each(power.Areas.Take(MaxAreas), Structure);
        var otherAreas = Html.If(power.Areas.Count > MaxAreas, Note("shares.csv and mixes.csv have the other zones."));
        var concentration = Section("How concentrated the offers are", $"{Note(Method)}{areas}{otherAreas}");
        Html body = $"""
            {Changes(provenance.Settings)}{Answer(power)}
            {Figures(power)}
            {Assumptions(power)}
            {PowerSections.Mixes(power, MaxAreas)}
            {PowerSections.Moves(power)}
            {PowerSections.Withholdings(power.Withholdings)}
            {PowerSections.AtCaps(power.AtCaps)}
            {concentration}
            {Note(power.StatusLine)}
            {InputsSection.Of(provenance)}
            """;
        var title = power.AsOffered.Result.Auction.Parameters.Name ?? "Capacity auction";
        return Document(title, "Who can move the price · confidential: based on the auction's offers", body);
    }

    private static Html Answer(MarketPower power)
    {
        List<string> sentences = [.. PowerWording.Answer(power)];
        var doubt = PowerWording.Doubt(power) is { } text ? Alert(text) : Html.Empty;
        var details = Html.If(sentences.Count > 1, List(sentences.Skip(1)));
        return $"{doubt}<p class=\"answer\"><b>{sentences[0]}</b></p>{details}";
    }

    private static Html Figures(MarketPower power)
    {
        var island = power.Areas[0];
        var firms = island.Suppliers.Count;
        var pivotal = island.Suppliers.Count(supplier => supplier.Pivotal);
        var movers = PowerWording.PriceMovers(power).Count;
        var leader = power.Mixes.Select(mix => mix.Effect).FirstOrDefault(effect => effect.Pays);
        var annualCost = power.AsOffered.Result.AnnualCost.Short();
        return Headlines(
            ("Price movers", $"{movers}", $"of {firms} firms were found to gain by raising the price"),
            (
                "Largest gain found",
                leader?.Gain.Short() ?? "None",
                leader is null ? "" : $"a year, by {leader.Participant}"
            ),
            ("Its cost to consumers", leader?.CostChange.Short() ?? "None", $"on top of {annualCost} a year"),
            ("Pivotal firms", $"{pivotal}", $"of {firms}: the requirement cannot be met without each")
        );
    }

    private static Html Assumptions(MarketPower power)
    {
        var assumptions = List([
            "One firm acts alone and knows every other offer. No rival answers, and nobody new enters.",
            "Any unit may opt out, without consent or penalty, and the demand curve does not move when it does.",
            "A firm's gain is the change in one year's capacity payments to all of its units, less the cost of the "
                + "capacity awarded. Capacity without an award costs nothing. Energy markets and difference payments "
                + $"are left out. {PowerWording.Costs(power.Accounts)}",
            "The cost to consumers is what they pay for capacity. It does not value the security lost with less of it.",
            "Each unit keeps its offer, opts out, or asks one price from one of its steps upwards, within its caps. "
                + "The ladder of prices has zero and, from the clearing price up, a cent per MW under each of the "
                + $"next {PriceLadder.RivalPrices} rival prices and every {100 / PriceLadder.PartsOfApc}% of the "
                + "Auction Price Cap. The steps' sizes, flexibility and years stay as offered.",
            PowerWording.Searches(power),
        ]);
        var units = Note("Prices are in euro per de-rated kW a year, and amounts in euro a year.");
        return Section("What the model assumes", $"<p>{PowerWording.Ours}</p>{assumptions}{units}");
    }

    private static Html Structure(Area area)
    {
        var table = Table(
            area.Name,
            area.Suppliers,
            Text<Supplier>("Firm", supplier => supplier.Name),
            Number<Supplier>("Offered MW", supplier => supplier.Offered.Mw()),
            Number<Supplier>("Share", supplier => $"{supplier.Share:N1}%"),
            new("Of the whole", supplier => Bar((double)supplier.Share / 100)),
            Number<Supplier>("Residual supply index", ResidualSupply),
            Number<Supplier>("Three-pivotal-supplier test", ThreePivotalTest)
        );
        Html summary = $"<p>{area.Offered} offered against {area.Needed} needed. The HHI is {area.Hhi:N0}.</p>";
        return $"<h3>{area.Name}</h3>{summary}{table}";
    }

    private static string? ResidualSupply(Supplier supplier)
    {
        var verdict = supplier.Pivotal ? "pivotal: " : "";
        return supplier.ResidualSupply is { } index ? $"{verdict}{index:N3}" : null;
    }

    private static string? ThreePivotalTest(Supplier supplier)
    {
        var verdict = supplier.FailsThreePivotal ? "fails" : "passes";
        return supplier.ThreePivotal is { } index ? $"{verdict}: {index:N3}" : null;
    }
}
