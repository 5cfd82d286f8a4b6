namespace CrmAuction.Core.Input;

/// <summary>Where a value came from. Give one to what you build in code, and its faults will carry it.</summary>
/// <param name="Source">A file, a sheet, an option, or any text of your own. An auction refuses null.</param>
/// <param name="Line">The line or row, from 1. By default it is null, for a source as a whole.</param>
public sealed record Place(string Source, int? Line = null)
{
    /// <summary>Whether <see cref="Line"/> is called a row, as in a workbook. By default it is not.</summary>
    public bool IsSheet { get; init; }

    internal string Position => Line is null ? Source : $"{(IsSheet ? "row" : "line")} {Line}";

    /// <summary>For example "offers.csv, line 7".</summary>
    public override string ToString() => Line is null ? $"{Source}" : $"{Source}, {Position}";
}
