using System.Text;
using CrmAuction.Core.Awards;
using CrmAuction.Files.Results;
using FsCheck;
using FsCheck.Fluent;

namespace CrmAuction.Tests.Support;

internal static class Seeded
{
    /// <summary>Checks a property on the same generated values in every run.</summary>
    public static void ForAll<T>(Gen<T> values, int count, Action<T> property) =>
        FsCheck.Check.One(
            Config.QuickThrowOnFailure.WithMaxTest(count).WithReplay(20170407, 22001).WithQuietOnSuccess(true),
            Prop.ForAll(values.ToArbitrary(), property)
        );

    public static string Json(this ClearingResult result)
    {
        using var stream = new MemoryStream();
        ResultFiles.WriteJson(result, stream);
        return Encoding.UTF8.GetString(stream.ToArray());
    }

    public static long[] InMeritOrder(this ClearingResult result) =>
        [.. result.Awards.OrderBy(a => a.Step.Rank).Select(a => a.Cleared.Kilowatts)];
}
