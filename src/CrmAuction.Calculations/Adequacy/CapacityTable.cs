using System.Numerics;
using CrmAuction.Core.Input;

namespace CrmAuction.Calculations.Adequacy;

/// <summary>
/// The distribution of a fleet's available capacity, by convolution on the coarsest grid that holds every size exactly.
/// </summary>
internal sealed class CapacityTable
{
    // Dropping the far tails keeps a large fleet's table short, and moves no result by a printed digit.
    private const double Negligible = 1e-40;
    private const int MaxStates = 20_000_000;

    // In state n the fleet has lowest + n * grid kW available.
    private readonly long grid;
    private readonly long lowest;

    // For each state: the chance of it or less, and the kW expected to be unserved at a load equal to it.
    private readonly double[] atMost;
    private readonly double[] unserved;

    /// <exception cref="InvalidInputException">There are too many states.</exception>
    public CapacityTable(IReadOnlyCollection<Plant> fleet)
    {
        var uncertain = fleet
            .Where(plant => plant.OutageRate is > 0 and < 1 && plant.Size.Kilowatts > 0)
            .OrderBy(plant => plant.Size)
            .ThenBy(plant => plant.OutageRate)
            .ToList();
        grid = CommonGrid(uncertain);
        var (chances, statesDropped) = Convolve(uncertain, grid);
        var certain = fleet.Where(plant => plant.OutageRate == 0).Sum(plant => plant.Size.Kilowatts);
        lowest = certain + (statesDropped * grid);

        atMost = chances;
        unserved = new double[atMost.Length];
        for (var state = 1; state < atMost.Length; state++)
        {
            unserved[state] = unserved[state - 1] + (atMost[state - 1] * grid);
            atMost[state] += atMost[state - 1];
        }
    }

    public int States => atMost.Length;

    public static InvalidInputException TooFine(Place plant)
    {
        var fleetFile = plant with { Line = null };
        return new InvalidInputException(
            fleetFile,
            "the sizes make more states of available capacity than fit in memory. Round them to whole MW, or to tenths."
        );
    }

    /// <summary>The chance that less than the load is available, and the kW expected to be unserved.</summary>
    public (double Chance, double Unserved) At(long load)
    {
        if (load <= lowest)
        {
            return default;
        }

        var state = (int)Math.Min((load - lowest - 1) / grid, atMost.Length - 1);
        var aboveState = load - lowest - (state * grid);
        return (atMost[state], unserved[state] + (atMost[state] * aboveState));
    }

    private static long CommonGrid(List<Plant> plants)
    {
        var divisor = BigInteger.Zero;
        foreach (var plant in plants)
        {
            divisor = BigInteger.GreatestCommonDivisor(divisor, plant.Size.Kilowatts);
        }

        return Math.Max(1, (long)divisor);
    }

    /// <returns>The chance of each state, and how many negligible states were dropped below the first.</returns>
    private static (double[] Chances, long StatesDropped) Convolve(List<Plant> plants, long grid)
    {
        // The distribution so far is chances[start..(start + count)]. Each plant writes the next into the spare array.
        double[] chances = [1];
        double[] spare = [];
        var start = 0;
        var count = 1;
        var statesDropped = 0L;
        foreach (var plant in plants)
        {
            var shift = (int)(plant.Size.Kilowatts / grid);
            var length = count + shift;
            if (length > MaxStates)
            {
                throw TooFine(plant.Place);
            }

            if (spare.Length < length)
            {
                spare = new double[length * 3 / 2];
            }

            var outageRate = (double)plant.OutageRate;
            Array.Clear(spare, 0, length);
            AddScaled(chances.AsSpan(start, count), outageRate, spare);
            AddScaled(chances.AsSpan(start, count), 1 - outageRate, spare.AsSpan(shift));
            (chances, spare) = (spare, chances);

            start = Array.FindIndex(chances, chance => chance > Negligible);
            var last = Array.FindLastIndex(chances, length - 1, chance => chance > Negligible);
            count = last + 1 - start;
            statesDropped += start;
        }

        return (chances[start..(start + count)], statesDropped);
    }

    private static void AddScaled(ReadOnlySpan<double> from, double factor, Span<double> to)
    {
        var width = Vector<double>.Count;
        var index = 0;
        for (; index <= from.Length - width; index += width)
        {
            var sum = new Vector<double>(to[index..]) + (new Vector<double>(from[index..]) * factor);
            sum.CopyTo(to[index..]);
        }

        for (; index < from.Length; index++)
        {
            to[index] += from[index] * factor;
        }
    }
}
