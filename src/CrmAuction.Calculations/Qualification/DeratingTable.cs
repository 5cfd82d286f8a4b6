using CrmAuction.Calculations.Working;
using CrmAuction.Core.Input;
using CrmAuction.Core.Quantities;
using CrmAuction.Files;
using CrmAuction.Files.Numbers;
using CrmAuction.Files.Tables;

namespace CrmAuction.Calculations.Qualification;

/// <summary>Reads a table of de-rating factors.</summary>
internal static class DeratingTable
{
    private static readonly Column Technology = new("technology") { Required = true, DefinesNames = true };
    private static readonly Column UpTo = new("up_to_mw")
    {
        Required = true,
        MayBeBlank = true,
        Numeric = true,
    };
    private static readonly Column Factor = new("factor", "derating_factor") { Required = true, Numeric = true };
    private static readonly TableSchema Schema = new("factors", 100_000, Technology, Technology, UpTo, Factor);

    public static DeratingFactors Read(InputFile? file, Findings findings)
    {
        List<DeratingBand> bands = [];
        var sizesSeen = new Dictionary<string, HashSet<Capacity>>(Names.Comparer);
        foreach (var row in InputTable.Rows(file, Schema, findings))
        {
            var band = new DeratingBand(
                row[Technology]?.Text() ?? "",
                row[UpTo]?.Size() ?? Limits.Capacity,
                row[Factor]?.Ratio(0, 1) ?? 0
            );
            sizesSeen.TryAdd(band.Technology, []);
            if (!row.Refused && !sizesSeen[band.Technology].Add(band.UpTo))
            {
                row.Abandon("repeats a size that has a factor already.");
            }

            bands.Add(band);
        }

        findings.ThrowIfRefused();
        return new DeratingFactors(bands);
    }
}
