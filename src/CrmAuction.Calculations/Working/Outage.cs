using CrmAuction.Core.Input;
using CrmAuction.Core.Quantities;

namespace CrmAuction.Calculations.Working;

/// <summary>
/// A run of periods, up to but not including <paramref name="To"/>, in which a unit has only so much available.
/// </summary>
internal sealed record Outage(int From, int To, Capacity Available, bool Planned, Place Place);
