using System.Text.Json;
using CrmAuction.Core;
using CrmAuction.Core.Awards;
using CrmAuction.Core.Clearing;
using CrmAuction.Core.Input;
using CrmAuction.Core.Quantities;

namespace CrmAuction.Files.Results;

/// <summary>
/// Holds a results file against its auction. It believes nothing in the file but the cleared quantities, and proves
/// those.
/// </summary>
public sealed class Verification
{
    private Verification(string engine, IReadOnlyList<Check> checks)
    {
        Engine = engine;
        Checks = checks;
    }

    /// <summary>Failed if any check failed, passed if all did, and otherwise not proven. It is never skipped.</summary>
    public CheckStatus Status => Check.StatusOf(Checks);

    /// <summary>
    /// In order: "input", "steps", "price", "constraints", "payments", "totals" and "optimality". Later versions may
    /// add more.
    /// </summary>
    public IReadOnlyList<Check> Checks { get; }

    /// <summary>The name of the engine that was asked for the proof.</summary>
    internal string Engine { get; }

    /// <summary>
    /// Recomputes every value in a results.json and proves its winners, as <c>crm-auction verify</c> does. Wrong
    /// results throw nothing: they give the status <see cref="CheckStatus.Failed"/>.
    /// </summary>
    /// <param name="auction">The auction that was cleared, with the same settings and fitting.</param>
    /// <param name="resultsPath">The results.json, of at most 512 MB.</param>
    /// <param name="prover">For an independent proof, the engine that did not clear.</param>
    /// <param name="timeLimit">
    /// For each clearing that the proof needs. By default it is null, for no limit. One of zero or less has run out
    /// already.
    /// </param>
    /// <param name="cancellation">
    /// Stops the proof, as the time limit does. Either gives the status <see cref="CheckStatus.NotProven"/>, unless a
    /// check has failed.
    /// </param>
    /// <exception cref="ArgumentNullException">The auction, the path or the prover is null.</exception>
    /// <exception cref="InvalidInputException">
    /// The file cannot be read, is no results.json, or is of a later format.
    /// </exception>
    public static Verification Of(
        Auction auction,
        string resultsPath,
        ClearingEngine prover,
        TimeSpan? timeLimit = null,
        CancellationToken cancellation = default
    )
    {
        ArgumentNullException.ThrowIfNull(auction);
        ArgumentNullException.ThrowIfNull(resultsPath);
        ArgumentNullException.ThrowIfNull(prover);
        using var culture = InvariantCultureScope.Enter();
        using var stated = StatedResults.Open(resultsPath);
        return Of(auction, stated.RootElement, prover, timeLimit, new SolveContext(cancellation));
    }

    /// <summary>For example "passed, proved by mip" or "failed: payments and totals".</summary>
    public override string ToString()
    {
        var open = Checks.Where(check => check.Status == Status).Select(check => check.Name);
        return Status == CheckStatus.Passed ? $"passed, proved by {Engine}" : $"{Status.Word()}: {Words.List(open)}";
    }

    /// <param name="prover">Not the engine that cleared.</param>
    internal static Verification Of(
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
        var breaches = WinnerCheck.Breaches(auction, schedule, cleared);
        var breachTexts = breaches.ConvertAll(breach => $"{breach.Message} (rule {breach.Rule})");

        var input = Check.Of(
            "input",
            "the results belong to this auction and its parameters",
            differences[ResultsPart.Input]
        );
        var steps = Check.Of(
            "steps",
            "every step is there once, as offered",
            [.. unreadable, .. differences[ResultsPart.Steps]]
        );
        var price = Check.Of(
            "price",
            "the schedule and the clearing price follow rule 6",
            differences[ResultsPart.Price]
        );

        // The other checks need every cleared quantity.
        var usable = unreadable.Count == 0;
        var constraints = Check.Of("constraints", "the awards keep rules 7.1 to 7.5", usable ? breachTexts : null);
        var payments = Check.Of(
            "payments",
            "each payment and reason follows rule 8",
            usable ? differences[ResultsPart.Payments] : null
        );
        var totals = Check.Of(
            "totals",
            "welfare, cost, zones, units and notices add up",
            usable ? differences[ResultsPart.Totals] : null
        );
        if (costsUnproved && totals.Status == CheckStatus.Passed)
        {
            totals = NotProven(totals, "the zones' costs were not proved in time");
        }

        var feasible = breaches.Count == 0;
        var optimality = Optimality(auction, usable ? claimed : null, feasible, prover, timeLimit, context);
        return new Verification(prover.Name, [input, steps, price, constraints, payments, totals, optimality]);
    }

    /// <summary>Checks a result as it would be written.</summary>
    internal static Verification Of(
        ClearingResult result,
        ClearingEngine prover,
        TimeSpan? timeLimit,
        SolveContext context
    )
    {
        var written = JsonSerializer.SerializeToElement(ResultsDocument.Of(result), ResultFiles.Json.ResultsDocument);
        return Of(result.Auction, written, prover, timeLimit, context);
    }

    private static Check NotProven(Check check, string why) =>
        check with
        {
            Status = CheckStatus.NotProven,
            Differences = [why],
        };

    private static Check Optimality(
        Auction auction,
        Winners? claimed,
        bool feasible,
        ClearingEngine prover,
        TimeSpan? timeLimit,
        SolveContext context
    )
    {
        var check = Check.Of(
            "optimality",
            $"the {prover.Name} engine proves these winners, through every tie-break",
            found: null
        );
        if (claimed is null)
        {
            return check;
        }

        var fromClaim = context with { Start = feasible ? claimed.Cleared : null };
        var own = prover.Clear(auction, timeLimit, fromClaim).Winners;
        var verdict = Rivalry.Decide(auction, own, claimed);
        if (!own.Proven && verdict?.FirstWins != true)
        {
            return NotProven(check, "it found nothing better, but was stopped before its proof was complete");
        }

        if (verdict is not var (rule, ownWins))
        {
            return check with { Status = CheckStatus.Passed };
        }

        string why;
        if (!feasible)
        {
            why = "the stated awards break a constraint";
        }
        else if (!ownWins)
        {
            why = $"the stated awards beat what the {prover.Name} engine proved best, so that engine is at fault";
        }
        else
        {
            why = WhyBeaten(rule, own, claimed);
        }

        return Check.Of(check.Name, check.Claim, [why, .. MovedSteps(auction, own, claimed)]);
    }

    private static string WhyBeaten(string rule, Winners own, Winners claimed)
    {
        switch (rule)
        {
            case "7a":
                var gain = Exact.WithDecimals(own.Welfare - claimed.Welfare, 5);
                return $"another choice has {Currency.Eur.Format(gain, "#,0.00###")} more welfare (rule 7a)";
            case "7b":
                return "another choice has the same welfare with less past the end of the curve (rule 7b)";
            default:
                return "a tie went the wrong way: another choice has the same welfare "
                    + "and more from a step earlier in merit order (rule 7c)";
        }
    }

    private static IEnumerable<string> MovedSteps(Auction auction, Winners own, Winners claimed)
    {
        foreach (var step in auction.MeritOrder)
        {
            var inFile = Capacity.FromKilowatts(claimed.Cleared[step.Rank]);
            var inOwn = Capacity.FromKilowatts(own.Cleared[step.Rank]);
            if (inFile != inOwn)
            {
                yield return $"{step} clears {inFile} in the file, and {inOwn} in that choice";
            }
        }
    }
}
