using CrmAuction.Core.Input;
using CrmAuction.Core.Quantities;
using CrmAuction.Files;
using CrmAuction.Files.Numbers;

namespace CrmAuction.Calculations.Working;

/// <summary>A number that is required unless it has a default.</summary>
internal sealed record NumberInput : RangedInput, IInput<decimal>
{
    public NumberInput(string key, string help, decimal least, decimal most, decimal? byDefault = null)
        : base(key, help, least, most)
    {
        Required = byDefault is null;
        Default = byDefault;
    }

    public decimal Parse(InputValue value)
    {
        var fallback = value.Required ? null : (decimal?)Default;
        return value.Field?.Ratio(Least, Most) ?? fallback ?? Most;
    }
}

internal sealed record OptionalNumberInput : RangedInput, IInput<decimal?>
{
    public OptionalNumberInput(string key, string help, decimal least, decimal most)
        : base(key, help, least, most) { }

    public decimal? Parse(InputValue value) => value.Field?.Ratio(Least, Most);
}

/// <summary>A whole number that is required unless it has a default.</summary>
internal sealed record WholeInput : RangedInput, IInput<int>
{
    public WholeInput(string key, string help, int least, int most, int? byDefault = null)
        : base(key, help, least, most)
    {
        Required = byDefault is null;
        Default = byDefault;
    }

    public int Parse(InputValue value) => value.Field?.Whole((int)Least, (int)Most) ?? (int?)Default ?? (int)Least;
}

/// <summary>A list of numbers, or one on its own.</summary>
internal sealed record NumbersInput : RangedInput, IInput<List<decimal>>
{
    public NumbersInput(string key, string help, decimal least, decimal most)
        : base(key, help, least, most) { }

    public List<decimal> Parse(InputValue value) => value.Each(field => field.Ratio(Least, Most));
}

/// <summary>MW, to a whole kW.</summary>
internal sealed record SizeInput : RangedInput, IInput<Capacity?>
{
    public SizeInput(string key, string help)
        : base(key, help, 0, Limits.Capacity.Megawatts) => ValueName = "MW";

    public Capacity? Parse(InputValue value) => value.Field?.Size();
}

internal sealed record NameInput(string Key, string Help) : Input(Key, Help), IInput<string>
{
    public string Parse(InputValue value) => value.Field?.Text() ?? "";
}

internal sealed record TextInput(string Key, string Help) : Input(Key, Help), IInput<string?>
{
    public string? Parse(InputValue value) => value.Field?.Text();
}

internal sealed record SwitchInput : Input, IInput<bool>
{
    public SwitchInput(string key, string help)
        : base(key, help)
    {
        ValueName = null;
        Default = false;
    }

    public bool Parse(InputValue value) => value.Field?.YesNo() ?? false;
}

internal sealed record ChoiceInput<T>(string Key, string Help) : Input(Key, Help), IInput<T?>
    where T : struct, Enum
{
    public T? Parse(InputValue value) => value.Field?.Choice<T>();
}

internal sealed record CurrencyInput(string Key, string Help) : Input(Key, Help), IInput<Currency?>
{
    public Currency? Parse(InputValue value) => value.Field?.Currency();
}

internal sealed record DateInput : Input, IInput<DateOnly?>
{
    public DateInput(string key, string help)
        : base(key, help) => ValueName = "DATE";

    public DateOnly? Parse(InputValue value) => value.Field?.Date();
}

/// <summary>A list of dates, or one on its own.</summary>
internal sealed record DatesInput : Input, IInput<List<DateOnly>>
{
    public DatesInput(string key, string help)
        : base(key, help) => ValueName = "DATE";

    public List<DateOnly> Parse(InputValue value) => value.Each(field => field.Date());
}

/// <summary>A file, which is opened at once.</summary>
internal sealed record FileInput : Input, IInput<InputFile?>
{
    public FileInput(string key, string help)
        : base(key, help) => ValueName = "FILE";

    public InputFile? Parse(InputValue value) => value.File();
}

/// <summary>A file, which is left for the caller to open.</summary>
internal sealed record FilePathInput : Input, IInput<string?>
{
    public FilePathInput(string key, string help)
        : base(key, help) => ValueName = "FILE";

    public string? Parse(InputValue value) => value.FilePath();
}

/// <summary>A list of objects.</summary>
/// <param name="Members">The keys of each entry, in the order in which a fault lists them.</param>
internal sealed record ListInput(string Key, string Help, params Input[] Members) : Input(Key, Help);
