using CrmAuction.Calculations.Working;
using CrmAuction.Core.Input;
using CrmAuction.Core.Quantities;
using CrmAuction.Files;
using CrmAuction.Files.Numbers;
using CrmAuction.Files.Tables;

namespace CrmAuction.Calculations.Qualification;

/// <summary>De-rating factors by technology and size.</summary>
internal sealed class DeratingTable
{
    private static readonly Column Technology = new("technology") { Required = true };
    private static readonly Column UpTo = new("up_to_mw")
    {
        Required = true,
        MayBeBlank = true,
        Numeric = true,
    };
    private static readonly Column Factor = new("factor", "derating_factor") { Required = true, Numeric = true };

    private readonly Dictionary<string, SortedList<Capacity, decimal>> bands = new(Names.Comparer);

    public DeratingTable(InputFile? file, Inputs inputs)
    {
        foreach (
            var row in inputs.Rows(
                file,
                new TableSchema("factors", 100_000, Technology, Technology, UpTo, Factor),
                mayRepeat: true
            )
        )
        {
            var (technology, size, factor) = (
                row[Technology]?.Text() ?? "",
                row[UpTo]?.Size() ?? Limits.Capacity,
                row[Factor]?.Ratio(0, 1) ?? 0
            );
            bands.TryAdd(technology, []);
            if (!row.Refused && !bands[technology].TryAdd(size, factor))
            {
                row.Abandon("repeats a size that has a factor already.");
            }
        }

        inputs.Findings.ThrowIfRefused();
    }

    /// <summary>The factor of the smallest band that holds the size, if there is one.</summary>
    public decimal? For(string technology, Capacity size) =>
        bands
            .GetValueOrDefault(technology)
            ?.Where(band => size <= band.Key)
            .Select(band => (decimal?)band.Value)
            .FirstOrDefault();

    public string Lack(string technology, Capacity size) =>
        bands.TryGetValue(technology, out var known)
            ? $"is {size}, but the de-rating table for {Names.Shorten(technology)} ends at {known.Keys[^1]}."
            : $"has the technology {Names.Quote(technology)}, which the de-rating table lacks.{Names.Suggest(technology, bands.Keys)}";
}
