using System.CommandLine;
using CrmAuction.Calculations.Working;
using CrmAuction.Cli.Terminal;
using CrmAuction.Core.Input;
using CrmAuction.Files;
using CrmAuction.Files.Auctions;
using CrmAuction.Files.Json;

namespace CrmAuction.Cli.Commands.Calculations;

/// <summary>A command that takes named inputs from a JSON file and from options, and prints a worksheet.</summary>
internal sealed class CalculationCommand : AuctionCommand
{
    private readonly Argument<string?> file = new("FILE")
    {
        Description = "The inputs, as JSON. Options override it.",
        Arity = ArgumentArity.ZeroOrOne,
    };
    private readonly Option<string[]> set = new("--set")
    {
        Description = "Change an input, or LIST.NAME.KEY in a list. May be repeated.",
        HelpName = "KEY=VALUE",
    };
    private readonly Option<string?> output = CommonOptions.Out("JSON, CSV and a report");
    private readonly Option<string?> into = new("--into")
    {
        Description = "Put the result into this auction's folder, keeping a copy of each file changed.",
        HelpName = "DIR",
    };
    private readonly List<InputOption> inputOptions;

    public CalculationCommand(string name, string description, Calculation calculation, params string[] examples)
        : base(name, description, examples)
    {
        Calculation = calculation;
        inputOptions = [.. calculation.Options.Select(input => new InputOption(input))];
        Add(file);
        AddAll([.. inputOptions.Select(each => each.Option), set, output, Common.Json]);
    }

    public Calculation Calculation { get; }

    /// <summary>The example whose file of this command's name stands in when no FILE is given.</summary>
    public string? BuiltIn { get; init; }

    public CalculationCommand FeedingAnAuction()
    {
        Add(into);
        return this;
    }

    public override ExitCode Run(Invocation call)
    {
        var findings = new Findings();
        var sheet = Calculation.Run(InputsFile(call, findings), Changes(call, findings), findings);
        sheet.Settings.AddRange(call.Get(set) ?? []);
        call.Error.Warnings(findings.Warnings);
        List<string> written = [];
        if (Options.Contains(into) && call.Get(into) is { } auction)
        {
            written.Add(WriteIntoAuction(call, sheet, auction));
        }

        if (call.Get(output) is { } folder)
        {
            var files = WorksheetFiles.All(sheet, Name, findings.Warnings.Select(warning => warning.ToString()));
            OutputFolder.Write(folder, files, call.Stop);
            written.Add($"Wrote {Words.List(files.Select(each => each.Name))} into {folder}.");
        }

        if (call.Get(Common.Json))
        {
            call.Output.Json(WorksheetFiles.Json(sheet).Write);
            return ExitCode.Done;
        }

        WorksheetPrinter.Print(call.Output, sheet);
        written.ForEach(call.Output.Line);
        return ExitCode.Done;
    }

    /// <returns>A sentence that says what was written.</returns>
    private string WriteIntoAuction(Invocation call, Worksheet sheet, string auction)
    {
        if (sheet.AuctionKeys.Count == 0 && sheet.Units is null)
        {
            throw new InvalidInputException(
                new Place(into.Name),
                "these inputs give nothing that an auction reads. "
                    + "A demand curve needs voll_per_mwh, and a de-rated requirement needs scenarios."
            );
        }

        var keys = sheet.AuctionKeys.Select(key => key.Key).ToList();
        var setting = keys.Count > 0 ? $", setting {Words.List(keys)}" : "";
        var derived = new DerivedValues(Name, sheet.AuctionKeys, sheet.Caveats);
        var files = ParametersPatch.Into(auction, derived, sheet.Units?.AsCsv, call.Stop);
        call.Error.Warnings(ParametersPatch.Disagreements(auction));
        return $"Wrote {Words.List(files)} into {auction}{setting}.";
    }

    private InputFile? InputsFile(Invocation call, Findings findings)
    {
        if (call.Parsed.GetValue(file) is { } path)
        {
            return InputFile.Read(path, findings) ?? throw findings.Refusal();
        }

        if (BuiltIn is null)
        {
            return null;
        }

        var builtIn = ExampleInputs.Files(BuiltIn).Single(example => example.Name == $"{Name}.json");
        return new InputFile("the built-in inputs", builtIn.ToBytes());
    }

    private List<JsonItem> Changes(Invocation call, Findings findings)
    {
        var options = inputOptions.Select(option => option.Given(call));
        var defaults = inputOptions.Select(option => option.DefaultInAuction(call, into));
        var settings = (call.Get(set) ?? []).Select(change => Setting.Parse(change, findings));
        return [.. options.Concat(defaults).Concat(settings).OfType<JsonItem>()];
    }
}
