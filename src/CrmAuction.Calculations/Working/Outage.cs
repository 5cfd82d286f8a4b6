using CrmAuction.Core.Input;
using CrmAuction.Core.Quantities;
using CrmAuction.Files;
using CrmAuction.Files.Times;

namespace CrmAuction.Calculations.Working;

/// <summary>
/// A run of periods, up to but not including <paramref name="To"/>, in which a unit has only so much available.
/// </summary>
internal sealed record Outage(int From, int To, Capacity Available, bool Planned, Place Place)
{
    public static ILookup<string, Outage> Read(
        InputFile? file,
        IEnumerable<string> units,
        string among,
        Periods periods,
        SeriesOptions options,
        Inputs inputs
    ) => OutageTable.Read(file, units, among, periods, options, inputs.Findings);
}
