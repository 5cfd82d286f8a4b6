using CrmAuction.Core.Awards;
using CrmAuction.Core.Input;
using CrmAuction.Core.Quantities;
using CrmAuction.Studies.Planning;

namespace CrmAuction.Studies.Running;

/// <summary>Clears the blocks of a study, on any thread and in any order.</summary>
internal sealed class BlockClearing
{
    private readonly StudyPlan plan;
    private readonly StudySolver solver;
    private readonly Dictionary<string, int> unitNumbers;
    private readonly Prepared[]? drawnScenarios;

    public BlockClearing(StudyPlan plan, StudySolver solver)
    {
        (this.plan, this.solver) = (plan, solver);
        unitNumbers = plan.UnitNames.Index().ToDictionary(unit => unit.Item, unit => unit.Index, Names.Comparer);
        drawnScenarios = plan.Request.Uncertainty is null
            ? null
            : [.. Enumerable.Range(0, plan.Count).Select(scenario => Prepare(scenario))];
    }

    /// <summary>Depends on the study alone, so that any shards and any resumed run agree on it.</summary>
    public static int RowsInBlock(StudyPlan plan) =>
        (int)Math.Clamp(plan.Rows / 256, 1, plan.Request.Uncertainty is null ? 64 : 256);

    public static int BlockCount(StudyPlan plan) => (int)((plan.Rows + RowsInBlock(plan) - 1) / RowsInBlock(plan));

    /// <summary>A small study tallies each scenario's units apart, and a large one all together.</summary>
    public static int Groups(StudyPlan plan) => plan.Count <= StudyPlan.MostCompared ? plan.Count : 1;

    public Block Clear(int number, CancellationToken stop)
    {
        var (block, size) = (new Block(number, [], []), RowsInBlock(plan));
        for (var index = (long)number * size; index < Math.Min(plan.Rows, (number + 1L) * size); index++)
        {
            stop.ThrowIfCancellationRequested();
            block.Rows.Add(ClearRow(index, block, stop));
        }

        return block;
    }

    private static void Tally(ClearingResult result, int[] numbers, UnitTally[] tallies)
    {
        var won = new (long Kilowatts, long Cents)[tallies.Length];
        var cleared = result.Winners.Cleared;
        foreach (var step in result.Auction.Ranked)
        {
            if (cleared[step.Rank] > 0)
            {
                ref var unit = ref won[numbers[step.UnitIndex]];
                unit.Kilowatts += cleared[step.Rank];
                unit.Cents += AwardRules
                    .AnnualCost(step, Capacity.FromKilowatts(cleared[step.Rank]), result.Price)
                    .Cents;
            }
        }

        for (var unit = 0; unit < tallies.Length; unit++)
        {
            tallies[unit].Add(won[unit].Kilowatts, won[unit].Cents);
        }
    }

    private StudyRow ClearRow(long index, Block block, CancellationToken stop)
    {
        var (draw, scenario) = Math.DivRem(index, plan.Count);
        var (built, numbers, drawing) = drawnScenarios?[scenario] ?? Prepare(scenario);
        if (built.Auction is null)
        {
            return new StudyRow(index, RowStatus.Invalid, built.Cause);
        }

        try
        {
            var (auction, withdrawn) = drawing?.Draw(draw + 1) ?? (built.Auction, 0);
            var solved = solver.Solve(auction, StudySolver.InSample(index, plan.Rows, plan.Request.Checks), stop);
            var group = Groups(plan) == 1 ? 0 : (int)scenario;
            if (solved.Status == RowStatus.Optimal)
            {
                Tally(
                    solved.Result,
                    numbers,
                    block.Tallies.TryGetValue(group, out var tallies)
                        ? tallies
                        : block.Tallies[group] = new UnitTally[plan.UnitNames.Count]
                );
            }

            return StudyRow.Of(
                index,
                solved,
                drawing is null ? 0 : built.Auction.Fitted.Count,
                built.Followed,
                withdrawn
            );
        }
        catch (InvalidInputException refusal)
        {
            return new StudyRow(index, RowStatus.Invalid, StudyPlan.CauseOf(refusal));
        }
    }

    private Prepared Prepare(long scenario)
    {
        var built = plan.Build(scenario);
        return new(
            built,
            [.. (built.Auction?.Units ?? []).Select(unit => unitNumbers[unit.Name])],
            built.Auction is not null && plan.Request.Uncertainty is { } how ? new Drawing(built.Auction, how) : null
        );
    }

    /// <param name="UnitNumbers">Where each unit of its auction stands among the study's.</param>
    private sealed record Prepared(Scenario Scenario, int[] UnitNumbers, Drawing? Drawing);
}
