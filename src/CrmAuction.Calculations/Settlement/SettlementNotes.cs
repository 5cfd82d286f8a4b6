namespace CrmAuction.Calculations.Settlement;

/// <summary>What a reader of the options' or the suppliers' figures should know of the method.</summary>
internal static class SettlementNotes
{
    public static IEnumerable<string> OfScope(Awards awards) =>
        awards.Firm is { } firm
            ?
            [
                $"Every figure and total is for the awards of {firm} alone, taken as its file states them. "
                    + "The file's signature was not checked.",
            ]
            : [];

    public static IEnumerable<string> Of(SettlementInputs inputs)
    {
        yield return "For analysis, not invoicing: where the regulators' papers print no formula, "
            + "this is the project's own reading.";
        foreach (var note in OfScope(inputs.Awards))
        {
            yield return note;
        }

        if (inputs.Market?.Availability is not { HasPlannedOutage: true } availability)
        {
            yield break;
        }

        yield return availability.HandOver
            ? "During a planned outage, the MW that a unit lacks pass to the central counterparty with their fee. "
                + "Nobody pays the differences on them. Stop-loss limits and the supplier charge are unchanged."
            : "Units keep their options during planned outages, though they could hand them over.";
    }
}
