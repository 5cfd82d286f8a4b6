using System.Text.Json;

namespace CrmAuction.Core.Input;

/// <summary>How values are spelled in files and sentences.</summary>
internal static class Words
{
    /// <summary>For example "multi-year-barred".</summary>
    public static string Word<T>(this T value)
        where T : struct, Enum => Spellings<T>.ByValue[value];

    public static string Count(long count, string noun) =>
        FormattableString.Invariant($"{count:N0} {noun}{(count == 1 ? "" : "s")}");

    /// <summary>For example "a, b or c".</summary>
    public static string List(IEnumerable<string> items, string conjunction = "and")
    {
        string[] all = [.. items];
        return all.Length <= 1 ? string.Concat(all) : $"{string.Join(", ", all[..^1])} {conjunction} {all[^1]}";
    }

    private static class Spellings<T>
        where T : struct, Enum
    {
        public static readonly Dictionary<T, string> ByValue = Enum.GetValues<T>()
            .ToDictionary(value => value, value => JsonNamingPolicy.KebabCaseLower.ConvertName(value.ToString()));
    }
}
