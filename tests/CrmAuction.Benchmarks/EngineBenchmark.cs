using CrmAuction.Core;
using CrmAuction.Core.Awards;
using CrmAuction.Core.Clearing;
using CrmAuction.Solvers.Mip;
using CrmAuction.Solvers.Search;

namespace CrmAuction.Benchmarks;

/// <summary>Both engines against the baseline, market by market, on one core.</summary>
internal static class EngineBenchmark
{
    public static bool OnUncrowded(string[] args) =>
        Run([.. Market.Uncrowded(Enumerable.Range(1, args.Number(0, 20)))]);

    public static bool OnCrowded(string[] args) =>
        Run([.. Market.Crowded(Enumerable.Range(args.Number(1, Market.FirstUntunedSeed), args.Number(0, 40)))]);

    private static bool Run(List<Market> markets)
    {
        Measure.WarmUp(() => markets.ForEach(market => new SearchEngine().Clear(market.Auction)));
        Measure.WarmUp(() => markets.ForEach(market => new MipEngine().Clear(market.Auction)));
        Array.ForEach(TextbookMip.Solvers, solver => TextbookMip.Solve(markets[0].Auction, solver));
        Measure.UseCores(1);

        var rows = markets.ConvertAll(market => Row.Of(market.Group, market.Name, market.Auction));
        Measure.Header(
            "Markets",
            "Baseline ms",
            "MIP ms",
            "Search ms",
            "MIP, times faster",
            "Search, times faster",
            "Search, least",
            "Worst MIP ms",
            "Worst search ms"
        );
        foreach (var group in rows.GroupBy(row => row.Group).Concat(rows.GroupBy(_ => $"all {rows.Count}")))
        {
            Measure.Row(
                group.Key,
                $"{group.GeometricMean(row => row.Baseline.Milliseconds):N1}",
                $"{group.GeometricMean(row => row.Mip.Milliseconds):N2}",
                $"{group.GeometricMean(row => row.Search.Milliseconds):N3}",
                $"{group.GeometricMean(row => row.Baseline.Milliseconds / row.Mip.Milliseconds):N0}",
                $"{group.GeometricMean(row => row.Baseline.Milliseconds / row.Search.Milliseconds):N0}",
                $"{group.Min(row => row.Baseline.Milliseconds / row.Search.Milliseconds):N1}",
                $"{group.Max(row => row.Mip.Milliseconds):N0}",
                $"{group.Max(row => row.Search.Milliseconds):N1}"
            );
        }

        Console.WriteLine();
        Console.WriteLine(
            string.Join(
                ' ',
                TextbookMip.Solvers.Select(
                    (solver, i) => $"{solver} alone: {rows.GeometricMean(row => row.Baselines[i].Milliseconds):N1} ms."
                )
            )
        );
        Console.WriteLine(
            $"Allocation, geometric mean: baseline {rows.GeometricMean(row => row.Baseline.Bytes) / 1e3:N0} kB, "
                + $"MIP {rows.GeometricMean(row => row.Mip.Bytes) / 1e3:N0} kB, search "
                + $"{rows.GeometricMean(row => row.Search.Bytes) / 1e3:N0} kB."
        );
        Console.WriteLine(
            $"The baseline gave other awards than the rules' in {rows.Count(row => !row.BaselineRight)} "
                + $"markets, lost welfare in {rows.Count(row => row.Lost > 0)} "
                + $"(at most {rows.Max(row => row.Lost):N2} euro), broke a constraint or found nothing in "
                + $"{rows.Count(row => row.Lost is null)}, "
                + $"and hit its limit of {TextbookMip.MaxSeconds} s in "
                + $"{rows.Count(row => row.Baseline.Milliseconds >= TextbookMip.MaxSeconds * 990)}."
        );
        var faults = rows.Where(row => !Agreement.Holds(row.Mip.Result, row.Search.Result)).ToList();
        faults.ForEach(row => Console.WriteLine($"NOT PROVEN OR NOT EQUAL: {row.Group}, {row.Name}"));
        return faults.Count == 0;
    }

    private sealed record Row(
        string Group,
        string Name,
        Measured<long[]?>[] Baselines,
        Measured<ClearingResult> Mip,
        Measured<ClearingResult> Search
    )
    {
        /// <summary>On whichever solver was faster for this market.</summary>
        public Measured<long[]?> Baseline => Baselines.MinBy(run => run.Milliseconds)!;

        public bool BaselineRight => Baseline.Result?.SequenceEqual(Search.Result.Winners.Cleared) == true;

        public decimal? Lost =>
            Baseline.Result is { } cleared
            && WinnerCheck.Breaches(Search.Result.Auction, Search.Result.Schedule, cleared).Count == 0
                ? (Search.Result.Welfare - WinnerCheck.WelfareOf(Search.Result.Auction, cleared)).ToMoney().Amount
                : null;

        public static Row Of(string group, string name, Auction auction) =>
            new(
                group,
                name,
                Array.ConvertAll(TextbookMip.Solvers, solver =>
                    Measure.Median(() => TextbookMip.Solve(auction, solver))
                ),
                Measure.Median(() => new MipEngine().Clear(auction, Agreement.TimeLimit)),
                Measure.Median(() => new SearchEngine().Clear(auction, Agreement.TimeLimit))
            );
    }
}
