using System.CommandLine;
using System.Text.Json.Nodes;
using CrmAuction.Calculations.Chain;
using CrmAuction.Calculations.Qualification;
using CrmAuction.Calculations.Working;
using CrmAuction.Cli.Terminal;
using CrmAuction.Core.Input;
using CrmAuction.Files;
using CrmAuction.Files.Auctions;
using CrmAuction.Files.Json;

namespace CrmAuction.Cli.Commands.Calculations;

/// <summary>Derives a whole auction, and its Information Packs, from one folder.</summary>
internal sealed class ChainCommand : AuctionCommand
{
    private const string OffersFile = "offers.csv";

    private readonly Argument<string> inputs = new("INPUTS")
    {
        Description = "A folder with terms.json and each step's inputs, as parameters init writes it.",
    };
    private readonly Option<string> into = new("--into")
    {
        Description = "The auction's folder. A copy of each file changed is kept.",
        HelpName = "DIR",
        Required = true,
    };
    private readonly Option<string[]> set = new("--set")
    {
        Description = "Change an input of one step. May be repeated.",
        HelpName = "STEP.KEY=VALUE",
    };
    private readonly Option<string?> output = new("--out")
    {
        Description = "Where to save each step's results and report. By default, the folder working in DIR.",
        HelpName = "OUT",
    };

    public ChainCommand()
        : base(
            "chain",
            "Run every step, from Net CONE to an auction and its Information Packs.",
            "parameters chain inputs --into my-auction",
            "parameters chain inputs --into my-auction --set qualify.derating=null"
        )
    {
        Add(inputs);
        AddAll(into, set, output, Common.Json);
    }

    public override ExitCode Run(Invocation call)
    {
        var auctionFolder = call.Parsed.GetRequiredValue(into);
        var working = call.Get(output) ?? Path.Join(auctionFolder, "working");
        var settings = call.Get(set) ?? [];
        OutputFolder.Check(auctionFolder);
        var result = new ParameterChain(new ChainFolder(call.Get(inputs), settings)).Run();
        call.Error.Warnings([.. result.Warnings, .. DroppedCaps(auctionFolder, result)]);

        List<OutputFile> files =
        [
            .. result.Auction.Files,
            .. InformationPack.Files(result.Pack),
            .. Offers(call.Get(inputs), auctionFolder),
        ];
        OutputFolder.Write(working, result.Steps.SelectMany(step => step.Files), call.Stop);
        var written = ParametersPatch.WriteKeepingCopies(auctionFolder, files, call.Stop);
        if (call.Get(Common.Json))
        {
            call.Output.Json(Json(result, settings, written).Write);
            return ExitCode.Done;
        }

        PrintSteps(call.Output, result, settings);
        call.Output.Line($"Wrote {Words.List(written)} into {auctionFolder}.");
        call.Output.Line($"Each step's results and report are in {working}. Some are confidential.");
        return ExitCode.Done;
    }

    /// <summary>
    /// The chain's result depends on its inputs alone, so a USPC that was typed into the register is not kept.
    /// </summary>
    private static IEnumerable<Fault> DroppedCaps(string auctionFolder, ChainResult result)
    {
        var findings = new Findings();
        var path = Path.Join(auctionFolder, "units.csv");
        var earlier = RegisterTable.ReadOrNone(File.Exists(path) ? InputFile.Read(path, findings) : null, findings);
        var capped = result.Auction.WithoutOffers.Units.Where(unit => unit.Uspc is not null).Select(unit => unit.Name);
        return earlier
            .Where(unit => unit.Uspc is not null)
            .ExceptBy(capped, unit => unit.Name, Names.Comparer)
            .Select(unit => new Fault(
                unit.Place,
                $"unit {Names.Shorten(unit.Name)} had a USPC, and these inputs give it none. "
                    + "The old register is kept as a copy."
            ));
    }

    private static JsonReport Json(ChainResult result, string[] settings, List<string> written)
    {
        JsonObject figures = new()
        {
            ["settings"] = settings.ToJson(setting => setting),
            ["skipped"] = result.Skipped.ToJson(step => step),
            ["files"] = written.ToJson(name => name),
        };
        foreach (var step in result.Steps)
        {
            figures[step.Name.Replace('-', '_')] = WorksheetFiles.Figures(step.Sheet);
        }

        return new JsonReport(figures, []);
    }

    private static void PrintSteps(Printer printer, ChainResult result, string[] settings)
    {
        foreach (var sheet in result.Steps.Select(step => step.Sheet))
        {
            printer.Line(sheet.Title);
            printer.Line($"  {sheet.Answer}");
            sheet.Caveats.ForEach(caveat => printer.Line($"  Caveat: {caveat}"));
        }

        printer.Line();
        foreach (var step in result.Skipped)
        {
            printer.Line($"There is no {step}.json, so that step was not run.");
        }

        if (settings.Length > 0)
        {
            printer.Line($"Changed for this run: {string.Join(", ", settings)}");
        }
    }

    /// <summary>Offers to rehearse with are copied, unless the auction has some.</summary>
    private static List<OutputFile> Offers(string inputsFolder, string auctionFolder)
    {
        var path = Path.Join(inputsFolder, OffersFile);
        var anyCase = new EnumerationOptions { MatchCasing = MatchCasing.CaseInsensitive };
        var hasOffers =
            Directory.Exists(auctionFolder) && Directory.EnumerateFiles(auctionFolder, "offers.*", anyCase).Any();
        if (hasOffers || !File.Exists(path))
        {
            return [];
        }

        var findings = new Findings();
        var offers = InputFile.Read(path, findings) ?? throw findings.Refusal();
        return [new OutputFile(OffersFile, stream => stream.Write(offers.Bytes))];
    }
}
