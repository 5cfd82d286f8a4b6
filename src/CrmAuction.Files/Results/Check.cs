using CrmAuction.Core.Input;

namespace CrmAuction.Files.Results;

/// <summary>How a check, or a whole verification, came out.</summary>
public enum CheckStatus
{
    /// <summary>No difference was found.</summary>
    Passed,

    /// <summary>The results are wrong, or belong to another auction.</summary>
    Failed,

    /// <summary>An earlier failure leaves nothing to check.</summary>
    Skipped,

    /// <summary>The proof ran out of time or was cancelled, and had found nothing wrong.</summary>
    NotProven,
}

/// <summary>One part of a <see cref="Verification"/>.</summary>
public sealed record Check
{
    private Check(string name, string claim, CheckStatus status, IReadOnlyList<string> differences)
    {
        Name = name;
        Claim = claim;
        Status = status;
        Differences = differences;
    }

    /// <summary>As <c>crm-auction verify</c> names it, such as "payments".</summary>
    public string Name { get; internal init; }

    /// <summary>How it came out.</summary>
    public CheckStatus Status { get; internal init; }

    /// <summary>
    /// Each thing that is wrong, or why there is no proof; empty if it passed or was skipped. The wording may change
    /// between versions.
    /// </summary>
    public IReadOnlyList<string> Differences { get; internal init; }

    /// <summary>What holds if the check passes.</summary>
    internal string Claim { get; init; }

    /// <summary>Its name, its status, and what holds if it passes.</summary>
    public override string ToString() => $"{Name} {Status.Word()}: {Claim}";

    /// <param name="found">The differences, or null if the check is skipped.</param>
    internal static Check Of(string name, string claim, IEnumerable<string>? found)
    {
        if (found is null)
        {
            return new Check(name, claim, CheckStatus.Skipped, []);
        }

        var differences = found.ToList();
        return new Check(name, claim, differences.Count == 0 ? CheckStatus.Passed : CheckStatus.Failed, differences);
    }

    internal static CheckStatus StatusOf(IReadOnlyList<Check> checks)
    {
        if (checks.Any(check => check.Status == CheckStatus.Failed))
        {
            return CheckStatus.Failed;
        }

        return checks.All(check => check.Status == CheckStatus.Passed) ? CheckStatus.Passed : CheckStatus.NotProven;
    }
}
