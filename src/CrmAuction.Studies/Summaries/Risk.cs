using CrmAuction.Core.Quantities;
using CrmAuction.Studies.Running;

namespace CrmAuction.Studies.Summaries;

/// <summary>An event whose chance a simulation reports.</summary>
/// <param name="Happens">Null if the row cannot say.</param>
internal sealed record Risk(string Key, string Name, Func<StudyRow, bool?> Happens)
{
    public static Risk[] All { get; } =
    [
        new("at_apc", "Price at the APC", row => row.AtApc),
        new("under_requirement", "Under the requirement", row => row.UnderRequirement),
        new("zone_short", "Short in a zone", row => row.Shortfall > Capacity.Zero),
        new("shortage", "Too little is offered", row => row.Shortage),
    ];

    public static decimal Chance(long times, long draws) => Math.Round((decimal)times / draws, 6);

    public static decimal? StandardError(long times, long draws)
    {
        // Each draw counts 0 or 1, so the sum of the squares is the sum itself.
        var error = Moments.ErrorOfMean(draws, sum: times, squares: times);
        return error is null ? null : Math.Round(error.Value, 6);
    }
}
