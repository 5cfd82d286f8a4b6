namespace CrmAuction.Files.Json;

/// <summary>A setting of a JSON object, under one of several alternative keys.</summary>
internal sealed class JsonKey(params string[] names)
{
    public string[] Names { get; } = names;

    public bool Required { get; init; }

    public static string[] Price(string stem) => [$"{stem}_per_kw", $"{stem}_per_mw"];
}
