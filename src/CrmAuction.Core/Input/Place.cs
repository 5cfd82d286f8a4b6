namespace CrmAuction.Core.Input;

/// <summary>Where a value came from: a file or option, and its line if it has lines.</summary>
public sealed record Place(string Source, int? Line = null)
{
    /// <summary>A sheet of a workbook has rows, not lines.</summary>
    public bool IsSheet { get; init; }

    internal string Position => Line is null ? Source : $"{(IsSheet ? "row" : "line")} {Line}";

    public override string ToString() => Line is null ? Source : $"{Source}, {Position}";
}
