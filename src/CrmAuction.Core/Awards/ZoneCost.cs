using CrmAuction.Core.Clearing;
using CrmAuction.Core.Quantities;
using CrmAuction.Core.Zones;

namespace CrmAuction.Core.Awards;

/// <summary>What a zone's minimum cost, found by clearing again without it and with every other minimum kept.</summary>
/// <param name="Binding">Other steps would win without it.</param>
/// <param name="Welfare">The welfare given up.</param>
/// <param name="Payments">
/// The rise in annual cost, in euro. It can be negative, as the auction maximises welfare.
/// </param>
/// <param name="Proven">Both clearings were proved.</param>
public sealed record ZoneCost(ZoneMinimum Zone, bool Binding, Welfare Welfare, Money Payments, bool Proven)
{
    /// <summary>One for each zone, in the order of <see cref="ClearingResult.Zones"/>.</summary>
    /// <param name="timeLimit">For each clearing.</param>
    public static IReadOnlyList<ZoneCost> Of(
        ClearingResult result,
        ClearingEngine engine,
        TimeSpan? timeLimit = null,
        CancellationToken cancellation = default
    )
    {
        var problem = WinnerProblem.Of(result.Auction, result.Schedule);
        return
        [
            .. result.Auction.Zones.Select(
                (zone, i) =>
                {
                    long[] need = [.. problem.ZoneNeed];
                    need[i + 1] = 0;
                    var winners =
                        problem.ZoneNeed[i + 1] == 0
                            ? result.Winners
                            : engine.Solve(problem with { ZoneNeed = need }, new SolveContext(cancellation), timeLimit);
                    var without = new ClearingResult(result.Auction, result.Schedule, winners);
                    return new ZoneCost(
                        zone,
                        !winners.Cleared.AsSpan().SequenceEqual(result.Winners.Cleared),
                        without.Welfare - result.Welfare,
                        result.AnnualCost - without.AnnualCost,
                        winners.Proven && result.Winners.Proven
                    );
                }
            ),
        ];
    }
}
