using System.CommandLine;
using System.Text.Json.Nodes;
using CrmAuction.Core.Input;
using CrmAuction.Core.Quantities;
using CrmAuction.Files.Json;
using CrmAuction.Studies.Explaining;

namespace CrmAuction.Cli.Commands;

internal sealed class ExplainCommand : AuctionCommand
{
    private readonly Argument<string> unit = new("UNIT") { Description = "The unit's name." };
    private readonly Option<string?> engineName = Engines.Option("Which engine clears the variants. The default is search, as there may be hundreds.");

    public ExplainCommand()
        : base("explain", "Say why each step of a unit won or lost, and at what price that would change.", "explain my-auction \"Dublin CCGT 4\"")
    {
        Add(Common.Folder);
        Add(unit);
        AddAll(engineName, Common.Set, Common.FitOffers, Common.TimeLimit, Common.Json);
    }

    public override ExitCode Run(Invocation call)
    {
        var auction = Common.ReadAuction(call);
        using var stop = Deadline.After(call.Get(Common.TimeLimit), call.Stop);
        UnitExplanation explanation;
        try
        {
            explanation = UnitExplanation.Of(auction, call.Get(unit), call.Engine(call.Get(engineName) ?? Engines.Search), stop.Token);
        }
        catch (OperationCanceledException)
        {
            return call.OutOfTime();
        }

        if (call.Get(Common.Json))
        {
            call.Output.Json(ToJson(explanation));
            return ExitCode.Done;
        }

        explanation.Summary.ToList().ForEach(call.Output.Line);
        foreach (var step in explanation.Steps)
        {
            call.Output.Line();
            call.Output.Line(step.Sentences[0]);
            step.Sentences.Skip(1).ToList().ForEach(sentence => call.Output.Line($"  {sentence}"));
        }

        return ExitCode.Done;
    }

    private static JsonObject ToJson(UnitExplanation explanation) => new()
    {
        ["unit"] = explanation.Unit.Unit.Name,
        ["currency"] = explanation.Unit.Unit.Currency.Code(),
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
                ["welfare_lost_eur"] = forcing.Winners is { } other ? (explanation.Result.Welfare - Welfare.FromKilowattCents(other.Welfare)).ToMoney().Amount : null,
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
