using CrmAuction.Core.Input;
using CrmAuction.Core.Quantities;
using CrmAuction.Reports.Pages;
using CrmAuction.Studies.Power;
using CrmAuction.Studies.Running;
using static CrmAuction.Reports.Pages.Page;

namespace CrmAuction.Studies.Reporting;

internal static class MarketPowerReport
{
    private const int MostAreas = 20;

    public static string Of(MarketPower power)
    {
        var (result, island) = (power.AsOffered.Result, power.Areas[0]);
        var largest = power.Effects.Select(effect => (double)effect.CostChange.Amount).DefaultIfEmpty().Max();
        var effects = Table(
            "Offering at the caps",
            power.Effects,
            Text<AtCaps>("Participant", effect =>
                effect.Participant + (effect.Status == RowStatus.Optimal ? "" : $" ({effect.Status.Word()})")
            ),
            Number<AtCaps>("Price change per MW", effect => Currency.Eur.Format(effect.PriceChange.PerMegawatt, "#,0")),
            Number<AtCaps>("Change in annual cost", effect => Currency.Eur.Format(effect.CostChange.Amount, "#,0")),
            new("Against the largest", effect => Bar(Ratio(Math.Max(0, (double)effect.CostChange.Amount), largest))),
            Number<AtCaps>("Change in its MW", effect => effect.OwnClearedChange.Mw()),
            Number<AtCaps>("Change in its revenue", effect =>
                Currency.Eur.Format(effect.OwnRevenueChange.Amount, "#,0")
            )
        );
        return Document(
            result.Auction.Parameters.Name ?? "Capacity auction",
            "Market power · confidential: based on the auction's offers",
            $"""
            <p>{power.Account}</p>
            {Headlines(
                ("Concentration (HHI)", $"{island.Hhi:N0}", "for the whole island, out of 10,000"),
                ("Pivotal suppliers", $"{island.Suppliers.Count(supplier => supplier.Pivotal)}", $"of {island.Suppliers.Count}: the requirement cannot be met without each"),
                ("Largest effect on cost", Money.FromCents((long)(largest * 100)).Short(), $"on top of {result.AnnualCost.Short()} a year"))}
            {Section("If one participant offered everything at its caps", $"<p>Each row clears the auction again, with all other offers as they are.</p>{effects}")}
            {Html.Each(power.Areas.Take(MostAreas), Structure)}{Html.If(power.Areas.Count > MostAreas, Note("shares.csv has the other zones."))}
            {Note("The residual supply index is what all others offer, divided by what is needed; under 1, the supplier is pivotal. The three-pivotal-supplier index "
                + "also leaves out its two largest rivals, and fails at 1 or under. SEM-17-022 6.3.94 names that test; the formula is our reading.")}
            """
        );
    }

    private static Html Structure(Area area) =>
        Section(
            area.Name,
            $"<p>{area.Offered} offered against {area.Needed} needed. The HHI is {area.Hhi:N0}.</p>{Table(
        area.Name,
        area.Suppliers,
        Text<Supplier>("Participant", supplier => supplier.Name),
        Number<Supplier>("Offered MW", supplier => supplier.Offered.Mw()),
        Number<Supplier>("Share", supplier => $"{supplier.Share:N1}%"),
        new("Of the whole", supplier => Bar((double)supplier.Share / 100)),
        Number<Supplier>("Residual supply index", supplier => supplier.ResidualSupply is { } index ? $"{(supplier.Pivotal ? "pivotal: " : "")}{index:N3}" : null),
        Number<Supplier>("Three-pivotal-supplier test", supplier => supplier.ThreePivotal is { } index ? $"{(supplier.FailsThreePivotal ? "fails" : "passes")}: {index:N3}" : null))}"
        );
}
