using System.Text.Json.Nodes;
using CrmAuction.Cli.Terminal;
using CrmAuction.Core.Input;
using CrmAuction.Core.Quantities;
using CrmAuction.Files.Json;

namespace CrmAuction.Cli.Commands;

internal sealed class CheckCommand : AuctionCommand
{
    public CheckCommand()
        : base(
            "check",
            "Check an auction's files against the rules, without clearing it.",
            "check my-auction",
            "check my-auction --set net_cone_per_kw=82.12"
        )
    {
        Add(Common.Folder);
        AddAll(Common.Set, Common.FitOffers, Common.Json);
    }

    public override ExitCode Run(Invocation call)
    {
        var auction = Common.ReadAuction(call);
        var offered = auction.Steps.Total(step => step.Quantity);
        var givenDefaultOffer = auction.Steps.Where(step => step.IsDefault).Select(step => step.Unit.Name).ToList();
        if (call.Get(Common.Json))
        {
            call.Output.Json(
                new JsonObject
                {
                    ["valid"] = true,
                    ["input_sha256"] = auction.Sha256,
                    ["settings"] = Common.Settings(call).ToJson(setting => setting),
                    ["units"] = auction.Units.Count,
                    ["steps"] = auction.Steps.Count,
                    ["zones"] = auction.Zones.Count,
                    ["offered_mw"] = offered.Megawatts,
                    ["default_offers"] = givenDefaultOffer.ToJson(name => name),
                    ["fitted_offers"] = auction.Fitted.Count,
                    ["warnings"] = auction.Warnings.ToJson(warning => warning.ToString()),
                }
            );
            return ExitCode.Done;
        }

        var units = Words.Count(auction.Units.Count, "unit");
        var zones = Words.Count(auction.Zones.Count, "zone");
        var steps = Words.Count(auction.Steps.Count, "step");
        call.Output.Line($"The auction is valid: {units} and {zones}, with {offered} offered in {steps}.");
        if (givenDefaultOffer.Count > 0)
        {
            call.Output.Line($"Silent, and given the default offer (rule 3.6): {Words.List(givenDefaultOffer)}.");
        }

        call.Output.Changes(Common.Settings(call));
        call.Output.Line($"Input SHA-256: {auction.Sha256}");
        return ExitCode.Done;
    }
}
