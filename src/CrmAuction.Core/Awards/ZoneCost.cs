using CrmAuction.Core.Clearing;
using CrmAuction.Core.Input;
using CrmAuction.Core.Quantities;
using CrmAuction.Core.Zones;

namespace CrmAuction.Core.Awards;

/// <summary>What a zone's minimum cost, found by clearing again without it and with every other minimum kept.</summary>
/// <param name="Zone">The zone and its minimum.</param>
/// <param name="Binding">Other steps would win without it.</param>
/// <param name="Welfare">The welfare given up, in euro. It is not negative if both clearings were proved.</param>
/// <param name="Payments">
/// The rise in annual cost, in euro. It can be negative, as the auction maximises welfare.
/// </param>
/// <param name="Proven">Both clearings were proved.</param>
/// <exception cref="ArgumentNullException">The zone is null.</exception>
public sealed record ZoneCost(ZoneMinimum Zone, bool Binding, Welfare Welfare, Money Payments, bool Proven)
{
    /// <summary>The zone and its minimum.</summary>
    public ZoneMinimum Zone
    {
        get;
        init => field = Require.NotNull(value);
    } = Require.NotNull(Zone);

    /// <summary>Finds each zone's cost, in the order of <see cref="ClearingResult.Zones"/>.</summary>
    /// <param name="result">The outcome with every minimum in force.</param>
    /// <param name="engine">Clears again, at most once for each zone.</param>
    /// <param name="timeLimit">
    /// For each clearing. By default it is null, for no limit. One of zero or less has run out already.
    /// </param>
    /// <param name="cancellation">
    /// Stops the clearings. Nothing is thrown, but their costs are not <see cref="Proven"/>.
    /// </param>
    /// <exception cref="ArgumentNullException">The result or the engine is null.</exception>
    public static IReadOnlyList<ZoneCost> Of(
        ClearingResult result,
        ClearingEngine engine,
        TimeSpan? timeLimit = null,
        CancellationToken cancellation = default
    )
    {
        ArgumentNullException.ThrowIfNull(result);
        ArgumentNullException.ThrowIfNull(engine);
        using var culture = InvariantCultureScope.Enter();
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

    /// <summary>The zone's name, and what its minimum cost.</summary>
    public override string ToString()
    {
        var welfare = Currency.Eur.Format(Welfare.KilowattCents / 100_000m);
        var cost = Binding
            ? $"costs {welfare} of welfare and {Payments.ToString(Currency.Eur)} a year"
            : "does not bind";
        return $"{Zone.Name}: its minimum {cost}{(Proven ? "" : " (not proven)")}";
    }
}
