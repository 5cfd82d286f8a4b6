using System.CommandLine;
using CrmAuction.Cli.Terminal;
using CrmAuction.Core.Awards;
using CrmAuction.Core.Input;
using CrmAuction.Files;
using CrmAuction.Files.Results;
using CrmAuction.Reports.Auctions;

namespace CrmAuction.Cli.Commands;

internal sealed class ReportCommand : AuctionCommand
{
    private readonly Option<string?> output = CommonOptions.Out("the report, and nothing else,", required: true);
    private readonly Option<Audience?> audience = CommonOptions.Choice<Audience>(
        "--audience",
        "public (the default): awards and totals. participant: those and its own offers. full: every offer."
    );

    private readonly Option<string?> participant = new("--participant")
    {
        Description = "Whose report it is. Implies that audience.",
        HelpName = "NAME",
    };
    private readonly Option<string?> engineName = Engines.Option(Engines.ForClearing);

    public ReportCommand()
        : base(
            "report",
            "Clear an auction and write the report for one audience, in a folder that is safe to hand to it.",
            "report my-auction --out for-the-public",
            "report my-auction --participant \"Birch Energy\" --out for-birch"
        )
    {
        Add(Common.Folder);
        AddAll(output, audience, participant, engineName, Common.Set, Common.FitOffers, Common.TimeLimit, Common.Json);
    }

    private enum Audience
    {
        Public,
        Participant,
        Full,
    }

    public override ExitCode Run(Invocation call)
    {
        var path = call.Get(output)!;
        var name = call.Get(participant);
        var hasName = name is not null;
        var reader = call.Get(audience) ?? (hasName ? Audience.Participant : Audience.Public);
        var needsName = reader == Audience.Participant;
        if (hasName != needsName)
        {
            throw new InvalidInputException(
                new Place("--participant"),
                "give it with the participant audience, and only with that."
            );
        }

        OutputFolder.Check(path);
        var engine = call.EngineOrRace(call.Get(engineName), first: Engines.Mip);
        var auction = Common.ReadAuction(call);
        var result = engine.Clear(auction, call.Get(Common.TimeLimit), call.Stop);
        var settings = Common.Settings(call);
        var page = reader switch
        {
            Audience.Participant => AuctionReport.ForParticipant(result, name!, settings),
            Audience.Full => AuctionReport.Full(result, zoneCosts: null, settings),
            _ => AuctionReport.Public(result, settings),
        };
        var fileName = reader == Audience.Full ? "report.html" : $"report-{reader.Word()}.html";
        OutputFile[] files = [OutputFile.Report(() => page, fileName)];
        OutputFolder.Write(path, files, call.Stop);
        call.Output.Wrote(path, files, call.Get(Common.Json), settings: settings);
        if (reader != Audience.Full && File.Exists(Path.Combine(path, ResultFiles.ResultsName)))
        {
            call.Error.Line(
                $"warning: {path} also holds results.json, which shows every offer. Hand on {fileName} alone."
            );
        }

        return result.Status == ClearingStatus.Optimal ? ExitCode.Done : call.OutOfTime();
    }
}
