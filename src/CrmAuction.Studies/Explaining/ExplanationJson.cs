using System.Text.Json.Nodes;
using CrmAuction.Core.Input;
using CrmAuction.Core.Quantities;
using CrmAuction.Files.Json;

namespace CrmAuction.Studies.Explaining;

internal static class ExplanationJson
{
    public static JsonObject Of(UnitExplanation explanation) =>
        new()
        {
            ["unit"] = explanation.Award.Unit.Name,
            ["currency"] = explanation.Award.Unit.Currency.Code(),
            ["summary"] = explanation.Summary.ToJson(text => text),
            ["steps"] = explanation.Steps.ToJson(step => new JsonObject
            {
                ["step"] = step.Award.Step.Number,
                ["merit_order"] = step.Award.Step.Rank + 1,
                ["offered_mw"] = step.Award.Step.Quantity.Megawatts,
                ["cleared_mw"] = step.Award.Cleared.Megawatts,
                ["reason"] = step.Award.Reason.Word(),
                ["needed_by_zone"] = step.Award.NeededBy?.Name,
                ["forced"] = step.Forcings.ToJson(forcing => new JsonObject
                {
                    ["direction"] = forcing.Inward ? "in" : "out",
                    ["welfare_lost_eur"] = forcing.Winners is { } other
                        ? (explanation.Result.Welfare - Welfare.FromKilowattCents(other.Welfare)).ToMoney().Amount
                        : null,
                    ["impossible_for_zone"] = forcing.NeededBy?.Name,
                    ["rule_waived"] = forcing.RuleWaived,
                }),
                ["flips"] = step.Flips.ToJson(flip => new JsonObject
                {
                    ["direction"] = flip.Upward ? "up" : "down",
                    ["holds_at_per_mw"] = flip.Holds.PerMegawatt,
                    ["flips_at_per_mw"] = flip.Flips?.PerMegawatt,
                    ["cleared_mw_after"] = flip.Flips is null ? null : flip.ClearedAfter.Megawatts,
                    ["moves_other_steps"] = flip.Pushes,
                }),
                ["sentences"] = step.Sentences.ToJson(text => text),
            }),
        };
}
