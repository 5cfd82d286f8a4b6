using System.CommandLine;
using CrmAuction.Cli.Terminal;
using CrmAuction.Core.Input;
using CrmAuction.Reports.Explaining;

namespace CrmAuction.Cli.Commands;

internal sealed class ExplainCommand : AuctionCommand
{
    private readonly Argument<string> unit = new("UNIT") { Description = "The unit's name." };
    private readonly Option<string?> engineName = Engines.Option(
        "Clear the variants on this engine alone. "
            + "By default the search starts, as there may be hundreds, and the MIP joins a slow one."
    );

    public ExplainCommand()
        : base(
            "explain",
            "Say why each step of a unit won or lost, and at what price that would change.",
            "explain my-auction \"Dublin CCGT 4\""
        )
    {
        Add(Common.Folder);
        Add(unit);
        AddAll(engineName, Common.Set, Common.FitOffers, Common.TimeLimit, Common.Json);
    }

    public override ExitCode Run(Invocation call)
    {
        var provenance = Common.ReadWithProvenance(call);
        using var stop = Deadline.After(call.Get(Common.TimeLimit), call.Stop);
        UnitExplanation explanation;
        try
        {
            var engine = call.EngineOrRace(call.Get(engineName), first: Engines.Search);
            explanation = UnitExplanation.Of(provenance.Auction, call.Get(unit), engine, stop.Token);
        }
        catch (OperationCanceledException)
        {
            return call.OutOfTime();
        }

        if (call.Get(Common.Json))
        {
            call.Output.Json(provenance.AddTo(ExplanationJson.Of(explanation)));
            return ExitCode.Done;
        }

        foreach (var line in explanation.Summary)
        {
            call.Output.Line(line);
        }

        foreach (var step in explanation.Steps)
        {
            call.Output.Line();
            call.Output.Line(step.Sentences[0]);
            foreach (var sentence in step.Sentences.Skip(1))
            {
                call.Output.Line($"  {sentence}");
            }
        }

        call.Output.Line();
        call.Output.Inputs(provenance);
        return ExitCode.Done;
    }
}
