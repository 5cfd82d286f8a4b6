using CrmAuction.Files.Tables;

namespace CrmAuction.Files.Times;

/// <summary>Where a trace keeps its times and values.</summary>
/// <param name="Titles">The rows above the header.</param>
/// <param name="Header">Null if the file has none.</param>
/// <param name="Value">The position of the values.</param>
internal sealed record TraceLayout(List<RawRow> Titles, RawRow? Header, TimeColumns Times, int Value)
{
    public string ValueHeader => Header?[Value].Text ?? "";

    public bool Reads(int position) => position == Value || Times.All.Any(column => column.Position == position);
}
