using CrmAuction.Core.Quantities;

namespace CrmAuction.Core.Clearing;

/// <summary>What an engine is given beside its problem.</summary>
/// <param name="Stop">Ends the solve, with the best choice found so far.</param>
internal readonly record struct SolveContext(CancellationToken Stop)
{
    /// <summary>The time that the solve was given, if known. It is <see cref="Stop"/> that enforces it.</summary>
    public TimeSpan? TimeLimit { get; init; }

    /// <summary>Told how the solve stands, from the solving thread, whenever that may have changed.</summary>
    public IProgress<SolveProgress>? Progress { get; init; }

    /// <summary>
    /// Quantities in merit order that keep every constraint. An engine may start from them; they prove nothing.
    /// </summary>
    public long[]? Start { get; init; }
}

/// <summary>Which part of rule 7 an engine is proving.</summary>
internal enum SolveStage
{
    /// <summary>None yet: it is looking for a good choice to start from.</summary>
    Start,

    /// <summary>Rule 7a.</summary>
    Welfare,

    /// <summary>Rules 7b and 7c.</summary>
    TieBreaks,
}

/// <param name="Gap">The most by which the best choice so far can be improved, in the units of welfare.</param>
internal sealed record SolveProgress(string Engine, SolveStage Stage, long Gap)
{
    public Money GapInCents => Welfare.FromKilowattCents(Gap).ToMoneyRoundedUp();
}
