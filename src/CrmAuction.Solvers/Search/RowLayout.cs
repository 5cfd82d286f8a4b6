using System.Numerics;
using CrmAuction.Solvers.Bounds;

namespace CrmAuction.Solvers.Search;

/// <summary>
/// How a row of a <see cref="Table"/> is packed into words: its key, its cost, then each step's quantity in
/// merit order. Comparing the words after the key is then rule 7 between rows with the same total, and
/// adding two rows word by word joins their choices.
/// </summary>
internal sealed class RowLayout
{
    public const int Key = 0;
    public const int Cost = 1;
    public const int FirstQuantity = 2;
    public const long FirstGrowingKey = 1L << KindShift;
    private const int BitsInWord = 62;
    private const int KindShift = 32;

    private readonly Subproblem problem;
    private readonly (int Word, int Shift, long Mask)[] fields;

    // A row is of kind 0, or has one flexible step that may still grow by up to so many kW.
    private readonly List<(int Step, long Room)> kinds = [(-1, 0)];
    private readonly Dictionary<(int Step, long Room), int> kindNumbers = [];

    public RowLayout(Subproblem problem)
    {
        (this.problem, fields) = (problem, new (int, int, long)[problem.Count]);
        int word = FirstQuantity, free = BitsInWord;
        for (var i = 0; i < fields.Length; i++)
        {
            var bits = problem.Steps[i].Flexible ? BitOperations.Log2((ulong)problem.Steps[i].Size) + 1 : 1;
            (word, free) = bits <= free ? (word, free - bits) : (word + 1, BitsInWord - bits);
            fields[i] = (word, free, (1L << bits) - 1);
        }

        Width = word + 1;
    }

    public int Width { get; }

    public static long TotalOf(long key) => key & (FirstGrowingKey - 1);

    public static bool CanGrow(long key) => key >= FirstGrowingKey;

    public (int Step, long Room) GrowthOf(long key) => kinds[(int)(key >> KindShift)];

    /// <summary>Lets a step of the row grow by up to so many kW; with no room, the row is final.</summary>
    public void SetGrowth(Span<long> row, int step, long room)
    {
        var kind = 0;
        if (room > 0 && !kindNumbers.TryGetValue((step, room), out kind))
        {
            kindNumbers.Add((step, room), kind = kinds.Count);
            kinds.Add((step, room));
        }

        row[Key] = ((long)kind << KindShift) | TotalOf(row[Key]);
    }

    public void Add(Span<long> row, int step, long quantity)
    {
        row[Key] += quantity;
        row[Cost] += quantity * problem.Steps[step].Price;
        row[fields[step].Word] += (problem.Steps[step].Flexible ? quantity : 1) << fields[step].Shift;
    }

    public long[] Quantities(ReadOnlySpan<long> row)
    {
        var quantities = new long[fields.Length];
        for (var i = 0; i < quantities.Length; i++)
        {
            quantities[i] = ((row[fields[i].Word] >> fields[i].Shift) & fields[i].Mask) * (problem.Steps[i].Flexible ? 1 : problem.Steps[i].Size);
        }

        return quantities;
    }
}
