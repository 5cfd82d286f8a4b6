using CrmAuction.Core.Awards;
using CrmAuction.Core.Input;
using CrmAuction.Core.Quantities;
using CrmAuction.Core.Zones;
using CrmAuction.Reports.Pages;
using static CrmAuction.Reports.Pages.Page;

namespace CrmAuction.Reports.Auctions;

/// <summary>The parts of a report that anyone may see.</summary>
internal static class PublicSections
{
    private const int MaxNotices = 30;

    public static Html Figures(PublicResult result, PriceDisplay display)
    {
        var required = result.Terms.NetRequirement;
        var margin =
            result.Cleared >= required ? $"{result.Cleared - required} over" : $"{required - result.Cleared} under";
        var asBid = AwardsPaidAsBid(result).ToList();
        var clearedAsBid = asBid.Total(award => award.Cleared);
        return Headlines(
            PriceHeadline(result.ClearingPrice, display),
            ("Capacity awarded", $"{result.Cleared}", $"{margin} the {required} required"),
            ("Annual cost", result.AnnualCost.Short(), result.AnnualCost.ToString(Currency.Eur)),
            ("Paid as bid", $"{clearedAsBid}", $"in {Words.Count(asBid.Count, "award")} above the clearing price")
        );
    }

    public static Html Opening(PublicResult result, PriceDisplay display)
    {
        Html whatIf =
            $"<p class=\"alert\">A what-if result: "
            + $"some offers were changed to fit the caps, and are not as submitted.</p>";
        return $"{Status(result)}\n{Html.If(result.Fitted, whatIf)}{Figures(result, display)}";
    }

    public static Html Zones(PublicResult result)
    {
        if (result.Zones.Count == 0)
        {
            return Html.Empty;
        }

        var longest = result.Zones.Max(row => Capacity.Max(row.Cleared, row.Zone.Minimum).Plotted());
        var table = Table(
            "Zones",
            result.Zones,
            Text<ZoneResult>("Zone", row => NameWithParent(row.Zone)),
            Text<ZoneResult>("Outcome", ZoneOutcome),
            Number<ZoneResult>("Minimum MW", row => row.Zone.Minimum.Mw()),
            Number<ZoneResult>("Cleared MW", row => row.Cleared.Mw()),
            new("Against the minimum", row => Bar(Length(row.Cleared), mark: Length(row.Zone.Minimum)))
        );
        return Section("Zones", table);

        double Length(Capacity quantity) => Ratio(quantity.Plotted(), longest);
    }

    public static Html Shares(PublicResult result) =>
        Html.Concat(
            Section("Awards by firm", ShareTable("Firm", result.Participants, result.Cleared)),
            Section("Awards by technology", ShareTable("Technology", result.Technologies, result.Cleared))
        );

    public static Html PaidAsBid(PublicResult result, PriceDisplay display)
    {
        const string Heading = "Awards paid as bid";
        var awards = AwardsPaidAsBid(result).OrderByDescending(award => award.Cleared).ToList();
        if (awards.Count == 0)
        {
            return Section(Heading, $"<p>None. Every award is paid the clearing price.</p>");
        }

        var table = Table(
            Heading,
            awards,
            Text<PublicAward>("Unit", award => award.Unit),
            Text<PublicAward>("Firm", award => award.Participant),
            Number<PublicAward>("MW", award => award.Cleared.Mw()),
            PaidColumn(display),
            Text<PublicAward>("Reason", WhyPaidAsBid)
        );
        Html introduction = $"<p>These were offered above the clearing price, and are paid their own price.</p>";
        return Section(Heading, $"{introduction}{table}");
    }

    public static Html Awards(PublicResult result, PriceDisplay display)
    {
        if (result.Awards.Count == 0)
        {
            return Html.Empty;
        }

        var table = WholeTable(
            "Awards by unit",
            result.Awards,
            Text<PublicAward>("Unit", award => award.Unit),
            Text<PublicAward>("Firm", award => award.Participant),
            Text<PublicAward>("Zone", award => award.Zone),
            Number<PublicAward>("MW", award => award.Cleared.Mw()),
            PaidColumn(display),
            Number<PublicAward>("Years", award => $"{award.Years}"),
            Number<PublicAward>("Paid a year", award => award.AnnualPayment.ToString(award.Currency))
        );
        return Section("Awards by unit", table);
    }

