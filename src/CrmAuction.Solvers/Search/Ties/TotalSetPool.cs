using System.Buffers;

namespace CrmAuction.Solvers.Search.Ties;

/// <summary>Cuts the sets of one question from a block of memory, which the next question uses again.</summary>
internal sealed class TotalSetPool(long mostWords) : IDisposable
{
    private const int SmallestBlock = 1 << 15;

    // The shared pool would keep a larger block for good.
    private const int LargestPooledBlock = 1 << 20;

    private readonly List<ulong[]> rented = [];
    private ulong[] block = [];
    private int usedInBlock;
    private long usedInAll;

    /// <returns>An empty set, or null if the sets since the last <see cref="Reset"/> would be too large.</returns>
    public TotalSet? Create(Interval range)
    {
        var words = TotalSet.WordsFor(range);
        usedInAll += words;
        if (usedInAll > mostWords)
        {
            return null;
        }

        if (usedInBlock + words > block.Length)
        {
            StartBlock((int)Math.Min(mostWords, Math.Max(SmallestBlock, 2 * usedInAll)));
        }

        var storage = new ArraySegment<ulong>(block, usedInBlock, (int)words);
        storage.AsSpan().Clear();
        usedInBlock += (int)words;
        return new TotalSet(range, storage);
    }

    /// <summary>No set made before may be used after this.</summary>
    public void Reset()
    {
        usedInBlock = 0;
        usedInAll = 0;
    }

    public void Dispose() => rented.ForEach(used => ArrayPool<ulong>.Shared.Return(used));

    private void StartBlock(int words)
    {
        usedInBlock = 0;
        if (words > LargestPooledBlock)
        {
            block = LargeArrays.Allocate<ulong>(words);
            return;
        }

        block = ArrayPool<ulong>.Shared.Rent(words);
        rented.Add(block);
    }
}
