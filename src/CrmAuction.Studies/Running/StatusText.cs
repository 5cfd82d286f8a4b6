using CrmAuction.Core.Input;

namespace CrmAuction.Studies.Running;

internal static class StatusText
{
    /// <summary>For example "8 rows: 7 optimal and 1 invalid. The MIP confirmed 7 of them."</summary>
    public static string Of(long total, string noun, IEnumerable<(RowStatus Status, long Count)> counts, long confirmed)
    {
        var statuses = Words.List(counts.Select(entry => $"{entry.Count:N0} {entry.Status.Word()}"));
        return $"{Words.Count(total, noun)}: {statuses}. The MIP confirmed {confirmed:N0} of them.";
    }
}
