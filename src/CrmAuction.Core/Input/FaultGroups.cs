using System.Text.RegularExpressions;

namespace CrmAuction.Core.Input;

/// <summary>A fault, and how many more of its kind are not shown after it.</summary>
internal sealed record ShownFault(Fault Fault, int MoreLikeIt)
{
    public override string ToString() => MoreLikeIt == 0 ? $"{Fault}" : $"{Fault} And {MoreLikeIt:N0} more like it.";
}

/// <summary>One mistake in a column gives a fault in every row. People need to see only the first few.</summary>
internal static partial class FaultGroups
{
    private const int MaxOfAKind = 5;
    private const int MaxShown = 40;

    /// <summary>The first few of each kind, in their own order.</summary>
    public static List<ShownFault> FirstOfEachKind(IEnumerable<Fault> faults)
    {
        var kinds = faults.Index().GroupBy(fault => KindOf(fault.Item));
        var shown = kinds.SelectMany(kind =>
        {
            var first = kind.Take(MaxOfAKind).ToList();
            var more = kind.Count() - first.Count;
            return first.Select(fault =>
                (fault.Index, Shown: new ShownFault(fault.Item, fault == first[^1] ? more : 0))
            );
        });
        return [.. shown.OrderBy(fault => fault.Index).Take(MaxShown).Select(fault => fault.Shown)];
    }

    private static (string Source, string? Rule, string Pattern) KindOf(Fault fault)
    {
        var message = fault.Cell is { Subject.Length: > 0 } cell
            ? fault.Message.Replace($"unit {cell.Subject} ", "unit ", StringComparison.Ordinal)
            : fault.Message;
        return (fault.Place.Source, fault.Rule, Particulars().Replace(message, ""));
    }

    // Quoted text, numbers, suggestions, and the name of a unit.
    [GeneratedRegex(@"""[^""]*""|[-€£]?[0-9][0-9,.]*| Did you mean .*|(?<=unit ).*?(?=\b(is|has|offers)\b)")]
    private static partial Regex Particulars();
}
