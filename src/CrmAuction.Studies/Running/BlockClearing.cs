using CrmAuction.Core.Awards;
using CrmAuction.Core.Input;
using CrmAuction.Core.Quantities;
using CrmAuction.Studies.Planning;

namespace CrmAuction.Studies.Running;

/// <summary>Clears the blocks of a study, on any thread and in any order.</summary>
internal sealed class BlockClearing
{
    private const int TargetBlocks = 256;
    private const int MaxSweepRows = 64;
    private const int MaxSimulationRows = 256;

    private readonly StudyPlan plan;
    private readonly StudySolver solver;
    private readonly Dictionary<string, int> unitNumbers;
    private readonly PreparedScenario[]? drawnScenarios;

    public BlockClearing(StudyPlan plan, StudySolver solver)
    {
        this.plan = plan;
        this.solver = solver;
        unitNumbers = plan.UnitNames.Index().ToDictionary(unit => unit.Item, unit => unit.Index, Names.Comparer);

        // A simulation meets each scenario in every draw, and a sweep only once.
        if (plan.Request.Uncertainty is not null)
        {
            drawnScenarios = [.. Enumerable.Range(0, plan.Count).Select(scenario => Prepare(scenario))];
        }
    }

    /// <summary>Depends on the study alone, so that any shards and any resumed run agree on it.</summary>
    public static int RowsInBlock(StudyPlan plan)
    {
        var maxRows = plan.Request.Uncertainty is null ? MaxSweepRows : MaxSimulationRows;
        return (int)Math.Clamp(plan.Rows / TargetBlocks, 1, maxRows);
    }

    public static int BlockCount(StudyPlan plan)
    {
        var size = RowsInBlock(plan);
        return (int)((plan.Rows + size - 1) / size);
    }

    /// <summary>A small study tallies each scenario's units apart, and a large one all together.</summary>
    public static int Groups(StudyPlan plan) => plan.Count <= StudyPlan.MaxCompared ? plan.Count : 1;

    public Block Clear(int number, CancellationToken stop)
    {
        var block = new Block(number, [], []);
        var size = RowsInBlock(plan);
        var start = (long)number * size;
        var end = Math.Min(plan.Rows, start + size);
        for (var index = start; index < end; index++)
        {
            stop.ThrowIfCancellationRequested();
            block.Rows.Add(ClearRow(index, block, stop));
        }

        return block;
    }

    private static void Tally(ClearingResult result, int[] unitNumbers, UnitTally[] tallies)
    {
        var won = new (long Kilowatts, long Cents)[tallies.Length];
        var cleared = result.Winners.Cleared;
        foreach (var step in result.Auction.Ranked)
        {
            var kilowatts = cleared[step.Rank];
            if (kilowatts > 0)
            {
                var cost = AwardRules.AnnualCost(step, Capacity.FromKilowatts(kilowatts), result.Price);
                ref var unit = ref won[unitNumbers[step.UnitIndex]];
                unit.Kilowatts += kilowatts;
                unit.Cents += cost.Cents;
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
        var prepared = drawnScenarios?[scenario] ?? Prepare(scenario);
        var built = prepared.Scenario;
        if (built.Auction is null)
        {
            return new StudyRow(index, RowStatus.Invalid, built.Cause);
        }

        try
        {
            var auction = built.Auction;
            var withdrawn = 0;
            var fittedBeforeDraw = 0;
            if (prepared.Drawing is not null)
            {
                fittedBeforeDraw = auction.Fitted.Count;
                (auction, withdrawn) = prepared.Drawing.Draw(draw + 1);
            }

            var check = StudySolver.InSample(index, plan.Rows, plan.Request.Checks);
            var solved = solver.Solve(auction, check, stop);
            var row = StudyRow.Of(index, solved, fittedBeforeDraw, built.Followed, withdrawn);
            if (plan.LostLoadOf(solved.Result) is { } lost)
            {
                row = row with { Lost = lost };
            }

            if (solved.Status == RowStatus.Optimal)
            {
                Tally(solved.Result, prepared.UnitNumbers, TalliesFor(scenario, block));
            }

            return row;
        }
        catch (InvalidInputException refusal)
        {
            return new StudyRow(index, RowStatus.Invalid, StudyPlan.CauseOf(refusal));
        }
    }

    private UnitTally[] TalliesFor(long scenario, Block block)
    {
        var group = Groups(plan) == 1 ? 0 : (int)scenario;
        if (!block.Tallies.TryGetValue(group, out var tallies))
        {
            tallies = new UnitTally[plan.UnitNames.Count];
            block.Tallies[group] = tallies;
        }

        return tallies;
    }

    private PreparedScenario Prepare(long scenario)
    {
        var built = plan.Build(scenario);
        if (built.Auction is null)
        {
            return new PreparedScenario(built, UnitNumbers: [], Drawing: null);
        }

        int[] numbers = [.. built.Auction.Units.Select(unit => unitNumbers[unit.Name])];
        var drawing = plan.Request.Uncertainty is { } uncertainty ? new Drawing(built.Auction, uncertainty) : null;
        return new PreparedScenario(built, numbers, drawing);
    }

    /// <param name="UnitNumbers">Where each unit of its auction stands among the study's.</param>
    private sealed record PreparedScenario(Scenario Scenario, int[] UnitNumbers, Drawing? Drawing);
}
