using System.Diagnostics;

namespace CrmAuction.Benchmarks;

/// <param name="Bytes">Managed allocation on this thread. A solver's native memory is not counted.</param>
internal sealed record Measured<T>(T Result, double Milliseconds, long Bytes);

internal static class Measure
{
    /// <summary>The median of as many runs as fit into a short time, and of one at least.</summary>
    public static Measured<T> Median<T>(Func<T> work, double forMilliseconds = 60)
    {
        List<Measured<T>> runs = [];
        for (
            var clock = Stopwatch.StartNew();
            runs.Count == 0 || (clock.Elapsed.TotalMilliseconds < forMilliseconds && runs.Count < 99);

        )
        {
            var bytes = GC.GetAllocatedBytesForCurrentThread();
            var start = Stopwatch.GetTimestamp();
            var result = work();
            runs.Add(
                new(
                    result,
                    Stopwatch.GetElapsedTime(start).TotalMilliseconds,
                    GC.GetAllocatedBytesForCurrentThread() - bytes
                )
            );
        }

        return runs.OrderBy(run => run.Milliseconds).ElementAt((runs.Count - 1) / 2);
    }

    /// <summary>Runs until the just-in-time compiler has finished with the code.</summary>
    public static void WarmUp(Action work, double seconds = 4)
    {
        for (var clock = Stopwatch.StartNew(); clock.Elapsed.TotalSeconds < seconds; )
        {
            work();
        }
    }

    public static void UseCores(int count)
    {
        if (OperatingSystem.IsLinux() || OperatingSystem.IsWindows())
        {
            using var self = Process.GetCurrentProcess();
            self.ProcessorAffinity = (1 << count) - 1;
        }
    }

    public static double PeakMegabytes()
    {
        using var self = Process.GetCurrentProcess();
        return self.PeakWorkingSet64 / 1e6;
    }

    public static double GeometricMean<T>(this IEnumerable<T> items, Func<T, double> value) =>
        Math.Exp(items.Average(item => Math.Log(value(item))));

    public static int Number(this string[] args, int index, int otherwise) =>
        index < args.Length ? int.Parse(args[index], System.Globalization.CultureInfo.InvariantCulture) : otherwise;

    public static void Header(params string[] cells)
    {
        Console.WriteLine();
        Row(cells);
        Row([.. cells.Select(_ => "---")]);
    }

    public static void Row(params string[] cells) => Console.WriteLine($"| {string.Join(" | ", cells)} |");
}
