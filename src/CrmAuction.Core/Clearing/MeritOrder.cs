using System.Security.Cryptography;
using System.Text;
using CrmAuction.Core.Input;
using CrmAuction.Core.Offers;
using CrmAuction.Core.Units;

namespace CrmAuction.Core.Clearing;

/// <summary>By price in euro; then clean units first; then the shorter duration; then by lot (rule 5).</summary>
internal static class MeritOrder
{
    private const int IndexBits = 20;
    private const int BucketBits = 9;

    /// <summary>Sorts the steps and gives each its rank.</summary>
    public static Step[] Rank(List<Step> steps, Lots lots)
    {
        var keys = new long[steps.Count];
        var order = new Step[steps.Count];
        for (var i = 0; i < keys.Length; i++)
        {
            var step = steps[i];
            keys[i] =
                (
                    ((step.EuroPrice.CentsPerMegawatt << 5) | (step.Unit.Clean ? 0L : 16L) | (long)step.Years)
                    << IndexBits
                ) | (long)i;
        }

        keys = Sorted(keys);
        Comparison<long> byLot = (a, b) => lots[StepOf(a).UnitIndex].SequenceCompareTo(lots[StepOf(b).UnitIndex]);
        for (int first = 0, end = 1; first < keys.Length; first = end++)
        {
            while (end < keys.Length && keys[end] >> IndexBits == keys[first] >> IndexBits)
            {
                end++;
            }

            if (end - first > 1)
            {
                keys.AsSpan(first..end).Sort(byLot);
            }
        }

        for (var rank = 0; rank < keys.Length; rank++)
        {
            (order[rank] = StepOf(keys[rank])).Rank = rank;
        }

        return order;

        Step StepOf(long key) => steps[(int)(key & ((1 << IndexBits) - 1))];
    }

    // A simulation sorts fresh prices for every draw, and a comparison sort guesses half its branches wrong. Dealing
    // the keys into buckets by their top bits first leaves little to compare.
    private static long[] Sorted(long[] keys)
    {
        long largest = 0;
        foreach (var key in keys)
        {
            largest = Math.Max(largest, key);
        }

        var shift = Math.Max(0, (int)long.Log2(largest) + 1 - BucketBits);
        var starts = new int[(1 << BucketBits) + 1];
        foreach (var key in keys)
        {
            starts[(key >> shift) + 1]++;
        }

        for (var bucket = 1; bucket < starts.Length; bucket++)
        {
            starts[bucket] += starts[bucket - 1];
        }

        // Each bucket's start moves up as it fills, and ends at the next one's.
        var sorted = new long[keys.Length];
        foreach (var key in keys)
        {
            sorted[starts[key >> shift]++] = key;
        }

        var first = 0;
        while (first < sorted.Length)
        {
            var end = starts[sorted[first] >> shift];
            if (end - first > 1)
            {
                sorted.AsSpan(first..end).Sort();
            }

            first = end;
        }

        return sorted;
    }
}

/// <summary>
/// Each unit's lot, drawn when a tie first needs it. Two threads may both draw one, to the same effect.
/// </summary>
internal sealed class Lots(Unit[] units, string seed)
{
    private readonly byte[]?[] drawn = new byte[units.Length][];

    public ReadOnlySpan<byte> this[int unit] =>
        drawn[unit] ??= SHA256.HashData(Encoding.UTF8.GetBytes($"{seed}\n{Names.Key(units[unit].Name)}"));
}
