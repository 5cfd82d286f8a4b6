using CrmAuction.Calculations.Working;
using CrmAuction.Cli.Commands.Calculations;
using CrmAuction.Core.Input;

namespace CrmAuction.Tests.Calculations;

public class InputDeclarationTests
{
    private static readonly NumberInput Share = new("share", "A share.", 0, 1, byDefault: 0.5m);

    [Fact]
    public void Every_option_is_an_input_and_every_default_is_in_its_range()
    {
        var groups = new[] { ParameterCommands.Group(), SettleCommands.Group(), LegacyCommands.Group() };
        var commands = groups.SelectMany(group => group.Subcommands).OfType<CalculationCommand>().ToList();

        Assert.NotEmpty(commands);
        foreach (var calculation in commands.Select(command => command.Calculation))
        {
            Assert.All(calculation.Options, option => Assert.Contains(option, calculation.Inputs));
            Assert.All(calculation.Inputs, AssertSound);
        }
    }

    [Fact]
    public void An_input_that_is_read_must_be_listed() =>
        Assert.Throws<InvalidOperationException>(() => ReaderOf().Read(Share));

    [Fact]
    public void An_input_that_is_listed_must_be_read() =>
        Assert.Throws<InvalidOperationException>(ReaderOf(Share).Finish);

    [Fact]
    public void A_default_does_not_serve_where_other_inputs_require_a_value()
    {
        var reader = ReaderOf(Share);

        reader.Read(Share, required: true);

        var refusal = Assert.Throws<InvalidInputException>(reader.Finish);
        Assert.Contains("share is required", refusal.Message, StringComparison.Ordinal);
    }

    private static InputReader ReaderOf(params Input[] declared)
    {
        var findings = new Findings();
        var nothingGiven = InputSource.Merge(file: null, [], findings);
        return new InputReader(nothingGiven, declared, path: null, findings);
    }

    private static void AssertSound(Input input)
    {
        Assert.NotEmpty(input.Help);
        if (input is RangedInput { Default: decimal byDefault } ranged)
        {
            Assert.InRange(byDefault, ranged.Least, ranged.Most);
        }

        if (input is ListInput list)
        {
            Assert.All(list.Members, AssertSound);
        }
    }
}
