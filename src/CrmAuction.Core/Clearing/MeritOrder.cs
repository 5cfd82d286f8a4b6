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

    /// <summary>Sorts the steps and gives each its rank.</summary>
    public static Step[] Rank(List<Step> steps, Lots lots)
    {
        var (keys, order) = (new long[steps.Count], new Step[steps.Count]);
        for (var i = 0; i < keys.Length; i++)
        {
            var step = steps[i];
            keys[i] = (((step.EuroPrice.CentsPerMegawatt << 5) | (step.Unit.Clean ? 0L : 16L) | (long)step.Years) << IndexBits) | (long)i;
        }

        Array.Sort(keys);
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
}

/// <summary>Each unit's lot, drawn when a tie first needs it. Two threads may both draw one, to the same effect.</summary>
internal sealed class Lots(Unit[] units, string seed)
{
    private readonly byte[]?[] drawn = new byte[units.Length][];

    public ReadOnlySpan<byte> this[int unit] => drawn[unit] ??= SHA256.HashData(Encoding.UTF8.GetBytes($"{seed}\n{Names.Key(units[unit].Name)}"));
}
