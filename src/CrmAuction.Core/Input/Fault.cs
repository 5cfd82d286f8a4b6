namespace CrmAuction.Core.Input;

/// <summary>
/// Something wrong or doubtful in the input. <paramref name="Rule"/> is its number in the manual's rules.
/// </summary>
public sealed record Fault(Place Place, string Message, string? Rule = null)
{
    public override string ToString() => $"{Place}: {Message}{(Rule is null ? "" : $" (rule {Rule})")}";
}
