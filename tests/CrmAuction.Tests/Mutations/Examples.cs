using System.IO.Compression;
using System.Text;
using CrmAuction.Cli;
using CrmAuction.Cli.Commands.Calculations;
using CrmAuction.Tests.Support;

namespace CrmAuction.Tests.Mutations;

/// <summary>Samples made of the examples that init writes, and of the results that commands pass to others.</summary>
internal static class Examples
{
    public const string Name = "the examples";

    private const string Results = "--results results/results.json";
    private const string NetCone = "--net-cone work/net-cone-results.json";

    private const string Study = """
        {
          "name": "Entry and exit",
          "vary": ["net_cone_per_kw=70:80:10"],
          "scenarios": [
            { "name": "Higher caps", "set": { "ecpc_multiple": 0.7, "zones.Dublin.minimum_mw": 1200 } },
            { "name": "Coal closes", "withdraw": ["Ireland Coal 1", "Ireland Coal 2"] },
            { "name": "Alder asks more", "scale_prices": { "Alder Power": 1.2 } },
            { "name": "A new peaker",
              "add_units": [{ "unit": "Peaker", "participant": "Newco", "zone": "Dublin", "currency": "EUR",
                              "kind": "generator", "existing_mw": 0, "new_mw": 200 }],
              "add_offers": [{ "unit": "Peaker", "mw": 200, "price_per_kw": 48, "flexible": false }] }
          ]
        }
        """;

    private static readonly string[] Preparation =
    [
        "init auction",
        "parameters init parameters",
        "settle init settle",
        "legacy init legacy",
        "clear auction --out results",
        "parameters net-cone --gbp-per-eur 0.88 --out work",
        "parameters qualify parameters/qualify.json --into derived",
    ];

    /// <summary>Those that are not found by a file with the command's name.</summary>
    private static readonly string[] Listed =
    [
        "clear auction --out out",
        "clear workbooks --out out",
        "explain auction \"Dublin CCGT 4\"",
        "verify auction results/results.json",
        "verify download download/results.json",
        "sweep auction --study auction/demand-curves.json --verify 1 --threads 1 --out out",
        "sweep auction --study study.json --verify 1 --threads 1 --out out",
        "simulate auction --study study.json --draws 2 --verify 1 --threads 1 --out out",
        "what-to-offer auction --costs auction/costs.csv --draws 2 --verify 1 --threads 1 --out out",
        "sweep auction --vary apc_multiple=1.5 --security auction/security.json --verify 0 --threads 1 --out out",
        "market-power auction --costs auction/costs.csv --mixes 2 --verify 0 --threads 1 --out out",
        "years auction --draws 1 --years 2 --verify 0 --threads 1 --out out",
        "next-year auction results/results.json --out out",
        "parameters chain parameters --into out",
        $"parameters qualify parameters/qualify.json {NetCone} --into derived",
        $"parameters uspc parameters/uspc.json {NetCone} --into derived",
        $"settle options settle/settlement.json {Results} --out out",
        $"settle suppliers settle/settlement.json {Results} --out out",
        $"settle bonds {Results} --date 2018-01-15 --out out",
        $"legacy capacity-payments legacy/capacity-payments.json {Results} --to 2018-01-31 --out out",
    ];

    /// <summary>What a calculation needs besides its file.</summary>
    private static readonly Dictionary<string, string> Options = new() { ["uspc"] = " --units derived/units.csv" };

    /// <summary>In an auction's folder, but not read with it.</summary>
    private static readonly string[] Bystanders =
    [
        "auction.schema.json",
        "costs.csv",
        "demand-curves.json",
        "security.json",
        "fleet.csv",
        "demand.csv",
    ];

    public static async Task<List<Sample>> Prepare(string fixtures)
    {
        var files = await MakeFiles(fixtures);
        var commands = Listed.Concat(Calculations(files.Keys));
        return [.. commands.Select(command => new Sample(Name, FilesRead(command, files), [command]))];
    }

    private static async Task<Dictionary<string, byte[]>> MakeFiles(string fixtures)
    {
        using var folder = new WorkingFolder(
            new Dictionary<string, byte[]> { ["study.json"] = Encoding.UTF8.GetBytes(Study) }
        );
        foreach (var command in Preparation)
        {
            await Run.Done(WorkingFolder.Arguments(command));
        }

        WorkingFolder.Write(WorkingFolder.Read(Path.Combine(fixtures, "libreoffice")), "workbooks");
        File.Copy("auction/auction.json", "workbooks/auction.json");
        await ZipFile.ExtractToDirectoryAsync(Path.Combine(fixtures, "version-1-download.zip"), "download");
        return WorkingFolder.Read(folder.Folder);
    }

    /// <summary>Each calculation on each JSON file of its group whose name starts with its own.</summary>
    private static IEnumerable<string> Calculations(IEnumerable<string> files) =>
        from parent in CommandLineApp.Root().Subcommands
        from command in parent.Subcommands.OfType<CalculationCommand>()
        from file in files.Order(StringComparer.Ordinal)
        where file.StartsWith($"{parent.Name}/{command.Name}", StringComparison.Ordinal) && IsJson(file)
        select $"{parent.Name} {command.Name} {file}{Options.GetValueOrDefault(command.Name)} --out out";

    /// <summary>The files that a command names, those in the folders that it names, and those that they name.</summary>
    private static Dictionary<string, byte[]> FilesRead(string command, Dictionary<string, byte[]> files)
    {
        // The first word may be a group, which is also the name of its examples' folder.
        var arguments = WorkingFolder.Arguments(command)[1..];
        var named = arguments.Where(files.ContainsKey).ToList();

        // One file of inputs may name another.
        named.AddRange([.. files.Keys.Where(file => IsJson(file) && named.Any(by => Names(by, file)))]);
        return files.Where(file => IsRead(file.Key)).ToDictionary();

        bool IsRead(string file) => named.Contains(file) || IsInNamedFolder(file) || named.Any(by => Names(by, file));

        bool IsInNamedFolder(string file) =>
            arguments.Contains(FolderOf(file))
            && !(FolderOf(file) == "auction" && Bystanders.Contains(Path.GetFileName(file)));

        bool Names(string json, string file) =>
            FolderOf(json) == FolderOf(file)
            && Encoding.UTF8.GetString(files[json]).Contains($"\"{Path.GetFileName(file)}\"", StringComparison.Ordinal);
    }

    private static string FolderOf(string file) => file.Split('/')[0];

    private static bool IsJson(string file) => Path.GetExtension(file) == ".json";
}
