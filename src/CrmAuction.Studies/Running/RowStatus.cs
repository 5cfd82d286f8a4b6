namespace CrmAuction.Studies.Running;

internal enum RowStatus
{
    Optimal,
    NotProven,
    Invalid,

    /// <summary>The two engines disagreed.</summary>
    Failed,
}
