using CrmAuction.Calculations.Adequacy;
using CrmAuction.Core.Quantities;
using CrmAuction.Files;
using CrmAuction.Files.Auctions;
using CrmAuction.Files.Times;

namespace CrmAuction.Studies.Security;

internal sealed record FleetRow(string Name, string Technology, decimal Mw, decimal OutageRate, int Weeks);

/// <summary>
/// The fleet and the demand against which awards are judged, as plain values that a journal can hold.
/// </summary>
/// <param name="PeakMw">To which the demand is scaled, if it is.</param>
/// <param name="Files">From which all this was read.</param>
internal sealed record SecurityInputs(
    FleetRow[] Fleet,
    DateTimeOffset Start,
    TimeSpan Step,
    decimal[] DemandMw,
    decimal[]? WindMw,
    decimal? PeakMw,
    decimal StandardHours,
    decimal VollPerMwh,
    UsedFile[] Files
)
{
    /// <summary>The record of earlier awards whose plant runs too, if the auction's folder has one.</summary>
    public InputFile? RunningAwards { get; init; }

    public Island ToIsland()
    {
        var plants = Fleet.Select(row => new Plant(row.Name, Capacity.FromMegawatts(row.Mw), row.OutageRate, row.Weeks)
        {
            Technology = row.Technology,
        });
        return new Island(
            [.. plants],
            new Periods(Start, Step, DemandMw.Length),
            DemandMw,
            WindMw,
            StandardHours,
            PeakMw
        );
    }
}