    public static Html Notices(IReadOnlyCollection<string> notices)
    {
        if (notices.Count == 0)
        {
            return Html.Empty;
        }

        var shown = notices.Take(MaxNotices).ToList();
        if (notices.Count > MaxNotices)
        {
            shown.Add($"There are {notices.Count - MaxNotices:N0} more.");
        }

        return Section("Notices", List(shown));
    }

    public static Html Terms(PublicTerms terms, bool withSeed = true, PriceDisplay? display = null) =>
        TermsSection.Of(terms, withSeed, display ?? PriceDisplay.Default);

    private static (string Label, string Value, string Detail) PriceHeadline(DualPrice price, PriceDisplay display)
    {
        var first = display.Amount(price.In(display.Currency), display.Currency);
        var second = display.Second(price) is var (other, currency) ? $", or {display.Amount(other, currency)}" : "";
        return ("Clearing price", first, $"per {display.Per} a year{second}");
    }

    private static Cells<PublicAward> PaidColumn(PriceDisplay display) =>
        Number<PublicAward>($"Paid per {display.Per}", award => display.Amount(award.Paid, award.Currency));

    private static IEnumerable<PublicAward> AwardsPaidAsBid(PublicResult result) =>
        result.Awards.Where(award => award.Reason is not null);

    private static Html Status(PublicResult result)
    {
        var zones = ZonesSentence(result.Zones);
        if (result.Status == ClearingStatus.Optimal)
        {
            return $"<p>The awards are proved to be those that the rules require, through every tie-break.{zones}</p>";
        }

        return $"<p class=\"alert\">Not proven. These awards are the best found in the time allowed, "
            + $"and may not be those that the rules require.{zones}</p>";
    }

    private static string ZonesSentence(IReadOnlyList<ZoneResult> zones)
    {
        if (zones.Count == 0)
        {
            return "";
        }

        var shortZones = zones.Count(zone => zone.Shortfall > Capacity.Zero);
        return shortZones == 0 ? " Every zone's minimum is met." : $" {Words.Count(shortZones, "zone")} fell short.";
    }

    private static string NameWithParent(ZoneMinimum zone) =>
        zone.Parent is null ? zone.Name : $"{zone.Name}, in {zone.Parent}";

    private static string ZoneOutcome(ZoneResult result)
    {
        if (result.Shortfall > Capacity.Zero)
        {
            return $"SHORT by {result.Shortfall}";
        }

        var minimum = result.Zone.Minimum;
        return result.Cleared == minimum ? "Met exactly" : $"Met, {result.Cleared - minimum} over";
    }

    private static string WhyPaidAsBid(PublicAward award) =>
        award.NeededBy is { } zone
            ? $"Locational: needed in {zone}"
            : "Lumpiness: fills room left by inflexible offers";

    private static Html ShareTable(string groupedBy, IReadOnlyList<Share> shares, Capacity total)
    {
        if (shares.Count == 0)
        {
            return $"<p>Nothing was awarded.</p>";
        }

        var largest = shares[0].Cleared;
        return Table(
            $"Awards by {groupedBy}",
            shares,
            Text<Share>(groupedBy, share => share.Name),
            Number<Share>("Cleared MW", share => share.Cleared.Mw()),
            Number<Share>("Share", share => $"{Ratio(share.Cleared.Plotted(), total.Plotted()) * 100:N1}%"),
            new("Against the largest", share => Bar(Ratio(share.Cleared.Plotted(), largest.Plotted()))),
            Number<Share>("Units", share => $"{share.Units:N0}"),
            Number<Share>("New MW", share => share.NewCleared > Capacity.Zero ? share.NewCleared.Mw() : null),
            Number<Share>("Annual cost", share => share.AnnualCost.ToString(Currency.Eur))
        );
    }
}
