using CrmAuction.Reports.Charts;
using CrmAuction.Reports.Pages;

namespace CrmAuction.Calculations.Working.Charts;

/// <summary>What a worksheet's report draws.</summary>
internal abstract record Chart(string Title)
{
    private const int MaxLabelWhenWide = 44;
    private const int MaxLabelWhenNarrow = 20;

    private static readonly Fill[] Fills = [Fill.Dark, Fill.Striped, Fill.Lined, Fill.Crossed, Fill.Pale];

    /// <summary>What to see in it, in a sentence or two.</summary>
    public string Caption { get; init; } = "";

    public Html Figure(string id) => Plot.Figure($"Chart: {Title}", Caption, narrow => Draw(id, narrow));

    protected static Fill FillOf(int series) => Fills[series % Fills.Length];

    protected static Axis RowsOf(IEnumerable<string> labels, double rowHeight, bool narrow)
    {
        var room = narrow ? MaxLabelWhenNarrow : MaxLabelWhenWide;
        return Axis.Rows(
            [.. labels.Select(label => label.Length > room ? $"{label[..(room - 1)]}…" : label)],
            rowHeight
        );
    }

    protected abstract Plot Draw(string id, bool narrow);
}
