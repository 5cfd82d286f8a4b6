using System.Runtime.CompilerServices;

namespace CrmAuction.Studies;

/// <summary>
/// Seeded whole numbers, by SplitMix64. The framework's generator does not promise the same numbers in
/// every version, and a seed must always mean the same market.
/// </summary>
internal sealed class Dice(ulong seed)
{
    private ulong state = seed;

    /// <summary>An independent stream for each path, such as a seed and the number of a draw.</summary>
    public static Dice For(params ReadOnlySpan<long> path)
    {
        ulong seed = 0;
        foreach (var part in path)
        {
            seed = new Dice(seed ^ unchecked((ulong)part)).Next();
        }

        return new Dice(seed);
    }

    /// <summary>A stream of its own for each key. It takes nothing from this one.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Dice Fork(long key) => new(state ^ unchecked((ulong)key));

    /// <summary>Both ends are included.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public long Between(long least, long most) => least + (long)Math.BigMul(Next(), (ulong)(most - least + 1), out _);

    public bool Chance(int percent) => Between(1, 100) <= percent;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ulong Next()
    {
        unchecked
        {
            state += 0x9E3779B97F4A7C15;
            var mixed = state;
            mixed = (mixed ^ (mixed >> 30)) * 0xBF58476D1CE4E5B9;
            mixed = (mixed ^ (mixed >> 27)) * 0x94D049BB133111EB;
            return mixed ^ (mixed >> 31);
        }
    }
}
