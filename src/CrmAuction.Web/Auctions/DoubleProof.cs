using CrmAuction.Core;
using CrmAuction.Core.Awards;
using CrmAuction.Core.Clearing;
using CrmAuction.Core.Quantities;
using CrmAuction.Files;
using CrmAuction.Files.Results;
using CrmAuction.Web.Access;

namespace CrmAuction.Web.Auctions;

/// <summary>How an official clearing ended.</summary>
/// <param name="Note">Says so in words, for the operator and the monitor.</param>
internal sealed record ClearingVerdict(SolveState State, string Note)
{
    /// <summary>The engine that proved the result, if the other neither confirmed nor contradicted it.</summary>
    public string? OnlyProofBy { get; init; }

    public bool IsContradicted { get; init; }

    /// <summary>results.json and run.json, if there is a result that can be used.</summary>
    public (OutputFile Results, OutputFile Run)? Files { get; init; }
}

/// <summary>Takes the first engine's proof of an auction, whichever that is, and has the other confirm it.</summary>
/// <param name="limit">For the first proof, and again for the second.</param>
internal sealed class DoubleProof(ServiceOptions options, RunningClearing running, TimeSpan limit)
{
    private const int MaxDifferences = 10;

    private readonly RunTimer timer = new(options.Clock);
    private readonly RacingEngine race = new(options.Clearer, options.Verifier)
    {
        OnFailure = (engine, failure) => options.Log.LogFailure($"The {engine} engine", failure),
    };

    private string WhyUnfinished =>
        running.IsStopped ? "before the operator stopped it" : $"in {limit.TotalSeconds:N0} s";

    /// <param name="wasContradicted">The engines disagreed in an earlier run, so one proof can no longer do.</param>
    public ClearingVerdict Run(Auction auction, bool wasContradicted)
    {
        var result = timer.Time("clear", () => race.Clear(auction, limit, running.Context));
        if (result.Status != ClearingStatus.Optimal)
        {
            var gap = result.GapInCents.ToString(Currency.Eur);
            return new(SolveState.NotProven, $"The clearing found no proof {WhyUnfinished}. The gap was {gap}.");
        }

        running.BeginConfirming();
        var confirmer = race.OtherThan(result.Winners);
        var proved = $"The {InWords(result.Winners.Engine)} proved the result";
        var other = $"the {InWords(confirmer.Name)}";
        var verification = Confirm(result, confirmer);
        if (verification?.Status == CheckStatus.Failed)
        {
            var differences = verification.Checks.SelectMany(check => check.Differences).Take(MaxDifferences);
            var note = $"{proved}, but {other} contradicts it: {string.Join("; ", differences)}.";
            return new(SolveState.NotConfirmed, note) { IsContradicted = true };
        }

        var files = (ResultFiles.ResultsFile(result), RunRecord.Of(result, verification, timer, limit, []).AsFile);
        if (verification?.Status == CheckStatus.Passed)
        {
            return new(SolveState.Confirmed, $"{proved}, and {other} confirmed it.") { Files = files };
        }

        var why = verification is null ? "failed" : $"found nothing better but did not finish its own {WhyUnfinished}";
        if (wasContradicted)
        {
            const string Why = "The engines disagreed in an earlier run, so one proof cannot be accepted.";
            return new(SolveState.NotConfirmed, $"{proved}; {other} {why}. {Why}");
        }

        return new(SolveState.NotConfirmed, $"There is only one proof. {proved}; {other} {why}.")
        {
            OnlyProofBy = result.Winners.Engine,
            Files = files,
        };
    }

    private static string? InWords(string? engine) => engine == "mip" ? "MIP" : engine;

    /// <returns>Null if the engine failed.</returns>
    private Verification? Confirm(ClearingResult result, ClearingEngine confirmer)
    {
        try
        {
            return timer.Time("verify", () => Verification.Of(result, confirmer, limit, running.Context));
        }
        catch (Exception failure)
        {
            options.Log.LogFailure($"The {confirmer.Name} engine", failure);
            return null;
        }
    }
}
