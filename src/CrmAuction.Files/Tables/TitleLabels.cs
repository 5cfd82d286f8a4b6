using CrmAuction.Core.Input;
using CrmAuction.Files.Numbers;

namespace CrmAuction.Files.Tables;

/// <summary>The currencies, units and scales that a table's titles name, which no value may contradict.</summary>
internal sealed class TitleLabels(IEnumerable<RawRow> titles, Place file, TableSchema schema, Findings findings)
{
    private readonly List<(int Line, Label Label)> labels =
    [
        .. titles.SelectMany(title => LabelsIn(title, schema), (title, label) => (title.Line, label)),
    ];
    private readonly HashSet<int> doubtedLines = [];

    /// <summary>A title is blamed once, however many values it contradicts.</summary>
    /// <returns>Whether the value must go unread.</returns>
    public bool Refuse(Func<Label, bool> contradicts, string column, string expected)
    {
        var contrary = labels.FindAll(each => contradicts(each.Label));
        foreach (var (line, label) in contrary.Where(each => doubtedLines.Add(each.Line)))
        {
            var place = file with { Line = line };
            findings.Doubt(
                place,
                $"this title says {Names.Quote(label.Text)}, but {column} must be {expected}. If the title is true "
                    + "of the values, convert them and fix it. If it is about something else, remove it."
            );
        }

        return contrary.Count > 0 && !findings.IsFrozen;
    }

    private static List<Label> LabelsIn(RawRow title, TableSchema schema)
    {
        var labels = Label.InTitle(string.Join(", ", title.Cells.Select(cell => cell.Text)));

        // Each unit has its own currency, so a table of units may be in both.
        var namesBoth = labels.Select(label => label.Currency).Where(named => named is not null).Distinct().Count() > 1;
        var mayBeInBoth = schema.Subject?.Names[0] == "unit";
        return namesBoth && mayBeInBoth ? labels.ConvertAll(label => label with { Currency = null }) : labels;
    }
}
