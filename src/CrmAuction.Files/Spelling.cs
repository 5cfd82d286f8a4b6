namespace CrmAuction.Files;

/// <summary>Headers, keys and fixed words match in any letter case, spacing and punctuation.</summary>
internal static class Spelling
{
    /// <summary>"Price (€/kW)" and "price_per_kw" both give "priceperkw".</summary>
    public static string Fold(string text) =>
        string.Concat(text.Replace("/", "per", StringComparison.Ordinal).Where(char.IsLetterOrDigit))
            .ToLowerInvariant();
}
