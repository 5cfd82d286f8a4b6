using System.Globalization;
using System.Text.Json;
using CrmAuction.Calculations.Working;
using CrmAuction.Core.Input;

namespace CrmAuction.Tests.Manual;

/// <summary>Words an input's declaration as rows of a table in Markdown.</summary>
internal static class KeyRows
{
    public const string Header = "| Key | Option | Default | Takes | Meaning |\n|---|---|---|---|---|";

    /// <summary>The input's own row, and for a list those of its members.</summary>
    /// <param name="within">The lists that hold it, as in "quarters[].".</param>
    public static IEnumerable<string> Of(Input input, bool hasOption, string within = "")
    {
        var key = within + input.Key;
        var option = hasOption ? $"`{input.OptionName}`" : "";
        var row = $"| `{key}` | {option} | {Default(input)} | {Takes(input)} | {input.Help} |";

        var members = input is ListInput list ? list.Members.Where(member => member != Input.Name) : [];
        return [row, .. members.SelectMany(member => Of(member, hasOption: false, within: $"{key}[]."))];
    }

    private static string Default(Input input) =>
        input switch
        {
            { DefaultInAuction: { } file, Required: true } => $"`{file}` in `--into`, or else required",
            { DefaultInAuction: { } file } => $"`{file}` in `--into`",
            { Required: true } => "required",
            { Default: null } => "",
            { Default: bool isOn } => isOn ? "true" : "false",
            { Default: var number } => Number(Convert.ToDecimal(number, CultureInfo.InvariantCulture)),
        };

    private static string Takes(Input input) =>
        input switch
        {
            WholeInput whole => $"{Range(whole)}, whole",
            NumbersInput numbers => $"numbers, {Range(numbers)}",
            RangedInput ranged => Range(ranged),
            SwitchInput => "true or false",
            NameInput or TextInput => "text",
            CurrencyInput => "`EUR` or `GBP`",
            DateInput => "date",
            DatesInput => "dates",
            TraceInput => "trace",
            FileInput or FilePathInput => "file",
            ListInput list => list.Members.Contains(Input.Name) ? "named list" : "list",
            _ when input.GetType().GenericTypeArguments is [{ IsEnum: true } choices] => Choices(choices),
            _ => throw new NotSupportedException($"Say here what a {input.GetType().Name} takes."),
        };

    private static string Choices(Type choices)
    {
        var words = Enum.GetNames(choices).Select(name => $"`{JsonNamingPolicy.KebabCaseLower.ConvertName(name)}`");
        return Words.List(words, "or");
    }

    private static string Range(RangedInput input) => $"{Number(input.Least)} to {Number(input.Most)}";

    private static string Number(decimal number) =>
        number == InputLimits.Money
            ? number.ToString("0E0", CultureInfo.InvariantCulture).ToLowerInvariant()
            : number.ToString("#,0.#####", CultureInfo.InvariantCulture);
}
