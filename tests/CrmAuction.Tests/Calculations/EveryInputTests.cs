using CrmAuction.Calculations.Chain;
using CrmAuction.Calculations.Working;
using CrmAuction.Cli.Commands.Calculations;
using CrmAuction.Tests.Support;

namespace CrmAuction.Tests.Calculations;

/// <summary>What must hold for each input of each calculation.</summary>
public class EveryInputTests
{
    private static readonly string[] Examples = ["parameters", "settle", "legacy"];

    private static IEnumerable<Input> All
    {
        get
        {
            var groups = new[] { ParameterCommands.Group(), SettleCommands.Group(), LegacyCommands.Group() };
            var commands = groups.SelectMany(group => group.Subcommands).OfType<CalculationCommand>();
            var inputs = commands.SelectMany(command => command.Calculation.Inputs).Concat(PackReader.Inputs);
            return inputs.SelectMany(WithMembers);
        }
    }

    [Fact]
    public void Its_label_names_no_key_and_no_option() =>
        Assert.All(All, input => Assert.DoesNotMatch(@"_|--|\.json", input.Label));

    [Fact]
    public void Some_test_or_an_example_that_the_tests_run_gives_it()
    {
        var sources = Directory.EnumerateFiles(
            Repository.PathTo("tests/CrmAuction.Tests"),
            "*.cs",
            SearchOption.AllDirectories
        );
        var examples = Examples.SelectMany(example => Directory.EnumerateFiles(Figures.Input(example), "*.json"));
        var text = string.Concat(sources.Concat(examples).Select(File.ReadAllText));

        var ungiven = All.DistinctBy(input => input.Key)
            .Where(input => !IsGiven(input))
            .Select(input => input.Key)
            .ToList();

        Assert.True(ungiven.Count == 0, $"No test gives {string.Join(", ", ungiven)}.");

        // As a key in JSON, in a setting, or as an option.
        bool IsGiven(Input input)
        {
            var key = input.Key;
            string[] forms =
            [
                $"\"{key}\":",
                $"[\"{key}\"]",
                $"\"{key}=",
                $" {key}=",
                $".{key}=",
                $"{input.OptionName}\"",
                $"{input.OptionName} ",
            ];
            return forms.Any(form => text.Contains(form, StringComparison.Ordinal));
        }
    }

    private static IEnumerable<Input> WithMembers(Input input) =>
        input is ListInput list ? [list, .. TraceInput.Expand(list.Members).SelectMany(WithMembers)] : [input];
}
