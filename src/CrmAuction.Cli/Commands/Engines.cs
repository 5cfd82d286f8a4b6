using System.CommandLine;
using CrmAuction.Cli.Terminal;
using CrmAuction.Core.Clearing;
using Microsoft.Extensions.DependencyInjection;

namespace CrmAuction.Cli.Commands;

/// <summary>Chooses among the host's engines.</summary>
internal static class Engines
{
    public const string Mip = "mip";
    public const string Search = "search";
    public const string ForClearing =
        "Run this engine alone. By default the MIP starts, the search joins within a second, "
        + "and the first proof counts. The result is the same.";

    public static Option<string?> Option(string description) =>
        new Option<string?>("--engine") { Description = description, HelpName = $"{Mip}|{Search}" }.AcceptOnlyFromAmong(
            Mip,
            Search
        );

    /// <summary>That engine alone. On a terminal, its long solves show their progress.</summary>
    public static ClearingEngine Engine(this Invocation call, string name) => call.Shown(call.QuietEngine(name));

    /// <summary>The engine that the user named, alone; or else a race that <paramref name="first"/> starts.</summary>
    public static ClearingEngine EngineOrRace(this Invocation call, string? named, string first) =>
        named is null ? call.Race(first) : call.Engine(named);

    /// <summary>Both engines, with a warning if one fails. On a terminal, long solves show their progress.</summary>
    public static ClearingEngine Race(this Invocation call, string first)
    {
        var race = new RacingEngine(call.QuietEngine(first), call.QuietEngine(Other(first)))
        {
            OnFailure = new EngineFailures(call).Report,
        };
        return call.Shown(race);
    }

    /// <summary>For work that shows its own progress.</summary>
    public static ClearingEngine QuietEngine(this Invocation call, string name) =>
        call.Services.GetServices<ClearingEngine>().Single(engine => engine.Name == name);

    /// <summary>The engine that can confirm this one's work; the search, if this one is not known.</summary>
    public static string Other(string? name) => name == Search ? Mip : Search;

    private static ClearingEngine Shown(this Invocation call, ClearingEngine engine) =>
        call.Error.IsTerminal ? new ShownEngine(engine, call.Error, call.Service<TimeProvider>()) : engine;
}
