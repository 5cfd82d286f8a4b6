using CrmAuction.Calculations.Adequacy;
using CrmAuction.Calculations.Chain;
using CrmAuction.Calculations.Settlement;
using CrmAuction.Calculations.Working;
using CrmAuction.Cli.Commands.Calculations;
using CrmAuction.Core.Input;

namespace CrmAuction.Tests.Manual;

/// <summary>Makes docs/keys.md from the calculations' declarations.</summary>
internal static class KeysPage
{
    private const string Introduction = """
        <!-- Made from the declarations by KeysPageTests. Change those, and not this page. -->

        # The calculations' keys

        Each calculation of [parameters](parameters.md) and [settlement](settlement.md) reads these keys from its JSON
        file. An option, or `--set KEY=VALUE`, overrides the file. The [glossary](glossary.md) explains the terms and
        abbreviations. The keys of `auction.json` are under [Files](files.md#auctionjson).

        - A key with a blank default may be left out, unless its meaning says otherwise.
        - Rates and shares are fractions, so 5% is 0.05. Money is in euro, unless the key says otherwise.
        - `scarcity[].hours` is the key `hours` in each entry of the list `scarcity`. Each entry of a *named list* also
          needs a `name` of its own, by which `--set scarcity.full.hours=4` finds it.
        - A *file* is found beside the JSON file that names it. Most are [tables](tables.md).
        - A [*trace*](traces.md) is a file that brings two more keys. For `demand`, `demand_column` is the header of the
          column to read if there are several, and `demand_clock` is `irish`, `utc` or `cet`. They have options if the
          trace has one.
        """;

    /// <summary>Keys that several calculations take, given once. A group precedes those inside it.</summary>
    private static readonly (string Title, IReadOnlyList<Input> Inputs)[] Groups =
    [
        ("Fleet keys", [.. IslandReader.Inputs, .. RunningPlantReader.Inputs]),
        ("Settlement keys", SettlementReader.Inputs),
        ("Award keys", AwardsSource.Inputs),
        ("Scarcity curve keys", [ScarcityCurveReader.Curve]),
        ("Trace keys", TraceInputs.All),
    ];

    public static string Write()
    {
        var calculations = Calculations().ToList();
        List<Section> sections = [.. calculations, .. Groups.Select(group => Shared(group, calculations))];
        var contents = string.Join(" ·\n", sections.Select(section => LinkTo(section.Title)));
        string[] parts = [Introduction, contents, .. sections.SelectMany(Paragraphs)];
        return string.Join("\n\n", parts) + "\n";
    }

    private static IEnumerable<Section> Calculations() =>
        from family in new[] { ParameterCommands.Group(), SettleCommands.Group(), LegacyCommands.Group() }
        from command in family.Subcommands
        where command is CalculationCommand or ChainCommand
        let title = $"{family.Name} {command.Name}"
        select command is CalculationCommand { Calculation: var calculation }
            ? new Section(title, command.Description!, Declared(calculation.Inputs), calculation.Options)
            : Chain(title, command.Description!);

    private static Section Chain(string title, string description) =>
        new(
            title,
            $"{description}\nEach step's [file](parameters.md) has that "
                + "command's keys, and `terms.json` those of `auction.json`.\nThe rest here are for `pack.json`.",
            PackReader.Inputs,
            Options: []
        );

    private static Section Shared((string Title, IReadOnlyList<Input> Inputs) group, List<Section> calculations)
    {
        var users = calculations.FindAll(calculation => calculation.Takes(group.Inputs));
        var options = users[0].Options.Intersect(group.Inputs).ToHashSet();

        // One table can serve them only if they agree on its options.
        Assert.All(users, user => Assert.Equal(options, user.Options.Intersect(group.Inputs).ToHashSet()));
        var names = users.Select(user => $"`{user.Title}`");
        return new Section(group.Title, $"For {Words.List(names)}.", group.Inputs, [.. options]);
    }

    private static IEnumerable<string> Paragraphs(Section section)
    {
        List<string> links = [];
        foreach (var (title, inputs) in Groups)
        {
            if (title != section.Title && section.Takes(inputs))
            {
                links.Add(LinkTo(title.ToLowerInvariant()));
                section = section with { Inputs = [.. section.Inputs.Except(inputs)] };
            }
        }

        yield return $"## {section.Title}";
        yield return section.Description;
        if (links.Count > 0)
        {
            yield return $"Shared with other calculations: the {Words.List(links)}.";
        }

        if (section.Inputs.Count > 0)
        {
            var rows = section
                .Inputs.OrderByDescending(input => input.Required)
                .SelectMany(input => KeyRows.Of(input, section.Options.Contains(input)));
            yield return string.Join('\n', rows.Prepend(KeyRows.Header));
        }
    }

    /// <summary>Without the keys that each trace brings, which the introduction gives once.</summary>
    private static List<Input> Declared(IReadOnlyList<Input> inputs)
    {
        var brought = inputs.OfType<TraceInput>().SelectMany(trace => new Input[] { trace.Column, trace.Clock });
        return [.. inputs.Except(brought)];
    }

    private static string LinkTo(string title) => $"[{title}](#{ManualPage.AnchorOf(title)})";

    private sealed record Section(
        string Title,
        string Description,
        IReadOnlyList<Input> Inputs,
        IReadOnlyList<Input> Options
    )
    {
        public bool Takes(IEnumerable<Input> group) => group.All(Inputs.Contains);
    }
}
