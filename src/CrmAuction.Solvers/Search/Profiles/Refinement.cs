using System.Runtime.CompilerServices;

namespace CrmAuction.Solvers.Search.Profiles;

/// <summary>
/// One turn of the profiles: passes outward and inward, at a finer resolution whenever a pass has not halved the gap.
/// It ends once half the steps are fixed, as every method is cheaper on what is left.
/// </summary>
internal static class Refinement
{
    private const int Growth = 4;

    // A sum in hand may be several times as long as a stored profile.
    private const int LongestProfileShare = 16;

    public static void Run(Incumbent incumbent, SearchEffort effort, Budget budget)
    {
        var mostPieces = effort.MaxBytes / Unsafe.SizeOf<Piece>();
        var passes = new ProfilePasses(incumbent.Relaxed, budget, mostPieces);
        var smallest = incumbent.Problem;
        var lastGap = long.MaxValue;
        var resolution = effort.FirstResolution;
        while (resolution <= mostPieces / LongestProfileShare && Pass(incumbent, passes, resolution, budget))
        {
            smallest = incumbent.Problem.Within(passes.Box(), passes.Needs());
            var gap = incumbent.Gap;
            var nothingToGain = incumbent.OnlyOrderIsOpen && (passes.IsExact || lastGap == 0);
            if (smallest.Count * 2 <= incumbent.Problem.Count || nothingToGain)
            {
                break;
            }

            resolution *= gap < lastGap / 2 ? 1 : Growth;
            lastGap = gap;
        }

        // A choice found after the last whole pass lies in that pass's box, as it is better than the one before.
        if (!incumbent.IsProven)
        {
            incumbent.MoveTo(smallest);
        }
    }

    /// <returns>False if the turn is over, so that the passes' options mean nothing.</returns>
    private static bool Pass(Incumbent incumbent, ProfilePasses passes, int resolution, Budget budget)
    {
        var bound = passes.Outward(incumbent.Welfare, resolution);
        if (budget.IsSpent)
        {
            return false;
        }

        if (bound is not var (welfare, total))
        {
            incumbent.RuleOutAll();
            return false;
        }

        incumbent.LowerBound(welfare);
        if (incumbent.LosesOutrightTo(welfare, total))
        {
            var wasTrial = incumbent.Best is null;
            var leastExcessAt = Math.Max(total, incumbent.Problem.Curve.End.Kilowatts);
            incumbent.Offer(passes.Round(welfare == incumbent.Welfare ? leastExcessAt : null));
            if (wasTrial && incumbent.Best is not null)
            {
                return false;
            }
        }

        incumbent.OnlyOrderIsOpen |= incumbent.Best is not null && !incumbent.LosesOutrightTo(welfare, total);
        var anyLeft = passes.Inward(incumbent.Welfare, welfare == incumbent.Welfare ? incumbent.MostTotal : null);
        if (!anyLeft && !budget.IsSpent)
        {
            incumbent.RuleOutAll();
        }

        return anyLeft && !budget.IsSpent;
    }
}
