using CrmAuction.Core.Input;
using CrmAuction.Files.Tables;

namespace CrmAuction.Files.Workbooks;

/// <summary>Chooses a table's sheet among several and says so, or refuses to guess.</summary>
internal sealed class SheetChoice(List<SheetLook> looks, TableSchema schema, Place place, Findings findings)
{
    private const int MaxSheetsListed = 8;

    /// <exception cref="InvalidInputException">No sheet holds the table, or more than one may.</exception>
    public SheetEntry Make()
    {
        var candidates = looks.FindAll(look => look.IsCandidate);
        if (candidates.Count > 1)
        {
            throw Several(candidates);
        }

        var chosen = candidates is [var only] ? only : Likeliest();
        var others = looks.FindAll(look => !ReferenceEquals(look, chosen) && look.Likeness != Likeness.Empty);
        var rivals = others.FindAll(other => IsRival(other, chosen));
        if (rivals.Count > 0)
        {
            var problem = chosen.Sheet.IsHidden ? HiddenBeside(chosen, rivals) : NearlyRightBeside(chosen, rivals);
            if (!findings.IsFrozen)
            {
                throw new InvalidInputException(place, problem);
            }

            findings.Warn(place, problem);
        }

        var unread = others.Count == 0 ? "" : $", and not from {List(others, "or")}";
        findings.Warn(place, $"read the {schema.Name} from the sheet {chosen.Sheet}{unread}.");
        return chosen.Sheet;
    }

    // Whoever sends a workbook means what they can see in it, and what they have named. The less of that speaks for
    // the chosen sheet, the less it takes to rival it.
    private static bool IsRival(SheetLook other, SheetLook chosen)
    {
        var enough = chosen switch
        {
            { Sheet.IsHidden: false, IsNamed: true } => Likeness.NearHeader,
            { Sheet.IsHidden: true, IsNamed: false } => Likeness.Figures,
            _ => Likeness.PartOfHeader,
        };
        return !other.Sheet.IsHidden && other.Likeness >= enough;
    }

    // The likeliest come first, so that they are not among those left out.
    private static string List(List<SheetLook> sheets, string conjunction = "and")
    {
        var names = sheets
            .OrderByDescending(look => look.Likeness)
            .Take(MaxSheetsListed)
            .Select(look => $"{look.Sheet}");
        var rest = sheets.Count - MaxSheetsListed;
        return Words.List(rest > 0 ? names.Append($"{rest:N0} more") : names, conjunction);
    }

    /// <summary>
    /// The visible sheet that alone is nearly right, so that its header's faults are named; or alone has figures, as a
    /// trace needs no header.
    /// </summary>
    private SheetLook Likeliest()
    {
        var visible = looks.FindAll(look => !look.Sheet.IsHidden);
        var nearlyRight = visible.FindAll(look => look.Likeness == Likeness.NearHeader);
        var likely = nearlyRight.Count > 0 ? nearlyRight : visible.FindAll(look => look.Likeness >= Likeness.Figures);
        if (likely is [var only] && !findings.IsFrozen)
        {
            return only;
        }

        var required = schema.Columns.Where(column => column.Required).Select(column => column.Names[0]);
        var found = looks.Count == 0 ? "no sheets" : List(looks);
        throw new InvalidInputException(
            place,
            $"no sheet is called {schema.Name} or has its header, with the columns {Words.List(required)}. "
                + $"The workbook has {found}."
        );
    }

    private InvalidInputException Several(List<SheetLook> candidates) =>
        new(
            place,
            $"the sheets {List(candidates)} are candidates for the {schema.Name}. Keep only one in the workbook."
        );

    private string HiddenBeside(SheetLook chosen, List<SheetLook> rivals) =>
        $"the sheet {chosen.Sheet} looks like the {schema.Name}, but they may as well be in {List(rivals, "or")}, "
        + "under a header that is not quite right. If so, fix that header and delete the hidden sheet. "
        + "If not, unhide it.";

    private string NearlyRightBeside(SheetLook chosen, List<SheetLook> rivals) =>
        $"the {schema.Name} may be in the sheet {chosen.Sheet}, or in {List(rivals, "or")}, whose header is nearly "
        + "right. Keep only one in the workbook, with all the rows that should count.";
}
