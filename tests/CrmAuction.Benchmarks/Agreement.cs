using CrmAuction.Core.Awards;
using CrmAuction.Files.Results;
using CrmAuction.Solvers.Mip;
using CrmAuction.Solvers.Search;

namespace CrmAuction.Benchmarks;

/// <summary>Holds the two engines equal, to the byte, on many invented markets.</summary>
internal static class Agreement
{
    public static readonly TimeSpan TimeLimit = TimeSpan.FromSeconds(120);

    public static bool Run(string[] args)
    {
        var (count, faults) = (0, 0);
        foreach (var (group, seed, auction) in Measure.Markets(seeds: args.Number(0, 334)))
        {
            count++;
            var (mip, search) = (new MipEngine().Clear(auction, TimeLimit), new SearchEngine().Clear(auction, TimeLimit));
            if (!Holds(mip, search))
            {
                faults++;
                Console.WriteLine($"{group}, seed {seed}: MIP {mip.Status}, search {search.Status}");
            }
        }

        Console.WriteLine($"{count:N0} markets, of which {faults} differ or are not proven.");
        return faults == 0;
    }

    public static bool Holds(ClearingResult a, ClearingResult b) => a.Status == ClearingStatus.Optimal && Bytes(a).SequenceEqual(Bytes(b));

    private static byte[] Bytes(ClearingResult result)
    {
        using var stream = new MemoryStream();
        ResultFiles.WriteJson(result, stream);
        return stream.ToArray();
    }
}
