using CrmAuction.Solvers.Bounds;
using static Google.OrTools.Sat.DecisionStrategyProto.Types;

namespace CrmAuction.Solvers.Mip;

/// <summary>
/// Rule 7c as constraints: at the first step in merit order where a choice differs, it must clear more.
/// </summary>
internal static class TieBreak
{
    // level[i] means "no step before i clears more":
    //   level[i]                   =>  x[i] >= best[i]
    //   level[i] and not level[i+1] =>  x[i] >  best[i]
    //   level[0], and not level[n]
    public static void RequireBetterThan(Choice best, LossModel model)
    {
        var level = model.Model.TrueLiteral();
        for (var i = 0; i < best.Problem.Count; i++)
        {
            var value = model.ValueFor(i, best.Quantities[i]);
            if (value > 0)
            {
                model.Model.Add(model.Steps[i] >= value).OnlyEnforceIf(level);
            }

            if (best.Quantities[i] < best.Problem.Steps[i].Size)
            {
                var next = model.Model.NewBoolVar("");
                model.Model.Add(model.Steps[i] > value).OnlyEnforceIf([level, next.Not()]);
                level = next;
            }
        }

        model.Model.AddBoolOr([level.Not()]);
    }

    /// <returns>The settings for a solve in merit order, or as CP-SAT sees fit.</returns>
    public static string Steer(LossModel model, bool inMeritOrder)
    {
        if (!inMeritOrder)
        {
            model.Model.Minimize(model.Loss);
            return "";
        }

        model.Model.AddDecisionStrategy(
            model.Steps,
            VariableSelectionStrategy.ChooseFirst,
            DomainReductionStrategy.SelectMaxValue
        );
        return "search_branching:FIXED_SEARCH";
    }
}
