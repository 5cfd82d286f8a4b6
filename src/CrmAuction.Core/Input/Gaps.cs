namespace CrmAuction.Core.Input;

/// <summary>
/// What a reader refused and so left out of the input. The checks that need it are skipped, so that one
/// mistake is reported once and the rest of the input is still checked.
/// </summary>
internal sealed class Gaps
{
    /// <summary>For checks that only read it.</summary>
    public static Gaps None { get; } = new();

    public bool Caps { get; set; }

    public bool Rate { get; set; }

    public bool Curve { get; set; }

    public bool Zones { get; set; }

    /// <summary>Units may be missing whose names are not known.</summary>
    public bool Register { get; set; }

    public HashSet<string> Units { get; } = new(Names.Comparer);

    /// <summary>Units of which a step is missing.</summary>
    public HashSet<string> Offers { get; } = new(Names.Comparer);

    /// <summary>Units with a step that may or may not be flexible.</summary>
    public HashSet<string> Flexibility { get; } = new(Names.Comparer);
}
