using CrmAuction.Calculations.Qualification;
using CrmAuction.Core;
using CrmAuction.Core.Input;
using CrmAuction.Core.Quantities;
using CrmAuction.Core.Units;
using CrmAuction.Core.Zones;
using CrmAuction.Files;
using CrmAuction.Reports.Auctions;
using CrmAuction.Reports.Pages;

namespace CrmAuction.Calculations.Chain;

/// <summary>
/// The pages that the delivery body publishes (SEM-17-022 Table 7). The initial one comes before qualification, so it
/// has the curve unshifted (6.4.30), and neither the zones' minimums nor their units (6.5.12). Neither shows a USPC.
/// </summary>
internal static class InformationPack
{
    public static List<OutputFile> Files(PackContents pack) =>
        [
            OutputFile.Report(() => Render(pack, isFinal: false), "information-pack-initial.html"),
            OutputFile.Report(() => Render(pack, isFinal: true), "information-pack-final.html"),
        ];

    private static string Render(PackContents pack, bool isFinal)
    {
        var terms = PublicTerms.Of(isFinal ? pack.Auction : Unshifted(pack.Auction));
        var display = PriceDisplay.Default with { PerKilowatt = true };
        return Page.Document(
            terms.Parameters.Name ?? "Capacity auction",
            $"{(isFinal ? "Final" : "Initial")} Auction Information Pack",
            $"""
            {Opening(terms, isFinal)}
            {Html.Each(pack.Caveats, Page.Alert)}
            {Page.Section(
                isFinal ? "Demand curve" : "Provisional demand curve",
                MarketChart.Public(terms, result: null, display)
            )}
            {Timetable(pack.Stated.Timetable)}
            {TermsSection.Of(terms, withSeed: false, display)}
            {Zones(pack.Auction, isFinal)}
            {Qualification(pack.Rules, terms.Parameters)}
            {PackOptionSections.Of(pack.Stated)}
            {Page.Changes(pack.Settings)}
            """
        );
    }

    private static Auction Unshifted(Auction auction)
    {
        var parameters = auction.Parameters with { NonParticipating = Capacity.Zero };
        return Auction.Create(auction.Input with { Parameters = parameters });
    }

    private static Html Opening(PublicTerms terms, bool isFinal)
    {
        var standing = isFinal
            ? "The demand curve allows for the results of qualification, and the exchange rate is fixed."
            : "The demand curve will move left by any capacity that runs but does not take part, "
                + "and the exchange rate is indicative.";
        var headlines = Page.Headlines(
            ("Capacity Requirement", $"{terms.Parameters.Requirement}", "de-rated"),
            ("Net CONE", PerKw(terms.Parameters.NetCone), "per kW a year"),
            ("Auction Price Cap", PerKw(DualPrice.Apc(terms.Caps).In(Currency.Eur)), "per kW a year"),
            ("Existing Capacity Price Cap", PerKw(DualPrice.Ecpc(terms.Caps).In(Currency.Eur)), "per kW a year")
        );
        var answer = $"The auction seeks {terms.NetRequirement} of de-rated capacity. {standing}";
        return $"<p class=\"answer\">{answer}</p>{headlines}";

        static string PerKw(Price price) => Currency.Eur.Format(price.PerKilowatt, "#,0.00###");
    }

    private static Html Timetable(IReadOnlyList<Milestone> timetable)
    {
        var dates = Page.Facts(
            timetable.Select(milestone => (milestone.Name, (string?)$"{milestone.Date:d MMMM yyyy}"))
        );
        return Page.Section("Timetable", timetable.Count > 0 ? dates : Page.Note(PackOptionSections.NotStated));
    }

    private static Html Zones(Auction auction, bool isFinal)
    {
        if (auction.Zones.Count == 0)
        {
            return Page.Section("Constrained zones", Page.Note("There are none."));
        }

        Cells<ZoneMinimum>[] always =
        [
            Page.Text<ZoneMinimum>("Zone", zone => zone.Name),
            Page.Text<ZoneMinimum>("Within", zone => zone.Parent),
        ];
        Cells<ZoneMinimum>[] final =
        [
            Page.Number<ZoneMinimum>("Minimum, MW", zone => zone.Minimum.Mw()),
            Page.Text<ZoneMinimum>("Qualified units", zone =>
                string.Join(", ", UnitsIn(zone, auction).Select(unit => unit.Name))
            ),
        ];
        var table = Page.WholeTable("Constrained zones", auction.Zones, isFinal ? [.. always, .. final] : always);
        var note = isFinal
            ? "A unit is listed in its innermost zone, and counts for the zones around that too."
            : "Each zone's minimum and its qualified units are published in the final pack.";
        return Page.Section("Constrained zones", $"{table}{Page.Note(note)}");
    }

    private static IEnumerable<Unit> UnitsIn(ZoneMinimum zone, Auction auction) =>
        auction.Units.Where(unit => !unit.OptedOut && Names.Comparer.Equals(unit.Zone ?? "", zone.Name));

    private static Html Qualification(QualificationRules rules, AuctionParameters parameters)
    {
        var pounds = rules.NcirtGbpPerKw is { } gbp ? $", or £{gbp:#,0.00###}" : "";
        var tolerances = rules.Tolerances;
        var facts = Page.Facts(
            (
                "New Capacity Investment Rate Threshold (NCIRT)",
                rules.NcirtPerKw is { } euro
                    ? $"€{euro:#,0.00###}{pounds}, per de-rated kW"
                    : PackOptionSections.NotStated
            ),
            ("Increase tolerance (INCTOL)", $"{tolerances.Inctol:0.###%}"),
            (
                "Decrease tolerance (DECTOL)",
                $"{tolerances.Dectol:0.###%}, and {tolerances.DsuDectol:0.###%} for demand side units"
            ),
            (
                "Interconnectors",
                $"Their factor below, times an external market factor of {rules.ExternalMarketFactor:0.###%}"
            ),
            ("Offer Price Clearance Ratio", $"{Exact.Trim(parameters.OfferPriceClearanceRatio)}")
        );
        var factors = Page.WholeTable(
            "De-rating factors",
            rules.Factors.Bands,
            Page.Text<DeratingBand>("Technology", band => band.Technology),
            Page.Text<DeratingBand>("Size", band => band.UpTo == Limits.Capacity ? "Any" : $"Up to {band.UpTo}"),
            Page.Number<DeratingBand>("Factor", band => $"{band.Factor:0.000###}")
        );
        return $"{Page.Section("Qualification and offers", facts)}{Page.Section("De-rating factors", factors)}";
    }
}
