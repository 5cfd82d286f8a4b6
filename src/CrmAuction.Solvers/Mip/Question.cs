using CrmAuction.Solvers.Bounds;

namespace CrmAuction.Solvers.Mip;

/// <summary>Is there a choice in this subproblem with at least this welfare, and at most this total?</summary>
/// <param name="MostTotal">
/// Rule 7b. It is limited only once no choice can have more welfare, and never under the curve's end.
/// </param>
internal sealed record Question(Subproblem Problem, long LeastWelfare, long MostTotal = long.MaxValue);

/// <summary>Yes, with a choice; no, as proved; or undecided, with what is left of the question.</summary>
internal sealed record Answer(Choice? Found, Question? Open)
{
    public static Answer No { get; } = new(null, null);

    public bool IsNo => Found is null && Open is null;

    public static Answer Yes(Choice found) => new(found, null);

    public static Answer Undecided(Question open) => new(null, open);
}
