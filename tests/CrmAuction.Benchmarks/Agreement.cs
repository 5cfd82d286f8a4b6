using CrmAuction.Core.Awards;
using CrmAuction.Files.Results;
using CrmAuction.Solvers.Mip;
using CrmAuction.Solvers.Search;

namespace CrmAuction.Benchmarks;

/// <summary>Holds the two engines equal, to the byte, on many invented markets.</summary>
internal static class Agreement
{
    private const double NotableMilliseconds = 2_000;

    public static readonly TimeSpan TimeLimit = TimeSpan.FromSeconds(120);

    /// <param name="args">
    /// How many seeds of the uncrowded families, how many of the crowded ones, and the first of those.
    /// </param>
    public static bool OnFamilies(string[] args)
    {
        var uncrowded = Market.Uncrowded(Enumerable.Range(1, args.Number(0, 334)));
        var crowded = Market.Crowded(Enumerable.Range(args.Number(2, Market.FirstUntunedSeed), args.Number(1, 1_000)));
        return Run(uncrowded.Concat(crowded));
    }

    /// <param name="args">How many seeds, and the first.</param>
    public static bool OnShapes(string[] args) =>
        Run(Shapes.All(Enumerable.Range(args.Number(1, Market.FirstUntunedSeed), args.Number(0, 40))));

    public static bool Holds(ClearingResult a, ClearingResult b) =>
        a.Status == ClearingStatus.Optimal && Bytes(a).SequenceEqual(Bytes(b));

    private static bool Run(IEnumerable<Market> markets)
    {
        var warmUp = Market.Crowded(Enumerable.Range(1, 20)).ToList();
        Measure.WarmUp(() => warmUp.ForEach(market => new MipEngine().Clear(market.Auction)));
        Measure.UseCores(1);

        var rows = markets.Select(Compare).ToList();
        Measure.Header("Markets", "Count", "Search, median ms", "Search, worst ms", "MIP, median ms", "MIP, worst ms");
        foreach (var group in rows.GroupBy(row => row.Group))
        {
            double[] search = [.. group.Select(row => row.SearchMilliseconds).Order()];
            double[] mip = [.. group.Select(row => row.MipMilliseconds).Order()];
            Measure.Row(
                group.Key,
                $"{search.Length:N0}",
                $"{search[search.Length / 2]:N2}",
                $"{search[^1]:N0}",
                $"{mip[mip.Length / 2]:N2}",
                $"{mip[^1]:N0}"
            );
        }

        var faults = rows.Count(row => !row.Agreed);
        Console.WriteLine();
        Console.WriteLine($"{rows.Count:N0} markets, of which {faults} differ or are not proven.");
        return faults == 0;
    }

    private static Comparison Compare(Market market)
    {
        var mip = Measure.Median(() => new MipEngine().Clear(market.Auction, TimeLimit), forMilliseconds: 0);
        var search = Measure.Median(() => new SearchEngine().Clear(market.Auction, TimeLimit), forMilliseconds: 0);
        var agreed = Holds(mip.Result, search.Result);
        if (!agreed || Math.Max(mip.Milliseconds, search.Milliseconds) > NotableMilliseconds)
        {
            Console.WriteLine(
                $"{market}: MIP {mip.Result.Status} in {mip.Milliseconds:N0} ms, "
                    + $"search {search.Result.Status} in {search.Milliseconds:N0} ms{(agreed ? "" : ". FAULT")}"
            );
        }

        return new Comparison(market.Group, agreed, mip.Milliseconds, search.Milliseconds);
    }

    private static byte[] Bytes(ClearingResult result)
    {
        using var stream = new MemoryStream();
        ResultFiles.WriteJson(result, stream);
        return stream.ToArray();
    }

    private sealed record Comparison(string Group, bool Agreed, double MipMilliseconds, double SearchMilliseconds);
}
