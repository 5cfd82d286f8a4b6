using CrmAuction.Core.Awards;
using CrmAuction.Core.Clearing;
using CrmAuction.Core.Input;
using CrmAuction.Core.Offers;
using CrmAuction.Core.Quantities;

namespace CrmAuction.Reports.Explaining;

/// <summary>Puts a <see cref="Forcing"/> into plain words.</summary>
internal static class ForcingSentences
{
    private const int MaxNamedSteps = 3;

    public static string Of(Forcing forcing, ClearingResult result, Step step)
    {
        if (forcing.Winners is not { } forced)
        {
            return $"Zone {forcing.NeededBy?.Name} cannot do without it: "
                + "all the other capacity that may clear there is under the minimum.";
        }

        var direction = forcing.Inward ? "to clear whole" : "out";
        var waiver = forcing.RuleWaived is { } rule ? $", which rule {rule} does not allow" : "";
        var changes = result
            .Auction.MeritOrder.Select(other => ChangeOf(other, result.Winners, forced))
            .Where(change => change.Kilowatts != 0)
            .ToList();
        var onWelfare = EffectOnWelfare(result, forced, step, changes);
        var onOthers = EffectOnOthers(step, changes);
        return $"Had it been forced {direction}{waiver}, {onWelfare} {onOthers}.";
    }

    private static StepChange ChangeOf(Step step, Winners before, Winners after) =>
        new(step, after.Cleared[step.Rank] - before.Cleared[step.Rank]);

    private static string EffectOnWelfare(ClearingResult result, Winners forced, Step step, List<StepChange> changes)
    {
        var difference = Welfare.FromKilowattCents(forced.Welfare) - result.Welfare;
        return Rivalry.Decide(result.Auction, result.Winners, forced) switch
        {
            ("7a", FirstWins: true) => $"welfare would be {InEuro(difference)} lower.",
            ("7a", FirstWins: false) => $"welfare would be {InEuro(difference)} higher.",
            ("7b", FirstWins: true) => "welfare would be the same, "
                + "but more would clear past the end of the curve, and that tie-break decided it (rule 7b).",
            ("7c", FirstWins: true) => "welfare would be the same, "
                + $"so the merit order decided it (rule 7c): {DecidingPrecedence(step, changes)}.",
            _ => "welfare would be the same.",
        };
    }

    // The first step to change decides. It is set against the forced step, or if it is that step, against the next.
    private static string DecidingPrecedence(Step step, List<StepChange> changes)
    {
        var first = changes[0].Step;
        var second = first == step && changes.Count > 1 ? changes[1].Step : step;
        return StepSentences.Precedence(first, second);
    }

    private static string EffectOnOthers(Step step, List<StepChange> changes)
    {
        var others = changes.FindAll(change => change.Step != step);
        if (others.Count == 0)
        {
            return "No other step would change";
        }

        var largest = others.OrderByDescending(change => Math.Abs(change.Kilowatts)).Take(MaxNamedSteps);
        var clauses = largest.Select(Describe).ToList();
        if (others.Count > MaxNamedSteps)
        {
            clauses.Add($"{Words.Count(others.Count - MaxNamedSteps, "other step")} would change");
        }

        return Words.List(clauses);
    }

    private static string Describe(StepChange change)
    {
        var quantity = Capacity.FromKilowatts(Math.Abs(change.Kilowatts));
        var direction = change.Kilowatts > 0 ? "more" : "less";
        return $"{change.Step} would clear {quantity} {direction}";
    }

    // A difference under a cent can decide the winners, so it gets more decimals.
    private static string InEuro(Welfare welfare)
    {
        var kilowattCents = Math.Abs(welfare.KilowattCents);
        var format = kilowattCents < 1000 ? "0.00###" : "#,0.00";
        return Currency.Eur.Format(Exact.WithDecimals(kilowattCents, 5), format);
    }

    /// <param name="Kilowatts">How much more of the step would clear; negative for less.</param>
    private readonly record struct StepChange(Step Step, long Kilowatts);
}
