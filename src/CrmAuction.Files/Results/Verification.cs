using System.Text.Json;
using CrmAuction.Core;
using CrmAuction.Core.Awards;
using CrmAuction.Core.Clearing;
using CrmAuction.Core.Quantities;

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

/// <summary>Holds a results file against its auction. It believes nothing in the file but the cleared quantities, and proves those.</summary>
internal sealed record Verification(string Engine, IReadOnlyList<Check> Checks)
{
    public CheckStatus Status =>
        Checks.Any(check => check.Status == CheckStatus.Failed) ? CheckStatus.Failed
        : Checks.All(check => check.Status == CheckStatus.Passed) ? CheckStatus.Passed
        : CheckStatus.NotProven;

    /// <param name="prover">Not the engine that cleared.</param>
    public static Verification Of(
        Auction auction,
        JsonElement stated,
        ClearingEngine prover,
        TimeSpan? timeLimit,
        SolveContext context
    )
    {
        var schedule = new Schedule(auction);
        var (cleared, unreadable) = StatedResults.Cleared(auction, stated);
        var welfare = WinnerCheck.WelfareOf(auction, cleared).KilowattCents;
        var claimed = new Winners(cleared, welfare, welfare, Proven: true);
        var recomputed = new ClearingResult(auction, schedule, claimed);
        var zoneCosts = stated.TryGetProperty("zone_costs", out _)
            ? ZoneCost.Of(recomputed, prover, timeLimit, context.Stop)
            : null;
        var costsUnproved = zoneCosts?.Any(cost => !cost.Proven) == true;
        var differences = ResultsComparison.Between(
            stated,
            ResultsDocument.Of(recomputed, zoneCosts),
            except: costsUnproved ? "zone_costs" : null
        );
        var totals = Judge(
            "totals",
            "welfare, cost, zones, units and notices add up",
            unreadable.Count == 0 ? differences[ResultsPart.Totals] : null
        );

        var usable = unreadable.Count == 0;
        var breaches = WinnerCheck
            .Breaches(auction, schedule, cleared)
            .ConvertAll(breach => $"{breach.Message} (rule {breach.Rule})");
        return new Verification(
            prover.Name,
            [
                Judge("input", "the results belong to this auction and its parameters", differences[ResultsPart.Input]),
                Judge(
                    "steps",
                    "every step is there once, as offered",
                    [.. unreadable, .. differences[ResultsPart.Steps]]
                ),
                Judge("price", "the schedule and the clearing price follow rule 6", differences[ResultsPart.Price]),
                Judge("constraints", "the awards keep rules 7.1 to 7.5", usable ? breaches : null),
                Judge(
                    "payments",
                    "each payment and reason follows rule 8",
                    usable ? differences[ResultsPart.Payments] : null
                ),
                costsUnproved && totals.Status == CheckStatus.Passed
                    ? totals with
                    {
                        Status = CheckStatus.NotProven,
                        Differences = ["the zones' costs were not proved in time"],
                    }
                    : totals,
                Optimality(auction, usable ? claimed : null, breaches.Count == 0, prover, timeLimit, context),
            ]
        );
    }

    /// <summary>Checks a result as it would be written.</summary>
    public static Verification Of(
        ClearingResult result,
        ClearingEngine prover,
        TimeSpan? timeLimit,
        SolveContext context
    ) =>
        Of(
            result.Auction,
            JsonSerializer.SerializeToElement(ResultsDocument.Of(result), ResultFiles.Json.ResultsDocument),
            prover,
            timeLimit,
            context
        );

    private static Check Judge(string name, string claim, IEnumerable<string>? found) =>
        found?.ToList() is not { } differences
            ? new(name, claim, CheckStatus.Skipped, [])
            : new(name, claim, differences.Count == 0 ? CheckStatus.Passed : CheckStatus.Failed, differences);

    private static Check Optimality(
        Auction auction,
        Winners? claimed,
        bool feasible,
        ClearingEngine prover,
        TimeSpan? timeLimit,
        SolveContext context
    )
    {
        var check = Judge(
            "optimality",
            $"the {prover.Name} engine proves these winners, through every tie-break",
            null
        );
        if (claimed is null)
        {
            return check;
        }

        var own = prover.Clear(auction, timeLimit, context with { Start = feasible ? claimed.Cleared : null }).Winners;
        var verdict = Rivalry.Decide(auction, own, claimed);
        if (!own.Proven && verdict?.FirstWins != true)
        {
            return check with
            {
                Status = CheckStatus.NotProven,
                Differences = ["it found nothing better, but was stopped before its proof was complete"],
            };
        }

        var why = verdict switch
        {
            null => null,
            _ when !feasible => "the stated awards break a constraint",
            (_, false) =>
                $"the stated awards beat what the {prover.Name} engine proved best, so that engine is at fault",
            ("7a", _) =>
                $"another choice has {Currency.Eur.Format(Exact.WithDecimals(own.Welfare - claimed.Welfare, 5), "#,0.00###")} more welfare (rule 7a)",
            ("7b", _) => "another choice has the same welfare with less past the end of the curve (rule 7b)",
            _ =>
                "a tie went the wrong way: another choice has the same welfare and more from a step earlier in merit order (rule 7c)",
        };
        var moved = auction
            .MeritOrder.Where(step => own.Cleared[step.Rank] != claimed.Cleared[step.Rank])
            .Select(step =>
                $"{step} clears {Capacity.FromKilowatts(claimed.Cleared[step.Rank])} in the file, and {Capacity.FromKilowatts(own.Cleared[step.Rank])} in that choice"
            );
        return Judge(check.Name, check.Claim, why is null ? [] : [why, .. moved]);
    }
}
