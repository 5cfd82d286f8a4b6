using CrmAuction.Core.Quantities;
using CrmAuction.Core.Units;

namespace CrmAuction.Core.Awards;

/// <summary>What a group of units won. It tells nothing of their offers.</summary>
/// <param name="Units">How many of them won anything.</param>
/// <param name="AnnualCost">In euro.</param>
internal sealed record Share(string Name, int Units, Capacity Cleared, Capacity NewCleared, Money AnnualCost)
{
    public static List<Share> ByParticipant(ClearingResult result) => By(result, unit => unit.Participant);

    /// <summary>A unit without a technology counts under its kind.</summary>
    public static List<Share> ByTechnology(ClearingResult result) =>
        By(result, unit => unit.Technology ?? Input.Words.Word(unit.Kind));

    private static List<Share> By(ClearingResult result, Func<Unit, string> group) =>
        [
            .. result
                .Units.Where(award => award.Cleared > Capacity.Zero)
                .GroupBy(award => group(award.Unit), Input.Names.Comparer)
                .Select(awards => new Share(
                    awards.Key,
                    awards.Count(),
                    awards.Total(a => a.Cleared),
                    awards.Total(a => a.NewCleared),
                    awards.Total(a => a.AnnualCost)
                ))
                .OrderByDescending(share => share.Cleared),
        ];
}
