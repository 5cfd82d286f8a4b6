namespace CrmAuction.Calculations.Working;

/// <summary>
/// The one declaration of a calculation's input. <see cref="InputReader"/> reads by it, and the command line makes its
/// option from it. Its kinds are in InputKinds.cs.
/// </summary>
/// <param name="Key">Its name in JSON and after --set.</param>
internal abstract record Input(string Key, string Help)
{
    /// <summary>What tells the entries of a list apart, and finds one in LIST.NAME.KEY.</summary>
    public static NameInput Name { get; } = new("name", "What the entry is called.") { Required = true };

    /// <summary>What a report calls it. It names no key or option. By default, the help's first sentence.</summary>
    public string Label
    {
        get => field ?? Help.Split(". ")[0].TrimEnd('.');
        init;
    }

    /// <summary>The option for peak_mw is --peak-mw.</summary>
    public string OptionName => $"--{Key.Replace('_', '-')}";

    /// <summary>What the option takes, for the help: X, MW, FILE. Null for a switch.</summary>
    public string? ValueName { get; init; } = "X";

    /// <summary>Whether it is always required. One that other inputs make necessary says so in its help.</summary>
    public bool Required { get; init; }

    public object? Default { get; protected init; }

    /// <summary>
    /// The file of the --into folder that is meant when the option is not given.
    /// It need exist only if the input is required.
    /// </summary>
    public string? DefaultInAuction { get; init; }
}

/// <summary>An input of numbers that must lie in a range.</summary>
internal abstract record RangedInput(string Key, string Help, decimal Least, decimal Most) : Input(Key, Help);

/// <summary>An input whose value is a <typeparamref name="T"/>.</summary>
/// <remarks>
/// Every command makes the declarations as it starts. A generic base class would be compiled then for each type of
/// value, even in a package that is compiled ahead of time; an interface is not.
/// </remarks>
internal interface IInput<out T>
{
    string Key { get; }

    bool Required { get; }

    /// <summary>The value, or the default if there is none, or a stand-in if it is faulty.</summary>
    T Parse(InputValue value);
}
