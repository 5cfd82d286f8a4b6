using System.Numerics;
using CrmAuction.Core.Input;

namespace CrmAuction.Calculations.Adequacy;

/// <summary>The distribution of a fleet's available capacity, by convolution on the coarsest grid that holds every size exactly.</summary>
internal sealed class CapacityTable
{
    // Dropping the far tails keeps a large fleet's table short, and moves no result by a printed digit.
    private const double Negligible = 1e-40;
    private const int MostStates = 20_000_000;

    private readonly long grid;
    private readonly long lowest;

    // For each state: the chance of it or less, and the kW expected to be unserved at a load equal to it.
    private readonly double[] atMost;
    private readonly double[] unserved;

    public CapacityTable(IReadOnlyCollection<Plant> fleet)
    {
        var uncertain = fleet
            .Where(plant => plant.OutageRate is > 0 and < 1 && plant.Size.Kilowatts > 0)
            .OrderBy(plant => plant.Size)
            .ThenBy(plant => plant.OutageRate)
            .ToList();
        grid = Math.Max(
            1,
            uncertain.Aggregate(0L, (common, plant) =>
                (long)BigInteger.GreatestCommonDivisor(common, plant.Size.Kilowatts)
            )
        );
        lowest = fleet.Where(plant => plant.OutageRate == 0).Sum(plant => plant.Size.Kilowatts);
        var (chances, spare, start, count) = (new[] { 1.0 }, Array.Empty<double>(), 0, 1);
        foreach (var plant in uncertain)
        {
            var (shift, rate) = ((int)(plant.Size.Kilowatts / grid), (double)plant.OutageRate);
            if (count + shift > MostStates)
            {
                throw TooFine(plant.Place);
            }

            spare = spare.Length < count + shift ? new double[(count + shift) * 3 / 2] : spare;
            Array.Clear(spare, 0, count + shift);
            AddScaled(chances.AsSpan(start, count), rate, spare);
            AddScaled(chances.AsSpan(start, count), 1 - rate, spare.AsSpan(shift));
            (chances, spare) = (spare, chances);
            start = Array.FindIndex(chances, chance => chance > Negligible);
            count = Array.FindLastIndex(chances, count + shift - 1, chance => chance > Negligible) + 1 - start;
            lowest += start * grid;
        }

        (atMost, unserved) = (chances[start..(start + count)], new double[count]);
        for (var state = 1; state < count; state++)
        {
            unserved[state] = unserved[state - 1] + (atMost[state - 1] * grid);
            atMost[state] += atMost[state - 1];
        }
    }

    public int States => atMost.Length;

    public static InvalidInputException TooFine(Place fleet) =>
        new(
            fleet with
            {
                Line = null,
            },
            "the sizes make more states of available capacity than fit in memory. Round them to whole MW, or to tenths."
        );

    /// <summary>The chance that less than the load is available, and the kW expected to be unserved.</summary>
    public (double Chance, double Unserved) At(long load)
    {
        if (load <= lowest)
        {
            return default;
        }

        var state = (int)Math.Min((load - lowest - 1) / grid, atMost.Length - 1);
        return (atMost[state], unserved[state] + (atMost[state] * (load - lowest - (state * grid))));
    }

    private static void AddScaled(ReadOnlySpan<double> from, double factor, Span<double> to)
    {
        var (index, width) = (0, Vector<double>.Count);
        for (; index <= from.Length - width; index += width)
        {
            (new Vector<double>(to[index..]) + (new Vector<double>(from[index..]) * factor)).CopyTo(to[index..]);
        }

        for (; index < from.Length; index++)
        {
            to[index] += from[index] * factor;
        }
    }
}
