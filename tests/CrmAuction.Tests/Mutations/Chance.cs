using System.Security.Cryptography;
using System.Text;

namespace CrmAuction.Tests.Mutations;

internal static class Chance
{
    /// <summary>The pair is hashed, since neighbouring seeds of <see cref="Random"/> start alike.</summary>
    public static Random Of(int seed, int index) =>
        new(BitConverter.ToInt32(SHA256.HashData(Encoding.UTF8.GetBytes($"{seed}/{index}"))));

    public static T Pick<T>(this Random random, IReadOnlyList<T> items) => items[random.Next(items.Count)];

    public static bool OneIn(this Random random, int times) => random.Next(times) == 0;

    /// <summary>Picks a group and then one of its members, so that a large group does not crowd out the rest.</summary>
    public static T PickEvenly<T>(this Random random, IEnumerable<T> items, Func<T, string> group) =>
        random.Pick([.. random.Pick([.. items.GroupBy(group)])]);

    /// <summary>An index that favours the ends, where the headers and the edge cases are.</summary>
    public static int Position(this Random random, int count) =>
        random.Next(8) switch
        {
            0 => 0,
            1 => count - 1,
            2 => Math.Min(1, count - 1),
            _ => random.Next(count),
        };

    /// <summary>Drops, doubles or swaps items of a list that is not empty, or cuts off one of its ends.</summary>
    public static void Disorder<T>(this Random random, List<T> items)
    {
        var at = random.Position(items.Count);
        var other = random.Next(items.Count);
        switch (random.Next(8))
        {
            case 0 or 1:
                items.RemoveAt(at);
                break;
            case 2 or 3:
                items.Insert(at, items[at]);
                break;
            case 4 or 5:
                (items[at], items[other]) = (items[other], items[at]);
                break;
            case 6:
                items.RemoveRange(at, items.Count - at);
                break;
            default:
                items.RemoveRange(Math.Min(1, at), at - Math.Min(1, at));
                break;
        }
    }
}
