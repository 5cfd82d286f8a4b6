using System.Text.Json.Nodes;
using CrmAuction.Core.Awards;
using CrmAuction.Core.Input;
using CrmAuction.Core.Quantities;

namespace CrmAuction.Reports.Explaining;

internal static class ExplanationJson
{
    public static JsonObject Of(UnitExplanation explanation) =>
        new()
        {
            ["unit"] = explanation.Award.Unit.Name,
            ["currency"] = explanation.Award.Unit.Currency.Code(),
            ["summary"] = ArrayOf(explanation.Summary, text => text),
            ["steps"] = ArrayOf(explanation.Steps, step => Of(step, explanation.Result)),
        };

    private static JsonObject Of(StepExplanation explanation, ClearingResult result)
    {
        var award = explanation.Award;
        return new JsonObject
        {
            ["step"] = award.Step.Number,
            ["merit_order"] = award.Step.Rank + 1,
            ["offered_mw"] = award.Step.Quantity.Megawatts,
            ["cleared_mw"] = award.Cleared.Megawatts,
            ["reason"] = award.Reason.Word(),
            ["needed_by_zone"] = award.NeededBy?.Name,
            ["forced"] = ArrayOf(explanation.Forcings, forcing => Of(forcing, result)),
            ["flips"] = ArrayOf(explanation.Flips, flip => Of(flip)),
            ["sentences"] = ArrayOf(explanation.Sentences, text => text),
        };
    }

    private static JsonObject Of(Forcing forcing, ClearingResult result) =>
        new()
        {
            ["direction"] = forcing.Inward ? "in" : "out",
            ["welfare_lost_eur"] = WelfareLost(forcing, result),
            ["impossible_for_zone"] = forcing.NeededBy?.Name,
            ["rule_waived"] = forcing.RuleWaived,
        };

    private static JsonObject Of(PriceFlip flip) =>
        new()
        {
            ["direction"] = flip.Upward ? "up" : "down",
            ["holds_at_per_mw"] = flip.Holds.PerMegawatt,
            ["flips_at_per_mw"] = flip.Flips?.PerMegawatt,
            ["cleared_mw_after"] = flip.Flips is null ? null : flip.ClearedAfter.Megawatts,
            ["moves_other_steps"] = flip.MovesOtherSteps,
        };

    private static JsonArray ArrayOf<T>(IEnumerable<T> items, Func<T, JsonNode?> convert) =>
        new([.. items.Select(convert)]);

    private static decimal? WelfareLost(Forcing forcing, ClearingResult result)
    {
        if (forcing.Winners is not { } forced)
        {
            return null;
        }

        var lost = result.Welfare - Welfare.FromKilowattCents(forced.Welfare);
        return lost.ToMoney().Amount;
    }
}
