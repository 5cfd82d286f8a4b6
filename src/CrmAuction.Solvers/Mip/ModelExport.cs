using CrmAuction.Core.Awards;
using CrmAuction.Core.Clearing;
using CrmAuction.Core.Quantities;
using CrmAuction.Solvers.Bounds;

namespace CrmAuction.Solvers.Mip;

/// <summary>The whole MIP of docs/mip.md for another solver, in kW and euro, with nothing fixed by the relaxation.</summary>
internal static class ModelExport
{
    /// <summary>Its optimum is the auction's, unless <paramref name="stop"/> cut short the search for cuts; then it is a bound, and says so.</summary>
    public static LinearProgram Of(ClearingResult result, CancellationToken stop)
    {
        var (auction, problem) = (result.Auction, WinnerProblem.Of(result.Auction, result.Schedule));
        var relaxed = Relaxation.Of(Subproblem.Of(problem));
        var prices = ShadowPrices.Of(relaxed);
        var (cuts, complete) = ExportCuts.Find(problem, prices.Pivot, result.Cleared.Kilowatts, stop);
        var program = new LinearProgram();
        program.Comments.AddRange([
            $"Capacity auction with input SHA-256 {auction.Sha256}",
            "The objective is net social welfare in euro. Solve with a gap of 0.",
            complete
                ? "The cuts make its optimum that of the auction."
                : "Time ran out before all cuts were found: the optimum may be above the auction's.",
            "x: kW cleared of a flexible step. y: 1 if an inflexible step clears. Both are numbered in merit order.",
            $"offset: the total cleared, less {prices.Pivot} kW. one: the constant 1. The curve's value is that of their two terms, less curve_loss.",
        ]);

        // Flexible kW need not be declared whole. The zones nest, so once each y and the total are whole numbers, the
        // rows that are left have a whole optimum. The total must be whole, as two cuts can cross inside a kW.
        (string Column, decimal Kilowatts)[] steps =
        [
            .. problem.Steps.Select((step, i) => step.Flexible ? ($"x{i + 1}", 1m) : ($"y{i + 1}", step.Size)),
        ];
        for (var i = 0; i < steps.Length; i++)
        {
            var (step, (name, scale)) = (problem.Steps[i], steps[i]);
            program.Comments.Add($"{name}: {Plain(auction.MeritOrder[i].ToString())}");
            program.Columns.Add(
                (name, problem.Least[i] / scale, problem.Most[i] / scale, !step.Flexible, -Euro(step.Price) * scale)
            );
            if (LossModel.InflexibleBelow(problem.Steps, i) is >= 0 and var below)
            {
                program.Rows.Add(($"order{i + 1}", [(name, 1), (steps[below].Column, -step.Size / scale)], 'L', 0));
            }
        }

        var inZone = auction
            .MeritOrder.SelectMany(step => auction.ZoneTree.Outward(step.Zone), (step, zone) => (step, zone))
            .ToLookup(pair => pair.zone, pair => steps[pair.step.Rank]);
        foreach (var zone in inZone.OrderBy(zone => zone.Key))
        {
            program.Comments.Add($"zone{zone.Key}: {Plain(auction.ZoneTree[zone.Key].Name)}");
            program.Rows.Add(($"zone{zone.Key}", [.. zone], 'G', problem.ZoneNeed[zone.Key]));
        }

        // The curve is written as a loss against its tangent at the relaxed total, as solvers' tolerances are relative.
        var most = problem.Most.Sum();
        program.Columns.Add(("one", 1, 1, false, Euro(problem.Curve.ValueOf(prices.Pivot))));
        program.Columns.Add(("offset", -prices.Pivot, most - prices.Pivot, true, Euro(prices.OfZone[0])));
        program.Columns.Add(("curve_loss", 0, Euro(Math.Max(prices.CurveLoss(0), prices.CurveLoss(most))), false, -1));
        program.Rows.Add(("balance", [.. steps, ("offset", -1)], 'E', prices.Pivot));
        foreach (var anchor in cuts.DistinctBy(prices.CurveSlope))
        {
            var (slope, bound) = prices.Cut(anchor);
            program.Rows.Add(($"cut{anchor}", [("curve_loss", 1), ("offset", -Euro(slope))], 'G', Euro(bound)));
        }

        return program;
    }

    private static decimal Euro(long kilowattCents) => Exact.WithDecimals(kilowattCents, 5);

    // A name must not end its comment, and some solvers read only ASCII in short lines.
    private static string Plain(string name) => string.Concat(name.Select(c => c is >= ' ' and <= '~' ? c : '?'));
}
