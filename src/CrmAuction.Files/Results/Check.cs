namespace CrmAuction.Files.Results;

internal enum CheckStatus
{
    Passed,
    Failed,

    /// <summary>An earlier failure leaves nothing to check.</summary>
    Skipped,

    /// <summary>The proof ran out of time.</summary>
    NotProven,
}

/// <param name="Claim">What holds if the check passes.</param>
internal sealed record Check(string Name, string Claim, CheckStatus Status, IReadOnlyList<string> Differences);
