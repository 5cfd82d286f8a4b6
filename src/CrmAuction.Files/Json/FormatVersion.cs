using System.Text.Json;
using CrmAuction.Core.Input;
using CrmAuction.Files.Numbers;

namespace CrmAuction.Files.Json;

/// <summary>Every JSON input may say which version of its format it is in.</summary>
internal static class FormatVersion
{
    public const int Current = 1;

    public static JsonKey Key { get; } = new("format_version");

    /// <summary>Another format may mean anything by its keys, so nothing else is reported.</summary>
    public static void Require(JsonItem root)
    {
        var version = root.Children.FirstOrDefault(member =>
            member.Key.StartsWith("format", StringComparison.OrdinalIgnoreCase)
            && Spelling.Fold(member.Key) == "formatversion"
        );
        if (version is null || version.Kind == JsonValueKind.Null)
        {
            return;
        }

        var number = WrittenNumber.Parse(version.Text)?.Value;
        if (number == Current)
        {
            return;
        }

        var problem =
            number > Current
                ? $"format_version {version.Text} is later than this program reads, which is {Current}. "
                    + "Use a newer crm-auction."
                : $"format_version is {Names.Quote(version.Text)}, but must be {Current}.";
        throw new InvalidInputException(version.Place, problem);
    }
}
