namespace CrmAuction.Web.Api.Description;

// The shape of what ExplanationJson writes. These types are only described, never made.

/// <summary>Why a unit won or lost. Prices are in the unit's currency.</summary>
internal sealed record Explanation(string Unit, string Currency, string[] Summary, ExplainedStep[] Steps);

/// <param name="MeritOrder">Its place among all steps, from 1.</param>
internal sealed record ExplainedStep(
    int Step,
    int MeritOrder,
    decimal OfferedMw,
    decimal ClearedMw,
    string Reason,
    string? NeededByZone,
    ForcedStep[] Forced,
    StepFlip[] Flips,
    string[] Sentences
);

internal enum ForcedDirection
{
    In,
    Out,
}

/// <summary>What it would cost to force the step in or out.</summary>
/// <param name="WelfareLostEur">Null if a zone cannot do without the step.</param>
/// <param name="RuleWaived">The rule that had to be set aside, if the rules forbid what was forced.</param>
internal sealed record ForcedStep(
    ForcedDirection Direction,
    decimal? WelfareLostEur,
    string? ImpossibleForZone,
    string? RuleWaived
);

internal enum FlipDirection
{
    Up,
    Down,
}

/// <summary>How far the step's price can move before its award changes.</summary>
/// <param name="FlipsAtPerMw">Null if no allowed price in this direction changes it.</param>
internal sealed record StepFlip(
    FlipDirection Direction,
    decimal HoldsAtPerMw,
    decimal? FlipsAtPerMw,
    decimal? ClearedMwAfter,
    bool MovesOtherSteps
);
