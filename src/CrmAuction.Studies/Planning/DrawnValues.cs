using CrmAuction.Core.Quantities;

namespace CrmAuction.Studies.Planning;

/// <summary>What one draw changes, before it is fitted to the caps.</summary>
/// <param name="Prices">For each of the auction's steps.</param>
/// <param name="Withdrawn">For each of its units.</param>
internal readonly record struct DrawnValues(
    Capacity Requirement,
    ExchangeRate? Rate,
    Price[] Prices,
    bool[] Withdrawn,
    int WithdrawnCount
);
