using CrmAuction.Core;
using CrmAuction.Core.Awards;
using CrmAuction.Core.Clearing;
using CrmAuction.Core.Quantities;
using CrmAuction.Solvers.Bounds;
using static CrmAuction.Solvers.Mip.LinearProgram;

namespace CrmAuction.Solvers.Mip;

/// <summary>
/// The whole MIP of docs/mip.md for another solver, in kW and euro, with nothing fixed by the relaxation.
/// </summary>
internal sealed class ModelExport
{
    private readonly LinearProgram program = new();
    private readonly Auction auction;
    private readonly WinnerProblem problem;
    private readonly ShadowPrices prices;

    // Each step's column, with the kW that one of it stands for.
    private readonly Term[] steps;

    private ModelExport(ClearingResult result)
    {
        auction = result.Auction;
        problem = WinnerProblem.Of(auction, result.Schedule);
        prices = ShadowPrices.Of(Relaxation.Of(Subproblem.Of(problem)));
        steps =
        [
            .. problem.Steps.Select(
                (step, i) => step.Flexible ? new Term($"x{i + 1}", 1) : new Term($"y{i + 1}", step.Size)
            ),
        ];
    }

    /// <summary>
    /// Its optimum is the auction's, unless the search for cuts was cut short; then it is a bound, and says so.
    /// </summary>
    /// <param name="timeLimit">For all of the solves that find the cuts.</param>
    public static LinearProgram Of(
        ClearingResult result,
        ClearingEngine engine,
        TimeSpan? timeLimit,
        CancellationToken stop
    )
    {
        var export = new ModelExport(result);
        var (anchors, complete) = ExportCuts.Find(
            export.problem,
            export.prices.Pivot,
            result.Cleared.Kilowatts,
            engine,
            timeLimit,
            stop
        );
        export.AddHeading(complete);
        export.AddSteps();
        export.AddZones();
        export.AddCurve(anchors);
        return export.program;
    }

    private void AddHeading(bool cutsAreComplete) =>
        program.Comments.AddRange([
            $"Capacity auction with input SHA-256 {auction.Sha256}",
            "The objective is net social welfare in euro. Solve with a gap of 0.",
            cutsAreComplete
                ? "The cuts make its optimum that of the auction."
                : "Time ran out before all cuts were found: the optimum may be above the auction's.",
            "x: kW cleared of a flexible step. y: 1 if an inflexible step clears. Both are numbered in merit order.",
            $"offset: the total cleared, less {prices.Pivot} kW. one: the constant 1. "
                + "The curve's value is that of their two terms, less curve_loss.",
        ]);

    // Flexible kW need not be declared whole. The zones nest, so once each y and the total are whole numbers, the rows
    // that are left have a whole optimum.
    private void AddSteps()
    {
        for (var i = 0; i < steps.Length; i++)
        {
            var step = problem.Steps[i];
            var (name, scale) = steps[i];
            var low = problem.Least[i] / scale;
            var high = problem.Most[i] / scale;
            program.Comments.Add($"{name}: {Plain(auction.MeritOrder[i].ToString())}");
            program.Columns.Add(new Column(name, low, high, Whole: !step.Flexible, -Euro(step.Price) * scale));

            var below = LossModel.InflexibleBelow(problem.Steps, i);
            if (below >= 0)
            {
                Term[] terms = [new(name, 1), new(steps[below].Column, -step.Size / scale)];
                program.Rows.Add(new Row($"order{i + 1}", terms, Relation.AtMost, 0));
            }
        }
    }

    private void AddZones()
    {
        var inZone =
            from step in auction.MeritOrder
            from zone in auction.ZoneTree.Outward(step.Zone)
            group steps[step.Rank] by zone;
        foreach (var zone in inZone.OrderBy(zone => zone.Key))
        {
            program.Comments.Add($"zone{zone.Key}: {Plain(auction.ZoneTree[zone.Key].Name)}");
            program.Rows.Add(new Row($"zone{zone.Key}", [.. zone], Relation.AtLeast, problem.ZoneNeed[zone.Key]));
        }
    }

    // The curve is written as a loss against its tangent at the relaxed total, as solvers' tolerances are relative.
    // The total must be whole, as two cuts can cross inside a kW.
    private void AddCurve(IEnumerable<long> anchors)
    {
        var most = problem.Most.Sum();
        var mostLoss = Math.Max(prices.CurveLoss(0), prices.CurveLoss(most));
        program.Columns.Add(new Column("one", 1, 1, Whole: false, Euro(problem.Curve.ValueOf(prices.Pivot))));
        program.Columns.Add(
            new Column("offset", -prices.Pivot, most - prices.Pivot, Whole: true, Euro(prices.OfZone[0]))
        );
        program.Columns.Add(new Column("curve_loss", 0, Euro(mostLoss), Whole: false, -1));
        program.Rows.Add(new Row("balance", [.. steps, new("offset", -1)], Relation.Equal, prices.Pivot));
        foreach (var anchor in anchors.DistinctBy(prices.CurveSlope))
        {
            var (slope, bound) = prices.Cut(anchor);
            Term[] terms = [new("curve_loss", 1), new("offset", -Euro(slope))];
            program.Rows.Add(new Row($"cut{anchor}", terms, Relation.AtLeast, Euro(bound)));
        }
    }

    private static decimal Euro(long kilowattCents) => Exact.WithDecimals(kilowattCents, 5);

    // A name must not end its comment, and some solvers read only ASCII in short lines.
    private static string Plain(string name) => string.Concat(name.Select(c => c is >= ' ' and <= '~' ? c : '?'));
}
