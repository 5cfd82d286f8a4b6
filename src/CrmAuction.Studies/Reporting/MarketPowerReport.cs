using CrmAuction.Core.Input;
using CrmAuction.Core.Quantities;
using CrmAuction.Files.Auctions;
using CrmAuction.Reports.Pages;
using CrmAuction.Studies.Power;
using CrmAuction.Studies.Running;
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
        var largestEffect = power.Effects.Select(effect => (double)effect.CostChange.Amount).DefaultIfEmpty().Max();
        var areas = Html.Each(power.Areas.Take(MaxAreas), Structure);
        var otherAreas = Html.If(power.Areas.Count > MaxAreas, Note("shares.csv has the other zones."));
        Html body = $"""
            {Changes(provenance.Settings)}<p>{power.StatusLine}</p>
            {Figures(power, largestEffect)}
            {Effects(power.Effects, largestEffect)}
            {areas}{otherAreas}
            {Note(Method)}
            {InputsSection.Of(provenance)}
            """;
        var title = power.AsOffered.Result.Auction.Parameters.Name ?? "Capacity auction";
        return Document(title, "Market power · confidential: based on the auction's offers", body);
    }

    private static Html Figures(MarketPower power, double largestEffect)
    {
        var island = power.Areas[0];
        var suppliers = island.Suppliers.Count;
        var pivotal = island.Suppliers.Count(supplier => supplier.Pivotal);
        var extraCost = Money.FromCents((long)(largestEffect * 100));
        var annualCost = power.AsOffered.Result.AnnualCost;
        return Headlines(
            ("Concentration (HHI)", $"{island.Hhi:N0}", "for the whole island, out of 10,000"),
            ("Pivotal suppliers", $"{pivotal}", $"of {suppliers}: the requirement cannot be met without each"),
            ("Largest effect on cost", extraCost.Short(), $"on top of {annualCost.Short()} a year")
        );
    }

    private static Html Effects(IReadOnlyList<EffectAtCaps> effects, double largestEffect)
    {
        var table = Table(
            "Offering at the caps",
            effects,
            Text<EffectAtCaps>("Participant", NameWithStatus),
            Number<EffectAtCaps>("Price change per MW", effect => WholeEuro(effect.PriceChange.PerMegawatt)),
            Number<EffectAtCaps>("Change in annual cost", effect => WholeEuro(effect.CostChange.Amount)),
            new("Against the largest", CostBar),
            Number<EffectAtCaps>("Change in its MW", effect => effect.OwnClearedChange.Mw()),
            Number<EffectAtCaps>("Change in its revenue", effect => WholeEuro(effect.OwnRevenueChange.Amount))
        );
        return Section(
            "If one participant offered everything at its caps",
            $"<p>Each row clears the auction again, with all other offers as they are.</p>{table}"
        );

        Html CostBar(EffectAtCaps effect)
        {
            var rise = Math.Max(0, (double)effect.CostChange.Amount);
            return Bar(Ratio(rise, largestEffect));
        }
    }

    private static Html Structure(Area area)
    {
        var table = Table(
            area.Name,
            area.Suppliers,
            Text<Supplier>("Participant", supplier => supplier.Name),
            Number<Supplier>("Offered MW", supplier => supplier.Offered.Mw()),
            Number<Supplier>("Share", supplier => $"{supplier.Share:N1}%"),
            new("Of the whole", supplier => Bar((double)supplier.Share / 100)),
            Number<Supplier>("Residual supply index", ResidualSupply),
            Number<Supplier>("Three-pivotal-supplier test", ThreePivotalTest)
        );
        Html summary = $"<p>{area.Offered} offered against {area.Needed} needed. The HHI is {area.Hhi:N0}.</p>";
        return Section(area.Name, $"{summary}{table}");
    }

    private static string NameWithStatus(EffectAtCaps effect) =>
        effect.Status == RowStatus.Optimal ? effect.Participant : $"{effect.Participant} ({effect.Status.Word()})";

    private static string WholeEuro(decimal amount) => Currency.Eur.Format(amount, "#,0");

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
