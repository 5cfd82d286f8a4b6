using CrmAuction.Tests.Support;

namespace CrmAuction.Tests.Mutations;

/// <summary>Finds the samples among the fixtures, so that a new case joins by itself.</summary>
internal static class Samples
{
    private static readonly string[] AuctionCommands =
    [
        "check .",
        "clear . --out out --zone-costs --verify",
        "clear . --fit-offers --json --export-model model.lp",
        "report . --out out",
        "market-power . --threads 1 --out out",
        "sweep . --vary format=additive,combinatorial --follow-caps --threads 1 --out out",
        "simulate . --draws 5 --threads 1 --out out",
    ];

    public static async Task<List<Sample>> Find(string fixtures) =>
        [.. CommandCases(fixtures), .. Auctions(fixtures), .. await Examples.Prepare(fixtures)];

    private static IEnumerable<Sample> CommandCases(string fixtures)
    {
        var root = Path.Combine(fixtures, "commands");
        foreach (var name in CommandCase.Names(root))
        {
            var folder = Path.Combine(root, name);
            yield return new Sample($"commands/{name}", CommandCase.Inputs(folder), CommandCase.Read(folder).Commands);
        }
    }

    private static IEnumerable<Sample> Auctions(string fixtures)
    {
        // The crowded markets are built to be slow, which the watchdog cannot tell from a hang.
        var root = Path.Combine(fixtures, "cases");
        var names = CommandCase.Names(root).Where(name => !name.StartsWith("crowded/", StringComparison.Ordinal));
        foreach (var name in names)
        {
            var files = WorkingFolder.Read(Path.Combine(root, name));
            files.Remove("expected.json");
            foreach (var command in AuctionCommands)
            {
                yield return new Sample($"cases/{name}", files, [command]);
            }
        }
    }
}
