using CrmAuction.Core.Input;
using CrmAuction.Core.Quantities;
using CrmAuction.Files;
using CrmAuction.Files.Numbers;

namespace CrmAuction.Calculations.Working;

/// <summary>An input whose value is a <typeparamref name="T"/>.</summary>
/// <param name="Parse">Gives the value, or the default if there is none, or a stand-in if it is faulty.</param>
internal sealed record Input<T>(string Key, string Help, Func<InputValue, T> Parse) : Input(Key, Help);

/// <summary>An input that is a list of objects.</summary>
internal sealed record ListInput(string Key, string Help) : Input(Key, Help)
{
    /// <summary>The keys of each entry, in the order in which a fault lists them.</summary>
    public required IReadOnlyList<Input> Members { get; init; }
}

/// <summary>
/// The one declaration of a calculation's input. <see cref="InputReader"/> reads by it, and the command line makes its
/// option from it.
/// </summary>
/// <param name="Key">Its name in JSON and after --set.</param>
internal abstract record Input(string Key, string Help)
{
    /// <summary>What tells the entries of a list apart, and finds one in LIST.NAME.KEY.</summary>
    public static Input<string> Name { get; } =
        new("name", "What the entry is called.", value => value.Field?.Text() ?? "") { Required = true };

    /// <summary>The option for peak_mw is --peak-mw.</summary>
    public string OptionName => $"--{Key.Replace('_', '-')}";

    /// <summary>What the option takes, for the help: X, MW, FILE. Null for a switch.</summary>
    public string? ValueName { get; init; } = "X";

    /// <summary>Whether it is always required. One that other inputs make necessary says so in its help.</summary>
    public bool Required { get; init; }

    public object? Default { get; private init; }

    public decimal? Least { get; private init; }

    public decimal? Most { get; private init; }

    /// <summary>The file of the --into folder that is meant when the option is not given.</summary>
    public string? DefaultInAuction { get; init; }

    /// <param name="byDefault">Null if the number is required.</param>
    public static Input<decimal> Number(string key, string help, decimal least, decimal most, decimal? byDefault = null)
    {
        return new(key, help, Parse)
        {
            Required = byDefault is null,
            Default = byDefault,
            Least = least,
            Most = most,
        };

        decimal Parse(InputValue value)
        {
            var fallback = value.Required ? null : byDefault;
            return value.Field?.Ratio(least, most) ?? fallback ?? most;
        }
    }

    public static Input<decimal?> OptionalNumber(string key, string help, decimal least, decimal most) =>
        new(key, help, value => value.Field?.Ratio(least, most)) { Least = least, Most = most };

    /// <param name="byDefault">Null if the number is required.</param>
    public static Input<int> Whole(string key, string help, int least, int most, int? byDefault = null) =>
        new(key, help, value => value.Field?.Whole(least, most) ?? byDefault ?? least)
        {
            Required = byDefault is null,
            Default = byDefault,
            Least = least,
            Most = most,
        };

    /// <summary>A list of numbers, or one on its own.</summary>
    public static Input<List<decimal>> Numbers(string key, string help, decimal least, decimal most) =>
        new(key, help, value => value.Each(field => field.Ratio(least, most))) { Least = least, Most = most };

    /// <summary>MW, to a whole kW.</summary>
    public static Input<Capacity?> Size(string key, string help) =>
        new(key, help, value => value.Field?.Size())
        {
            ValueName = "MW",
            Least = 0,
            Most = Limits.Capacity.Megawatts,
        };

    public static Input<string?> Text(string key, string help) => new(key, help, value => value.Field?.Text());

    public static Input<bool> Switch(string key, string help) =>
        new(key, help, value => value.Field?.YesNo() ?? false) { ValueName = null, Default = false };

    public static Input<T?> Choice<T>(string key, string help)
        where T : struct, Enum => new(key, help, value => value.Field?.Choice<T>());

    public static Input<Currency?> Currency(string key, string help) =>
        new(key, help, value => value.Field?.Currency());

    public static Input<DateOnly?> Date(string key, string help) =>
        new(key, help, value => value.Field?.Date()) { ValueName = "DATE" };

    /// <summary>A list of dates, or one on its own.</summary>
    public static Input<List<DateOnly>> Dates(string key, string help) =>
        new(key, help, value => value.Each(field => field.Date())) { ValueName = "DATE" };

    /// <summary>A file, which is opened at once.</summary>
    public static Input<InputFile?> File(string key, string help) =>
        new(key, help, value => value.File()) { ValueName = "FILE" };

    /// <summary>A file, which is left for the caller to open.</summary>
    public static Input<string?> FilePath(string key, string help) =>
        new(key, help, value => value.FilePath()) { ValueName = "FILE" };

    /// <param name="members">The keys of each entry, in the order in which a fault lists them.</param>
    public static ListInput List(string key, string help, params Input[] members) =>
        new(key, help) { Members = members };
}
