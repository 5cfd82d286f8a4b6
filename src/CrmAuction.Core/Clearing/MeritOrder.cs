using System.Security.Cryptography;
using System.Text;
using CrmAuction.Core.Input;
using CrmAuction.Core.Offers;
using CrmAuction.Core.Units;

namespace CrmAuction.Core.Clearing;

/// <summary>By price in euro; then clean units first; then the shorter duration; then by lot (rule 5).</summary>
internal static class MeritOrder
{
    /// <summary>Sorts the steps and gives each its rank.</summary>
    public static Step[] Rank(IReadOnlyList<Step> steps, string lotSeed)
    {
        Step[] order = [.. steps];
        var keys = Array.ConvertAll(order, step => (step.EuroPrice.CentsPerMegawatt << 5) | (step.Unit.Clean ? 0L : 16L) | (long)step.Years);
        Array.Sort(keys, order);
        for (int first = 0, end; first < order.Length; first = end)
        {
            for (end = first + 1; end < order.Length && keys[end] == keys[first];)
            {
                end++;
            }

            if (end - first > 1)
            {
                var lots = Array.ConvertAll(order[first..end], step => Lot(step.Unit, lotSeed));
                lots.AsSpan().Sort(order.AsSpan(first..end), (a, b) => a.AsSpan().SequenceCompareTo(b));
            }
        }

        for (var rank = 0; rank < order.Length; rank++)
        {
            order[rank].Rank = rank;
        }

        return order;
    }

    public static byte[] Lot(Unit unit, string lotSeed) => SHA256.HashData(Encoding.UTF8.GetBytes($"{lotSeed}\n{Names.Key(unit.Name)}"));
}
