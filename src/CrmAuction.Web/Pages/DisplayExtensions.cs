using CrmAuction.Core.Input;
using CrmAuction.Files.Times;
using CrmAuction.Reports.Pages;
using CrmAuction.Web.Access;
using CrmAuction.Web.Auctions;
using Microsoft.AspNetCore.Components;

namespace CrmAuction.Web.Pages;

internal static class DisplayExtensions
{
    /// <summary>The only way into a page without being escaped. A report has escaped its own text already.</summary>
    public static MarkupString ToMarkup(this Html report) => new(report.ToString());

    /// <summary>As the value of a datetime-local field, in Irish time.</summary>
    public static string? InField(this DateTimeOffset? moment) =>
        moment is { } known ? $"{IrishTime.Of(known):yyyy-MM-dd'T'HH:mm}" : null;

    public static IEnumerable<string> InBrief(this IEnumerable<Fault> faults) =>
        FaultGroups.FirstOfEachKind(faults).Select(fault => $"{fault}");

    public static string StartPage(this User user) => user.Auction is { } id ? $"/auctions/{id}" : "/";

    public static string Path(this AuctionRecord auction, string page = "") => $"/auctions/{auction.Id}{page}";
}
