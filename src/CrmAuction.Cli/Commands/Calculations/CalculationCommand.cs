using System.CommandLine;
using System.Text.Json;
using CrmAuction.Calculations.Working;
using CrmAuction.Cli.Terminal;
using CrmAuction.Core.Input;
using CrmAuction.Files;
using CrmAuction.Files.Auctions;
using CrmAuction.Files.Json;

namespace CrmAuction.Cli.Commands.Calculations;

/// <summary>An option that sets the input of the same name: --peak-mw sets peak_mw.</summary>
/// <param name="Value">What it takes, for the help; null for a switch.</param>
internal sealed record Flag(string Name, string? Value, string Description)
{
    public static Flag[] Traces { get; } =
    [
        new("from", "DATE", "Use the traces from this day, such as 2018-01-01."),
        new("to", "DATE", "Use the traces up to and including this day."),
        new("fill", null, "Fill gaps and blanks in the traces with a straight line, and name each."),
        new("date-order", "day-first|month-first", "How to read a date such as 01/02/2018."),
        new("clock", "irish|utc", "The clock of times that give no offset. Irish by default."),
    ];
}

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
    private readonly Option[] flags;
    private readonly Func<Inputs, Worksheet> calculate;

    public CalculationCommand(
        string name,
        string description,
        Func<Inputs, Worksheet> calculate,
        Flag[] flags,
        params string[] examples
    )
        : base(name, description, examples)
    {
        this.calculate = calculate;
        this.flags = Array.ConvertAll<Flag, Option>(flags, flag =>
            flag.Value is null
                ? new Option<bool>($"--{flag.Name}") { Description = flag.Description }
                : new Option<string?>($"--{flag.Name}") { Description = flag.Description, HelpName = flag.Value }
        );
        Add(file);
        AddAll([.. this.flags, set, output, Common.Json]);
    }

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
        var sheet = Calculate(call, findings);
        call.Error.Warnings(findings.Warnings);
        List<string> said = [];
        if (Options.Contains(into) && call.Get(into) is { } auction)
        {
            if (sheet.AuctionKeys.Count == 0 && sheet.Units is null)
            {
                throw new InvalidInputException(
                    new Place("--into"),
                    "these inputs give nothing that an auction reads. A demand curve needs voll_per_mwh, and a de-rated requirement needs scenarios."
                );
            }

            var keys =
                sheet.AuctionKeys.Count > 0 ? $", setting {Words.List(sheet.AuctionKeys.Select(key => key.Key))}" : "";
            said.Add(
                $"Wrote {Words.List(ParametersPatch.Into(auction, sheet.AuctionKeys, sheet.Units?.AsCsv, call.Stop))} into {auction}{keys}."
            );
            call.Error.Warnings(ParametersPatch.RegisterFaults(auction));
        }

        if (call.Get(output) is { } folder)
        {
            var files = sheet.Files(Name, findings.Warnings.Select(warning => warning.ToString()));
            OutputFolder.Write(folder, files, call.Stop);
            said.Add($"Wrote {Words.List(files.Select(each => each.Name))} into {folder}.");
        }

        if (call.Get(Common.Json))
        {
            call.Output.Json(sheet.Json().Write);
            return ExitCode.Done;
        }

        Print(call.Output, sheet);
        sheet.Notes.Concat(said).ToList().ForEach(call.Output.Line);
        return ExitCode.Done;
    }

    private static void Print(Printer printer, Worksheet sheet)
    {
        printer.Table([sheet.Title, ">", ""], sheet.Lines.Select(line => new[] { line.Label, line.Shown, line.Unit }));
        foreach (var (heading, table, _) in sheet.Listings.Where(listing => !listing.Long && listing.Table.Rows.Any()))
        {
            var rows = table.Rows.ToList();
            printer.Line();
            printer.Line(heading);
            printer.FirstRows(
                [
                    .. table.Headers.Select(
                        (header, column) =>
                            (rows.Exists(row => row[column] is decimal or int) ? ">" : "") + Worksheet.Heading(header)
                    ),
                ],
                rows,
                row => Array.ConvertAll(row, Worksheet.Show)
            );
        }

        printer.Line();
    }

    private Worksheet Calculate(Invocation call, Findings findings)
    {
        var given =
            call.Parsed.GetValue(file) is { } path ? InputFile.Read(path, findings) ?? throw findings.Refusal()
            : BuiltIn is null ? null
            : new InputFile(
                "the built-in inputs",
                ExampleInputs.Files(BuiltIn).Single(example => example.Name == $"{Name}.json").ToBytes()
            );
        var options = flags
            .Where(flag => call.Parsed.GetResult(flag) is { Implicit: false })
            .Select(flag => new JsonItem(
                flag.Name[2..].Replace('-', '_'),
                JsonValueKind.String,
                flag is Option<string?> text ? call.Get(text) ?? "" : $"{call.Get((Option<bool>)flag)}",
                [],
                new Place(flag.Name)
            ));
        if (
            Array.Find(flags, flag => flag.Name == "--units") is { } units
            && call.Parsed.GetResult(units) is null
            && call.Get(into) is { } auction
        )
        {
            options = options.Append(
                new JsonItem("units", JsonValueKind.String, Path.Join(auction, "units.csv"), [], new Place(into.Name))
            );
        }

        try
        {
            return calculate(
                InputSource.Of(
                    given,
                    [
                        .. options,
                        .. (call.Get(set) ?? []).Select(change => Setting.Parse(change, findings)).OfType<JsonItem>(),
                    ],
                    findings
                )
            );
        }
        catch (OverflowException)
        {
            throw new InvalidInputException(
                given?.Place ?? new Place("the command line"),
                "together these inputs give a figure too large to hold. Check their units."
            );
        }
    }
}
