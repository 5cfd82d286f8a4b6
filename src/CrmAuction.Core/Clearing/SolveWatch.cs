using System.Collections.Concurrent;
using CrmAuction.Core.Quantities;

namespace CrmAuction.Core.Clearing;

/// <summary>Keeps each engine's latest report, for another thread to show.</summary>
internal sealed class SolveWatch : IProgress<SolveProgress>
{
    private readonly ConcurrentDictionary<string, SolveProgress> latest = new();

    /// <summary>By the engine's name.</summary>
    public IReadOnlyList<SolveProgress> Engines =>
        [.. latest.Values.OrderBy(progress => progress.Engine, StringComparer.Ordinal)];

    public void Report(SolveProgress value) => latest[value.Engine] = value;

    /// <summary>For example "mip: proving welfare, search: proving ties; gap €0.00".</summary>
    public override string ToString()
    {
        var engines = Engines;
        if (engines.Count == 0)
        {
            return "starting";
        }

        var stages = string.Join(", ", engines.Select(progress => $"{progress.Engine}: {InWords(progress.Stage)}"));
        var gap = engines.MinBy(progress => progress.Gap)!.GapInCents;
        return $"{stages}; gap {gap.ToString(Currency.Eur)}";
    }

    private static string InWords(SolveStage stage) =>
        stage switch
        {
            SolveStage.Start => "finding a start",
            SolveStage.Welfare => "proving welfare",
            _ => "proving ties",
        };
}
