using CrmAuction.Core.Awards;
using CrmAuction.Core.Input;
using CrmAuction.Core.Quantities;
using CrmAuction.Reports.Pages;
using static CrmAuction.Reports.Pages.Page;

namespace CrmAuction.Reports.Auctions;

/// <summary>The parts of a report that anyone may see.</summary>
internal static class PublicSections
{
    public static Html Figures(PublicResult result)
    {
        var (net, asBid) = (
            result.Terms.NetRequirement,
            result.Awards.Where(award => award.Reason is not null).ToList()
        );
        return Headlines(
            (
                "Clearing price",
                Currency.Eur.Format(result.Price.PerMegawatt),
                $"per MW a year{(result.PriceInPounds is { } pounds ? $", or {Currency.Gbp.Format(pounds.PerMegawatt)}" : "")}"
            ),
            (
                "Capacity awarded",
                $"{result.Cleared}",
                $"{(result.Cleared >= net ? $"{result.Cleared - net} over" : $"{net - result.Cleared} under")} the {net} required"
            ),
            ("Annual cost", result.AnnualCost.Short(), result.AnnualCost.ToString(Currency.Eur)),
            (
                "Paid as bid",
                $"{asBid.Total(award => award.Cleared)}",
                $"in {Words.Count(asBid.Count, "award")} above the clearing price"
            )
        );
    }

