using System.CommandLine;
using System.Globalization;
using CrmAuction.Cli.Terminal;
using CrmAuction.Core;
using CrmAuction.Files.Auctions;

namespace CrmAuction.Cli.Commands;

/// <summary>Arguments and options that mean the same in every command that has them.</summary>
internal sealed class CommonOptions
{
    public Argument<string> Folder { get; } = new("DIR") { Description = "The auction's folder: auction.json, the units and the offers." };

    public Option<bool> Json { get; } = new("--json") { Description = "Print the result as JSON, and nothing else." };

    public Option<string[]> Set { get; } = new("--set")
    {
        Description = "Change a key of auction.json, or zones.NAME.minimum_mw, for this run. May be repeated.",
        HelpName = "KEY=VALUE",
    };

    public Option<bool> FitOffers { get; } = new("--fit-offers")
    {
        Description = "Bring USPCs and prices inside the caps instead of refusing them, and count the changes.",
    };

    public Option<TimeSpan?> TimeLimit { get; } = new("--time-limit")
    {
        Description = "Stop solving after this long, with the best found so far (exit code 3). No limit by default.",
        HelpName = "SECONDS",
        CustomParser = given =>
        {
            if (decimal.TryParse(given.Tokens[0].Value, NumberStyles.Float, CultureInfo.InvariantCulture, out var seconds) && seconds >= 0)
            {
                return TimeSpan.FromSeconds((double)Math.Min(seconds, int.MaxValue));
            }

            given.AddError($"--time-limit is \"{given.Tokens[0].Value}\", but must be a number of seconds, such as 60 or 0.5.");
            return null;
        },
    };

    public static Option<string?> Out(string what) => new("--out") { Description = $"Write {what} into this folder.", HelpName = "OUT" };

    /// <summary>Reads the folder with any --set and --fit-offers, and prints the warnings.</summary>
    public Auction ReadAuction(Invocation call)
    {
        var auction = AuctionFolder.Read(call.Get(Folder), call.Get(Set), call.Get(FitOffers));
        call.Log.Information("Read {Units} units and {Steps} steps from {Folder}", auction.Units.Count, auction.Steps.Count, call.Get(Folder));
        call.Error.Warnings(auction.Warnings);
        if (call.Get(FitOffers))
        {
            call.Error.Fitted(auction.Fitted);
        }

        return auction;
    }
}
