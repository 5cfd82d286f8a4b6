using CrmAuction.Calculations.Adequacy;
using CrmAuction.Calculations.Working;
using CrmAuction.Core.Quantities;

namespace CrmAuction.Calculations.Legacy;

/// <summary>
/// The chance of losing load at each whole MW of margin. It weights payments, so it is in decimals throughout.
/// </summary>
/// <param name="margins">In rising order.</param>
internal sealed class LossOfLoadTable(int[] margins, decimal[] chances)
{
    /// <summary>
    /// The chance that forced outages exceed each margin, with sizes rounded to whole MW (our reading).
    /// </summary>
    public static LossOfLoadTable Of(IReadOnlyList<Plant> fleet)
    {
        var exceeded = new decimal[fleet.Sum(WholeMw) + 1];
        var addedMw = 0;
        foreach (var plant in fleet)
        {
            var size = WholeMw(plant);
            addedMw += size;
            for (var margin = addedMw; margin >= 0; margin--)
            {
                var ifAvailable = exceeded[margin];
                var ifOut = margin < size ? 1 : exceeded[margin - size];
                exceeded[margin] = ((1 - plant.OutageRate) * ifAvailable) + (plant.OutageRate * ifOut);
            }
        }

        return new LossOfLoadTable([.. Enumerable.Range(0, exceeded.Length)], exceeded);
    }

    public static int WholeMw(Plant plant) => (int)Rounding.Nearest(plant.Size.Megawatts, 0);

    /// <summary>
    /// The weight at any margin: the value of the last row at or under it, raised to the factor, and 1 before the
    /// first row.
    /// </summary>
    public Func<decimal, decimal> Flattened(decimal factor)
    {
        // A power in decimals is slow, so each row is raised at most once.
        var raised = new decimal?[chances.Length];
        return margin =>
        {
            var row = LastRowAtOrUnder(margin);
            if (row < 0)
            {
                return 1;
            }

            var weight = raised[row] ?? Powers.Raise(chances[row], factor);
            raised[row] = weight;
            return weight;
        };
    }

    private int LastRowAtOrUnder(decimal margin)
    {
        var found = Array.BinarySearch(margins, (int)Math.Floor(margin));
        return found >= 0 ? found : ~found - 1;
    }
}
