namespace CrmAuction.Core.Input;

/// <summary>Something wrong or doubtful in the input.</summary>
/// <param name="Place">Where it is.</param>
/// <param name="Message">What is wrong.</param>
/// <param name="Rule">The number of the rule in the manual, such as "3.3", or null if none applies.</param>
/// <exception cref="ArgumentNullException">The place or the message is null.</exception>
public sealed record Fault(Place Place, string Message, string? Rule = null)
{
    /// <summary>Where it is.</summary>
    public Place Place
    {
        get;
        init => field = Require.NotNull(value);
    } = Require.NotNull(Place);

    /// <summary>What is wrong. The wording may change between versions.</summary>
    public string Message
    {
        get;
        init => field = Require.NotNull(value);
    } = Require.NotNull(Message);

    /// <summary>For a fault in one value of a table's row.</summary>
    internal FaultyCell? Cell { get; init; }

    /// <summary>The place, the message and any rule, as the command line prints them.</summary>
    public override string ToString() => $"{Place}: {Message}{(Rule is null ? "" : $" (rule {Rule})")}";
}

/// <param name="Subject">Whose row it is.</param>
/// <param name="Column">As the header names it.</param>
internal sealed record FaultyCell(string Subject, string Column);
