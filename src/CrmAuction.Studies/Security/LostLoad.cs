using CrmAuction.Core.Quantities;

namespace CrmAuction.Studies.Security;

/// <summary>
/// What a fleet is expected to lose in a year. It is held in whole numbers, so that sums do not depend on their order.
/// </summary>
/// <param name="Microhours">Millionths of an hour.</param>
/// <param name="Value">Of the unserved energy, at the value of lost load.</param>
internal readonly record struct LostLoad(long Microhours, long UnservedKwh, Money Value)
{
    public decimal Hours => Exact.WithDecimals(Microhours, 6);

    public decimal UnservedMwh => Exact.WithDecimals(UnservedKwh, 3);
}
