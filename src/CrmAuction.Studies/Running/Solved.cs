using CrmAuction.Core.Awards;

namespace CrmAuction.Studies.Running;

/// <summary>One clearing, and how far the engines vouch for it. <see cref="StudyRow"/> explains the flags.</summary>
internal sealed record Solved(ClearingResult Result, RowStatus Status, string? Cause, bool Confirmed, bool FellBack);
