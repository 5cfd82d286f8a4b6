using System.CommandLine;
using System.Text.Json;
using CrmAuction.Calculations.Working;
using CrmAuction.Core.Input;
using CrmAuction.Files.Json;

namespace CrmAuction.Cli.Commands.Calculations;

/// <summary>The option for a calculation's input. It only carries text, which the calculation then checks.</summary>
internal sealed class InputOption(Input input)
{
    public Option Option { get; } =
        input.ValueName is null
            ? new Option<bool>(input.OptionName) { Description = input.Help }
            : new Option<string?>(input.OptionName) { Description = input.Help, HelpName = input.ValueName };

    /// <summary>The change that the option makes to the inputs; null if it was not given.</summary>
    public JsonItem? Given(Invocation call)
    {
        if (call.Parsed.GetResult(Option) is not { Implicit: false })
        {
            return null;
        }

        var text = Option is Option<bool> isOn ? $"{call.Get(isOn)}" : call.Get((Option<string?>)Option);
        return Change(text ?? "", Option);
    }

    /// <summary>The input's default in an auction's folder; null if it has none, or the option was given.</summary>
    /// <param name="into">The option that names the folder.</param>
    public JsonItem? DefaultInAuction(Invocation call, Option<string?> into)
    {
        if (input.DefaultInAuction is not { } name || call.Parsed.GetResult(Option) is not null)
        {
            return null;
        }

        if (call.Get(into) is not { } auction)
        {
            return null;
        }

        var path = Path.Join(auction, name);
        return input.Required || File.Exists(path) ? Change(path, into) : null;
    }

    private JsonItem Change(string text, Option source) =>
        new(input.Key, JsonValueKind.String, text, [], new Place(source.Name));
}
