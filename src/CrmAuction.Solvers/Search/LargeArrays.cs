using System.Runtime.CompilerServices;

namespace CrmAuction.Solvers.Search;

/// <summary>
/// Allocates the arrays of sets and profiles, and has the memory of outgrown ones given back. Left to itself, the
/// collector lets several times as much pile up as the search may hold.
/// </summary>
internal static class LargeArrays
{
    private const int LargeBytes = 1 << 18;
    private const long MaxBytesBetweenCollections = 96 << 20;

    [ThreadStatic]
    private static long bytesSinceCollection;

    /// <summary>Its elements are not cleared.</summary>
    public static T[] Allocate<T>(int length)
        where T : unmanaged
    {
        var bytes = (long)length * Unsafe.SizeOf<T>();
        bytesSinceCollection += bytes >= LargeBytes ? bytes : 0;
        if (bytesSinceCollection > MaxBytesBetweenCollections)
        {
            GC.Collect(GC.MaxGeneration, GCCollectionMode.Aggressive, blocking: true, compacting: true);
            bytesSinceCollection = 0;
        }

        return GC.AllocateUninitializedArray<T>(length);
    }
}
