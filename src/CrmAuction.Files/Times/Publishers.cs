using CrmAuction.Files.Tables;

namespace CrmAuction.Files.Times;

/// <summary>The downloads that do not name their clock, but always have the same one.</summary>
internal static class Publishers
{
    /// <param name="firstRow">Of data.</param>
    /// <returns>Null if the layout is nobody's in particular.</returns>
    public static WallClock? ClockOf(TraceLayout layout, RawRow? firstRow)
    {
        var headers = (layout.Header?.Cells ?? []).Select(cell => Spelling.Fold(cell.Text)).ToHashSet();
        var isSemos = headers.IsSupersetOf(["starttime", "endtime"]) && headers.Overlaps(SemoPrices);
        if (isSemos)
        {
            return WallClock.Utc;
        }

        var isEirGrids =
            (headers.IsSupersetOf(["datetime", "region"]) && headers.Overlaps(EirGridColumns))
            || (firstRow?.Cells ?? []).Any(cell => cell.Text is "SYSTEM_DEMAND" or "WIND_ACTUAL");
        return isEirGrids ? WallClock.Irish : null;
    }

    private static string[] SemoPrices => ["imbalancesettlementprice", "imbalanceprice"];

    private static string[] EirGridColumns => ["actualdemandmw", "actualwindmw"];
}
