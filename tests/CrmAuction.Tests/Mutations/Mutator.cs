using System.Text.RegularExpressions;
using CrmAuction.Cli;
using CrmAuction.Cli.Commands.Calculations;

namespace CrmAuction.Tests.Mutations;

internal enum FileKind
{
    Table,
    Trace,
    Workbook,
    Json,
}

/// <summary>Makes mutants. Given the same fixtures, a mutant depends only on its seed and its index.</summary>
internal sealed partial class Mutator(IEnumerable<Sample> samples)
{
    private const int MaxEdits = 3;

    // JSON has the most commands and keys to reach.
    private static readonly FileKind[] Shares =
    [
        FileKind.Table,
        FileKind.Table,
        FileKind.Trace,
        FileKind.Workbook,
        FileKind.Json,
        FileKind.Json,
    ];

    private readonly ILookup<FileKind, Target> targets = samples.SelectMany(Targets).ToLookup(target => target.Kind);

    private readonly ILookup<string, string> keysByVerb = (
        from parent in CommandLineApp.Root().Subcommands
        from command in parent.Subcommands.OfType<CalculationCommand>()
        from input in command.Calculation.Inputs
        select (Verb: $"{parent.Name} {command.Name}", input.Key)
    ).ToLookup(known => known.Verb, known => known.Key);

    public Mutant Make(int seed, int index)
    {
        var random = Chance.Of(seed, index);
        var target = random.PickEvenly(targets[random.Pick(Shares)], each => each.Verb);
        var files = target.Sample.Files.ToDictionary();
        var edits = random.OneIn(3) ? random.Next(2, MaxEdits + 1) : 1;
        var bytes = files[target.File];
        for (var edit = 0; edit < edits; edit++)
        {
            bytes = Edited(bytes, target, random);
        }

        // Damage to the bytes comes last or alone, since it may leave no structure to edit.
        if (random.OneIn(6))
        {
            bytes = ByteDamage.Apply(random.OneIn(2) ? bytes : files[target.File], random);
        }

        files[target.File] = bytes;
        return new Mutant(seed, index, target.Kind, target.File, target.Sample with { Files = files });
    }

    private static IEnumerable<Target> Targets(Sample sample) =>
        sample
            .Files.OrderBy(file => file.Key, StringComparer.Ordinal)
            .Select(file => new Target(sample, sample.Verb, file.Key, KindOf(file.Key, file.Value)));

    private static FileKind KindOf(string name, byte[] bytes) =>
        Path.GetExtension(name) switch
        {
            ".json" => FileKind.Json,
            ".xlsx" or ".xlsm" => FileKind.Workbook,
            _ => StartsWithDate().IsMatch(ByteDamage.TextOf(bytes)) ? FileKind.Trace : FileKind.Table,
        };

    [GeneratedRegex("^\"?[0-9]+[-/. ]\\w+[-/. ][0-9]", RegexOptions.Multiline)]
    private static partial Regex StartsWithDate();

    private byte[] Edited(byte[] bytes, Target target, Random random) =>
        target.Kind switch
        {
            FileKind.Json => JsonDamage.Apply(bytes, [.. keysByVerb[target.Verb]], random),
            FileKind.Workbook => WorkbookDamage.Apply(bytes, random),
            _ => TableDamage.Apply(bytes, random),
        };

    private sealed record Target(Sample Sample, string Verb, string File, FileKind Kind);
}
