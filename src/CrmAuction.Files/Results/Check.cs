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
internal sealed record Check(string Name, string Claim, CheckStatus Status, IReadOnlyList<string> Differences)
{
    /// <param name="found">The differences, or null if the check is skipped.</param>
    public static Check Of(string name, string claim, IEnumerable<string>? found)
    {
        if (found is null)
        {
            return new Check(name, claim, CheckStatus.Skipped, []);
        }

        var differences = found.ToList();
        return new Check(name, claim, differences.Count == 0 ? CheckStatus.Passed : CheckStatus.Failed, differences);
    }

    public static CheckStatus StatusOf(IReadOnlyList<Check> checks)
    {
        if (checks.Any(check => check.Status == CheckStatus.Failed))
        {
            return CheckStatus.Failed;
        }

        return checks.All(check => check.Status == CheckStatus.Passed) ? CheckStatus.Passed : CheckStatus.NotProven;
    }
}
