using System.CommandLine;
using System.CommandLine.Parsing;
using System.Globalization;
using CrmAuction.Cli.Terminal;
using CrmAuction.Core;
using CrmAuction.Core.Input;
using CrmAuction.Core.Quantities;
using CrmAuction.Files.Auctions;

namespace CrmAuction.Cli.Commands;

/// <summary>Arguments and options that mean the same in every command that has them.</summary>
internal sealed class CommonOptions
{
    public Argument<string> Folder { get; } =
        new("DIR") { Description = "The auction's folder: auction.json, the units and the offers." };

    public Option<bool> Json { get; } = new("--json") { Description = "Print the result as JSON, and nothing else." };

    public Option<string[]> Set { get; } =
        new("--set")
        {
            Description = "Change a key of auction.json, or zones.NAME.minimum_mw, for this run. May be repeated.",
            HelpName = "KEY=VALUE",
        };

    public Option<bool> FitOffers { get; } =
        new("--fit-offers")
        {
            Description = "Bring USPCs and prices inside the caps instead of refusing them, and count the changes.",
        };

    public Option<TimeSpan?> TimeLimit { get; } =
        Seconds("Stop solving after this long, with the best found so far (exit code 3). No limit by default.");

    public Option<long> Seed { get; } =
        Whole("--seed", "Any whole number. The same seed gives the same result.", 1, long.MinValue, long.MaxValue);

    public static Argument<string> NewFolder() =>
        new("DIR") { Description = "The folder to write. No file in it is overwritten." };

    public static Option<long> Whole(string name, string description, long otherwise, long least, long most) =>
        new(name)
        {
            Description = description,
            HelpName = "N",
            DefaultValueFactory = _ => otherwise,
            CustomParser = given => ParseWhole(given, name, least, most),
        };

    public static Option<decimal?> Number(string name, string description, decimal least, decimal most, string unit) =>
        new(name)
        {
            Description = description,
            HelpName = unit,
            CustomParser = given => ParseNumber(given, name, least, most, "a number"),
        };

    public static Option<TimeSpan?> Seconds(string description) =>
        new("--time-limit")
        {
            Description = description,
            HelpName = "SECONDS",
            CustomParser = given =>
                ParseNumber(given, "--time-limit", 0, int.MaxValue, "a number of seconds") is { } seconds
                    ? TimeSpan.FromSeconds((double)seconds)
                    : null,
        };

    public static Option<T?> Choice<T>(string name, string description)
        where T : struct, Enum =>
        new(name)
        {
            Description = description,
            HelpName = string.Join('|', Enum.GetValues<T>().Select(value => value.Word())),
            CustomParser = given => ParseChoice<T>(given, name),
        };

    public static Option<string?> Out(string what, bool required = false) =>
        new("--out")
        {
            Description = $"Write {what} into this folder.",
            HelpName = "OUT",
            Required = required,
        };

    public string[] Settings(Invocation call) => call.Get(Set) ?? [];

    /// <summary>Reads the folder with any --set and --fit-offers, and prints the warnings.</summary>
    /// <param name="isFrozen">See <see cref="Findings.IsFrozen"/>.</param>
    public Auction ReadAuction(Invocation call, bool alwaysFit = false, bool isFrozen = false) =>
        ReadWithProvenance(call, alwaysFit, isFrozen).Auction;

    /// <inheritdoc cref="ReadAuction"/>
    public Provenance ReadWithProvenance(Invocation call, bool alwaysFit = false, bool isFrozen = false)
    {
        var findings = new Findings { IsFrozen = isFrozen };
        var files = AuctionFiles.In(call.Get(Folder), findings);
        var auction = files.Read(Settings(call), alwaysFit || call.Get(FitOffers), findings).Auction;
        call.Log.Information(
            "Read {Units} units and {Steps} steps from {Folder}",
            auction.Units.Count,
            auction.Steps.Count,
            call.Get(Folder)
        );
        call.Error.Warnings(auction.Warnings);
        if (auction.Fitted.Count > 0 || (!alwaysFit && call.Get(FitOffers)))
        {
            call.Error.Fitted(auction.Fitted);
        }

        return Provenance.Of(auction, files, Settings(call));
    }

    private static long ParseWhole(ArgumentResult given, string name, long min, long max)
    {
        var typed = given.Tokens[0].Value;
        var isWhole = long.TryParse(typed, NumberStyles.AllowLeadingSign, CultureInfo.InvariantCulture, out var number);
        if (!isWhole || number < min || number > max)
        {
            var range = max == long.MaxValue ? "" : $" from {min} to {max:N0}";
            given.AddError($"{name} is {Names.Quote(typed)}, but must be a whole number{range}.");
        }

        return number;
    }

    private static T ParseChoice<T>(ArgumentResult given, string name)
        where T : struct, Enum
    {
        var typed = given.Tokens[0].Value;
        foreach (var value in Enum.GetValues<T>())
        {
            if (Names.Comparer.Equals(value.Word(), typed))
            {
                return value;
            }
        }

        var choices = Enum.GetValues<T>().Select(value => value.Word());
        given.AddError($"{name} is {Names.Quote(typed)}, but must be {Words.List(choices, "or")}.");
        return default;
    }

    private static decimal? ParseNumber(ArgumentResult given, string name, decimal min, decimal max, string what)
    {
        var typed = given.Tokens[0].Value;
        var isNumber = decimal.TryParse(typed, NumberStyles.Float, CultureInfo.InvariantCulture, out var number);
        if (isNumber && number >= min && number <= max)
        {
            return Exact.Trim(number);
        }

        given.AddError(
            $"{name} is {Names.Quote(typed)}, but must be {what} from {min:#,0.######} to {max:#,0.######}, "
                + "with a decimal point and no commas."
        );
        return null;
    }
}
