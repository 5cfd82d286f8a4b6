using System.CommandLine;
using CrmAuction.Core.Clearing;
using Microsoft.Extensions.DependencyInjection;

namespace CrmAuction.Cli.Commands;

/// <summary>Chooses among the host's engines.</summary>
internal static class Engines
{
    public const string Mip = "mip";
    public const string Search = "search";
    public const string ForClearing = "Which engine chooses the winners. Both give the same result. The default is mip.";

    public static Option<string?> Option(string description) =>
        new Option<string?>("--engine") { Description = description, HelpName = $"{Mip}|{Search}" }.AcceptOnlyFromAmong(Mip, Search);

    public static ClearingEngine Engine(this Invocation call, string name) => call.Services.GetServices<ClearingEngine>().Single(engine => engine.Name == name);

    /// <summary>The engine that can confirm this one's work; the search, if this one is not known.</summary>
    public static string Other(string? name) => name == Search ? Mip : Search;
}
