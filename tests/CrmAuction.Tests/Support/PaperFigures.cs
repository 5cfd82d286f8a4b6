using CrmAuction.Core;
using CrmAuction.Core.Awards;

namespace CrmAuction.Tests.Support;

/// <summary>A figure for each step of a <see cref="PaperAuction"/>, by unit and number, in MW or per kW.</summary>
internal static class PaperFigures
{
    public static decimal[] OfferedMw(this Auction auction) =>
        [.. auction.Steps.Select(step => step.Quantity.Megawatts)];

    public static decimal[] Prices(this Auction auction) => [.. auction.Steps.Select(step => step.Price.PerKilowatt)];

    public static decimal[] ScheduledMw(this ClearingResult result) =>
        [.. result.Awards.Select(award => award.Scheduled.Megawatts)];

    public static decimal[] ClearedMw(this ClearingResult result) =>
        [.. result.Awards.Select(award => award.Cleared.Megawatts)];

    public static AwardReason[] Reasons(this ClearingResult result) => [.. result.Awards.Select(award => award.Reason)];
}
