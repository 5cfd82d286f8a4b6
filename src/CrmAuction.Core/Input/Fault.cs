namespace CrmAuction.Core.Input;

/// <summary>
/// Something wrong or doubtful in the input. <paramref name="Rule"/> is its number in the manual's rules.
/// </summary>
public sealed record Fault(Place Place, string Message, string? Rule = null)
{
    /// <summary>For a fault in one value of a table's row.</summary>
    internal FaultyCell? Cell { get; init; }

    public override string ToString() => $"{Place}: {Message}{(Rule is null ? "" : $" (rule {Rule})")}";
}

/// <param name="Subject">Whose row it is.</param>
/// <param name="Column">As the header names it.</param>
internal sealed record FaultyCell(string Subject, string Column);
