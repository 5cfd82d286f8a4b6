using CrmAuction.Core.Clearing;
using CrmAuction.Solvers.Bounds;
using CrmAuction.Solvers.Mip.Reach;

namespace CrmAuction.Solvers.Mip;

/// <summary>
/// One auction's proof. It asks three questions, each until the answer is no: is there a choice with more welfare, one
/// with less excess, one earlier in merit order? A question goes to exact reasoning first, and the rest to CP-SAT.
/// </summary>
/// <param name="start">Any choice that keeps every constraint.</param>
internal sealed class MipRun(string engine, Choice start, MipEffort effort, SolveContext context)
{
    private readonly CancellationToken stop = context.Stop;
    private readonly SolverTurns solver = new(effort.UseRelaxation, context.Stop);

    // Always a choice that keeps every constraint, in the smallest subproblem known to hold the answer.
    private Choice best = start;
    private long bound;

    public Winners Solve()
    {
        bound = solver.PricesOf(best.Problem).Ceiling;
        if (!AskUntilNo(MoreWelfare, SolveStage.Welfare))
        {
            return best.ToWinners(bound, proven: false);
        }

        bound = best.Welfare;
        var proven = AskUntilNo(LessExcess, SolveStage.TieBreaks) && AskUntilNo(EarlierInOrder, SolveStage.TieBreaks);
        return best.ToWinners(bound, proven);
    }

    /// <returns>False if stopped first.</returns>
    private bool AskUntilNo(Func<Turn, Answer> ask, SolveStage stage)
    {
        Turn turn = default;
        while (!stop.IsCancellationRequested)
        {
            context.Progress?.Report(new SolveProgress(engine, stage, bound - best.Welfare));
            var answer = ask(turn);
            if (answer.IsNo)
            {
                return true;
            }

            if (answer.Found is { } found)
            {
                Accept(found.In(best.Problem));
            }
            else
            {
                turn = turn.Next;
            }
        }

        return false;
    }

    private void Accept(Choice found)
    {
        if (found.Welfare > bound || !best.LosesTo(found.Welfare, found.Total, found.Quantities))
        {
            throw new InvalidOperationException("The MIP found a choice that contradicts what it had proved or asked.");
        }

        best = found;
    }

    // Rule 7a.
    private Answer MoreWelfare(Turn turn)
    {
        Narrow();
        var answer = Reason(new Question(best.Problem, best.Welfare + 1), turn);
        return answer.Open is { } open ? solver.MostWelfare(open, turn) : answer;
    }

    // Rule 7b.
    private Answer LessExcess(Turn turn)
    {
        var answer =
            best.Excess == 0 ? Answer.No : Reason(new Question(best.Problem, best.Welfare, best.Total - 1), turn);
        return answer.Open is { } open ? solver.LeastTotal(open, turn) : answer;
    }

    // Rule 7c. The leading steps that cannot clear more are final. CP-SAT is asked about all the others at once.
    private Answer EarlierInOrder(Turn turn)
    {
        var box = new Box(best.Problem);
        var answer = Answer.No;
        for (var i = 0; i < best.Problem.Count && answer.IsNo; i++)
        {
            answer = best.Quantities[i] == box.High[i] ? Answer.No : MoreOfStep(i, box, turn);
            if (answer.IsNo)
            {
                box.Fix(i, best.Quantities[i]);
            }
        }

        if (answer.Open is null)
        {
            return answer;
        }

        best = best.Within(box);
        Narrow();
        return solver.EarlierThan(best, new Question(best.Problem, best.Welfare, best.MostTotal), turn);
    }

    private Answer MoreOfStep(int step, Box box, Turn turn)
    {
        var mark = box.Mark;
        box.AtLeast(step, best.Quantities[step] + 1);
        var question = new Question(best.Problem.Within(box), best.Welfare, best.MostTotal);
        box.Undo(mark);
        return stop.IsCancellationRequested ? Answer.Undecided(question) : Reason(question, turn);
    }

    private Answer Reason(Question question, Turn turn)
    {
        if (!effort.UseRelaxation)
        {
            return question.LeastWelfare > bound ? Answer.No : Answer.Undecided(question);
        }

        if (Probing.Narrow(question.Problem, question.LeastWelfare, stop) is not { } narrowed)
        {
            return Answer.No;
        }

        question = question with { Problem = narrowed };
        if (effort.UseLists && ReachableTotals.RulesOut(question, turn.WorkOfLists, effort.LongestList, stop))
        {
            return Answer.No;
        }

        return effort.UseCases ? CaseAnalysis.Of(question, turn.WorkOfCases, stop) : Answer.Undecided(question);
    }

    private void Narrow()
    {
        if (effort.UseRelaxation)
        {
            var narrowed = Probing.Narrow(best.Problem, best.Welfare, stop);
            best = narrowed?.Adopt(best)
                ?? throw new InvalidOperationException("Probing ruled out a choice that exists.");
        }
    }
}
