using CrmAuction.Core.Input;
using CrmAuction.Solvers.Bounds;
using Google.OrTools.Sat;

namespace CrmAuction.Solvers.Mip;

/// <summary>
/// Puts questions to CP-SAT, each for one turn. The curve's cuts carry over from one model to the next.
/// </summary>
internal sealed class SolverTurns(bool useRelaxation, CancellationToken stop)
{
    // On some auctions each of these creeps through the flexible kW one at a time, where another ends at once.
    private static readonly string[] Strategies = ["", "optimize_with_lb_tree_search:true", "linearization_level:2"];

    private readonly SortedSet<long> cuts = [];
    private bool foundEqual;

    public ShadowPrices PricesOf(Subproblem problem) =>
        useRelaxation ? ShadowPrices.Of(Relaxation.Of(problem)) : ShadowPrices.None(problem);

    /// <summary>Rule 7a.</summary>
    public Answer MostWelfare(Question question, Turn turn)
    {
        var answer = Answer.Undecided(question);
        for (var i = 0; i < (turn.IsFirst ? 1 : Strategies.Length) && answer.Open is not null; i++)
        {
            var model = ModelOf(question);
            model.Model.Minimize(model.Loss);
            answer = Solve(question, model, Strategies[i], turn);
        }

        return answer;
    }

    /// <summary>Rule 7b.</summary>
    public Answer LeastTotal(Question question, Turn turn)
    {
        var model = ModelOf(question);
        model.Model.Minimize(model.Offset);
        return Solve(question, model, "", turn);
    }

    /// <summary>
    /// Rule 7c. Trying steps in merit order tends to find the best of many equals at once, while the usual search is
    /// far quicker to show that there is no equal. They take every other turn.
    /// </summary>
    public Answer EarlierThan(Choice best, Question question, Turn turn)
    {
        var model = ModelOf(question);
        TieBreak.RequireBetterThan(best, model);
        var settings = TieBreak.Steer(model, inMeritOrder: turn.Number % 2 == (foundEqual ? 0 : 1));
        var answer = Solve(question, model, settings, turn);
        foundEqual |= answer.Found is not null;
        return answer;
    }

    private LossModel ModelOf(Question question)
    {
        NativeSolver.Require();
        var model = new LossModel(question.Problem, PricesOf(question.Problem), question.LeastWelfare, cuts);
        if (question.MostTotal < long.MaxValue)
        {
            model.LimitTotal(question.MostTotal);
        }

        return model;
    }

    // The model may overstate a choice's welfare. If so it gets more cuts, and is solved again.
    private Answer Solve(Question question, LossModel model, string strategy, Turn turn)
    {
        var settings = FormattableString.Invariant($"max_deterministic_time:{turn.SolverSeconds} {strategy}");
        using var endOfTurn = Deadline.After(turn.LongestSolve, stop);
        while (true)
        {
            var (status, solution) = CpSat.Solve(model.Model, settings, endOfTurn.Token);
            if (solution is null)
            {
                // Nothing is believed of a solve that was told to stop.
                var isProved = status == CpSolverStatus.Infeasible && !endOfTurn.IsCancellationRequested;
                return isProved ? Answer.No : Answer.Undecided(question);
            }

            var found = model.Read(solution);
            if (found.Welfare >= question.LeastWelfare)
            {
                return Answer.Yes(found);
            }

            model.Refine(found.Total);
        }
    }
}