    public static Html Opening(PublicResult result)
    {
        var shortZones = result.Zones.Count(zone => zone.Shortfall > Capacity.Zero);
        Html headlines =
            $"{Html.If(result.Fitted, $"<p class=\"alert\">A what-if result: some offers were changed to fit the caps, and are not as submitted.</p>")}{Figures(result)}";
        var zones =
            result.Zones.Count == 0 ? ""
            : shortZones == 0 ? " Every zone's minimum is met."
            : $" {Words.Count(shortZones, "zone")} fell short.";
        return result.Status == ClearingStatus.Optimal
            ? Html.Of(
                $"<p>The awards are proved to be those that the rules require, through every tie-break.{zones}</p>\n{headlines}"
            )
            : Html.Of(
                $"<p class=\"alert\">Not proven. These awards are the best found in the time allowed, and may not be those that the rules require.{zones}</p>\n{headlines}"
            );
    }

    public static Html Zones(PublicResult result)
    {
        var longest = result
            .Zones.Select(zone => Capacity.Max(zone.Cleared, zone.Zone.Minimum).Plotted())
            .DefaultIfEmpty()
            .Max();
        var table = Table(
            "Zones",
            result.Zones,
            Text<ZoneResult>("Zone", z => z.Zone.Parent is null ? z.Zone.Name : $"{z.Zone.Name}, in {z.Zone.Parent}"),
            Text<ZoneResult>("Outcome", z => z.Shortfall > Capacity.Zero ? $"SHORT by {z.Shortfall}"
                : z.Cleared == z.Zone.Minimum ? "Met exactly"
                : $"Met, {z.Cleared - z.Zone.Minimum} over"),
            Number<ZoneResult>("Minimum MW", z => z.Zone.Minimum.Mw()),
            Number<ZoneResult>("Cleared MW", z => z.Cleared.Mw()),
            new("Against the minimum", z =>
                Bar(Ratio(z.Cleared.Plotted(), longest), Ratio(z.Zone.Minimum.Plotted(), longest))
            )
        );
        return Html.If(result.Zones.Count > 0, Section("Zones", table));
    }

    public static Html Shares(PublicResult result) =>
        $"{Section("Awards by participant", Shares("Participant", result.Participants, result.Cleared))}{Section("Awards by technology", Shares("Technology", result.Technologies, result.Cleared))}";

    public static Html PaidAsBid(PublicResult result)
    {
        var awards = result
            .Awards.Where(award => award.Reason is not null)
            .OrderByDescending(award => award.Cleared)
            .ToList();
        var table = Table(
            "Awards paid as bid",
            awards,
            Text<PublicAward>("Unit", a => a.Unit),
            Text<PublicAward>("Participant", a => a.Participant),
            Number<PublicAward>("MW", a => a.Cleared.Mw()),
            Number<PublicAward>("Paid per MW", a => a.Currency.Format(a.Paid.PerMegawatt)),
            Text<PublicAward>("Reason", a =>
                a.NeededBy is { } zone
                    ? $"Locational: needed in {zone}"
                    : "Lumpiness: fills room left by all-or-nothing offers"
            )
        );
        return Section(
            "Awards paid as bid",
            awards.Count == 0
                ? Html.Of($"<p>None. Every award is paid the clearing price.</p>")
                : Html.Of($"<p>These were offered above the clearing price, and are paid their own price.</p>{table}")
        );
    }

    public static Html Awards(PublicResult result) =>
        Html.If(
            result.Awards.Count > 0,
            Section(
                "Awards by unit",
                WholeTable(
                    "Awards by unit",
                    result.Awards,
                    Text<PublicAward>("Unit", a => a.Unit),
                    Text<PublicAward>("Participant", a => a.Participant),
                    Text<PublicAward>("Zone", a => a.Zone),
                    Number<PublicAward>("MW", a => a.Cleared.Mw()),
                    Number<PublicAward>("Paid per MW", a => a.Currency.Format(a.Paid.PerMegawatt)),
                    Number<PublicAward>("Years", a => $"{a.Years}"),
                    Number<PublicAward>("Paid a year", a => a.AnnualPayment.ToString(a.Currency))
                )
            )
        );

    public static Html Notices(IReadOnlyCollection<string> notices) =>
        Html.If(
            notices.Count > 0,
            Section(
                "Notices",
                List(notices.Take(30).Concat(notices.Count > 30 ? [$"There are {notices.Count - 30:N0} more."] : []))
            )
        );

    public static Html Terms(PublicTerms terms, bool withSeed = true)
    {
        var (given, caps) = (terms.Parameters, terms.Caps);
        var facts = Facts(
            (
                "Delivery",
                given.Delivery is { } period ? $"{period.Start:d MMMM yyyy} to {period.End:d MMMM yyyy}" : null
            ),
            ("Capacity Requirement", $"{given.Requirement}"),
            (
                "Not taking part",
                given.NonParticipating > Capacity.Zero
                    ? $"{given.NonParticipating}, taken off the requirement and the whole curve"
                    : null
            ),
            (
                "Already awarded",
                given.AlreadyAwarded > Capacity.Zero
                    ? $"{given.AlreadyAwarded}, taken off the requirement and the whole curve"
                    : null
            ),
            ("Net cost of new entry (Net CONE)", given.NetCone.ToString(Currency.Eur)),
            ("Auction Price Cap (APC)", Both(caps.Apc, caps.ApcInPounds)),
            ("Existing Capacity Price Cap (ECPC)", Both(caps.Ecpc, caps.EcpcInPounds)),
            (
                "Exchange rate",
                given.Rate is not { } rate ? null
                : rate.QuotedIn == Currency.Gbp ? $"€1 = £{rate.Quote}"
                : $"£1 = €{rate.Quote}"
            ),
            (
                "Demand curve",
                string.Join(
                    "; ",
                    terms.Curve.Points.Take(12).Select(p => $"{p.Price.ToString(Currency.Eur)} at {p.Quantity}")
                ) + (terms.Curve.Points.Count > 12 ? "; ..." : "")
            ),
            (
                "Price rule",
                given.PriceRule == PriceRule.MarginalOffer
                    ? "Marginal offer: the dearest step in the unconstrained schedule sets the price."
                    : "Intersection: the price is where supply meets the demand curve, which may lie between two offers."
            ),
            (
                "Format",
                given.Format == AuctionFormat.Additive
                    ? "Additive: capacity for zones comes on top of the unconstrained schedule."
                    : $"Combinatorial: capacity for zones may displace other capacity. The Offer Price Clearance Ratio is {Exact.Trim(given.OfferPriceClearanceRatio)}."
            ),
            (
                "Winners",
                "The greatest net social welfare. Ties go to the least capacity past the curve's end, then by price, clean units, shorter duration and lot."
            ),
            (
                "Seed of the lots",
                !withSeed ? null
                : given.LotSeed.Length == 0 ? "None"
                : Names.Shorten(given.LotSeed)
            )
        );
        return Section(
            "Rules and parameters",
            $"{facts}{Note(
            "Capacity is de-rated, and prices are for a year. The form of the caps and of the demand curve follows the SEM Committee's decision SEM-17-022. "
            + "The mechanics are crm-auction's own reading, with no claim of conformance with the Capacity Market Code.")}"
        );

        static string Both(Price euro, Price? pounds) =>
            euro.ToString(Currency.Eur) + (pounds is { } cap ? $", or {cap.ToString(Currency.Gbp)}" : "");
    }

    private static Html Shares(string what, IReadOnlyList<Share> shares, Capacity total) =>
        shares.Count == 0
            ? Html.Of($"<p>Nothing was awarded.</p>")
            : Table(
                $"Awards by {what}",
                shares,
                Text<Share>(what, share => share.Name),
                Number<Share>("Cleared MW", share => share.Cleared.Mw()),
                Number<Share>("Share", share => $"{Ratio(share.Cleared.Plotted(), total.Plotted()) * 100:N1}%"),
                new("Against the largest", share => Bar(Ratio(share.Cleared.Plotted(), shares[0].Cleared.Plotted()))),
                Number<Share>("Units", share => $"{share.Units:N0}"),
                Number<Share>("New MW", share => share.NewCleared > Capacity.Zero ? share.NewCleared.Mw() : null),
                Number<Share>("Annual cost", share => share.AnnualCost.ToString(Currency.Eur))
            );
}
