using System.CommandLine;
using System.CommandLine.Help;
using System.CommandLine.Parsing;
using System.Text.Json;
using System.Text.Json.Nodes;
using CrmAuction.Cli.Commands;
using CrmAuction.Cli.Commands.Calculations;
using CrmAuction.Cli.Commands.Service;
using CrmAuction.Cli.Commands.Studies;
using CrmAuction.Cli.Commands.Verifying;
using CrmAuction.Cli.Commands.Years;
using CrmAuction.Cli.Terminal;
using CrmAuction.Core.Input;
using CrmAuction.Files;
using CrmAuction.Files.Json;
using CrmAuction.Files.Results;
using CrmAuction.Solvers.Mip;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;

namespace CrmAuction.Cli;

/// <summary>
/// Parses the command line, runs the command on the generic host, and turns its end into an exit code.
/// </summary>
internal static class CommandLineApp
{
    private const string Verbose = "--verbose";

    public static async Task<int> RunAsync(string[] args, Streams streams, CancellationToken cancellation = default)
    {
        // A unit may be called @anything, so no argument names a response file.
        var parser = new ParserConfiguration { ResponseFileTokenReplacer = null };
        var parsed = Root(args.FirstOrDefault()).Parse(WithHelpAsOption(args), parser);
        try
        {
            if (parsed.Errors.Count == 0 && parsed.Action is not null)
            {
                var configuration = new InvocationConfiguration
                {
                    Output = streams.Output.Writer,
                    EnableDefaultExceptionHandler = false,
                };
                return parsed.Invoke(configuration);
            }

            if (Usage.Refuses(parsed, streams.Error))
            {
                return (int)ExitCode.BadInput;
            }

            var command = (AuctionCommand)parsed.CommandResult.Command;
            return (int)await RunOnHostAsync(command, parsed, streams, cancellation);
        }
        catch (InvalidInputException refusal)
        {
            if (!streams.Error.Refusal(refusal) && parsed.GetResult("--json") is OptionResult { Implicit: false })
            {
                streams.Output.Json(AsJson(refusal));
            }

            Usage.SuggestFitting(parsed, refusal, streams.Error);
            return (int)ExitCode.BadInput;
        }
        catch (OperationCanceledException)
        {
            streams.Error.Line("Interrupted. Nothing more was written.");
            return (int)ExitCode.NotProven;
        }
        catch (Exception failure)
        {
            PrintFailure(failure, parsed.GetValue<bool>(Verbose), streams.Error);
            return (int)ExitCode.Failure;
        }
    }

    private static string[] WithHelpAsOption(string[] args) =>
        args switch
        {
            [] => ["--help"],
            ["help", .. var command] => [.. command, "--help"],
            _ => args,
        };

    private static JsonNode AsJson(InvalidInputException refusal)
    {
        var all = new
        {
            Status = "refused",
            Faults = refusal.Faults.Select(FaultRow.Of),
            Warnings = refusal.Warnings.Select(FaultRow.Of),
        };
        return JsonSerializer.SerializeToNode(all, JsonOutput.Options())!;
    }

    private static void PrintFailure(Exception failure, bool verbose, Printer error)
    {
        if (failure is SolverUnavailableException)
        {
            error.Line($"error: {failure.Message}");
            error.Line(
                "The MIP needs it for this auction, so the MIP proved nothing and no result was written. "
                    + "The search needs no such library, but gives one proof only: "
                    + "use --engine search, and leave out any --verify."
            );
        }
        else
        {
            error.Line($"crm-auction failed, and this is not the fault of your input: {failure.Message}");
        }

        if (!verbose)
        {
            error.Line("Run again with --verbose for the details.");
            return;
        }

        foreach (var line in failure.ToString().Split('\n'))
        {
            error.Line(line.TrimEnd());
        }
    }

    private static async Task<ExitCode> RunOnHostAsync(
        AuctionCommand command,
        ParseResult parsed,
        Streams streams,
        CancellationToken cancellation
    )
    {
        using var host = AppHost.Build(streams, parsed.GetValue<bool>(Verbose));
        await host.StartAsync(CancellationToken.None);
        try
        {
            // The host turns Ctrl+C and SIGTERM into this token.
            var stopping = host.Services.GetRequiredService<IHostApplicationLifetime>().ApplicationStopping;
            using var stop = CancellationTokenSource.CreateLinkedTokenSource(stopping, cancellation);
            var exit = command.Run(new Invocation(parsed, host.Services, stop.Token));
            WarnOfOldCopies(parsed, streams.Error);
            return exit;
        }
        finally
        {
            await host.StopAsync(CancellationToken.None);
        }
    }

    private static void WarnOfOldCopies(ParseResult parsed, Printer error)
    {
        var given = parsed.CommandResult.Children.OfType<OptionResult>();
        var outputs = given.Where(result => result.Option.Name is "--out" or "--into");
        foreach (var folder in outputs.SelectMany(result => result.Tokens))
        {
            error.Warnings(OutputFolder.OldCopiesIn(folder.Value));
        }
    }

    /// <param name="first">
    /// The first argument. If it names another command, the calculations are left out, as declaring all their inputs
    /// would slow every start.
    /// </param>
    public static RootCommand Root(string? first = null)
    {
        Command[] auctions =
        [
            new InitCommand(),
            new CheckCommand(),
            new ClearCommand(),
            new ReportCommand(),
            new VerifyCommand(),
            new VerifyReceiptCommand(),
            new ExplainCommand(),
            new NextYearCommand(),
            new GenerateCommand(),
            new SweepCommand(),
            new SimulateCommand(),
            new YearsCommand(),
            new WhatToOfferCommand(),
            new MergeCommand(),
            new MarketPowerCommand(),
        ];
        Command[] service = [new ServeCommand(), DataCommands.Group()];
        var namesAnother = first == "--version" || auctions.Concat(service).Any(command => command.Name == first);
        Command[] calculations = namesAnother ? [] : CalculationGroups();

        var root = new RootCommand("Clears the capacity auction of Ireland and Northern Ireland, exactly.");
        foreach (var command in auctions.Concat(calculations).Concat(service))
        {
            root.Add(command);
        }

        root.Add(
            new Option<bool>(Verbose)
            {
                Description = "Log what is done to standard error, as lines of JSON.",
                Recursive = true,
            }
        );
        var help = root.Options.OfType<HelpOption>().Single();
        help.Action = new HelpWithExamples((HelpAction)help.Action!);
        return root;
    }

    private static Command[] CalculationGroups() =>
        [ParameterCommands.Group(), SettleCommands.Group(), LegacyCommands.Group()];
}
