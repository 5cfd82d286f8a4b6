using CrmAuction.Core.Quantities;
using CrmAuction.Core.Units;

namespace CrmAuction.Calculations.Qualification;

/// <summary>
/// A unit's application for a USPC. Money is in the unit's currency, and for a year except the investment and its
/// residual value.
/// </summary>
internal sealed record UnitCosts
{
    public required Unit Unit { get; init; }

    /// <summary>The cap that is asked for.</summary>
    public required Price Applied { get; init; }

    public required decimal FixedCosts { get; init; }

    /// <summary>From energy, system services, support schemes and anything else.</summary>
    public decimal Income { get; init; }

    /// <summary>Those expected on the capped capacity.</summary>
    public decimal? DifferencePayments { get; init; }

    public PaymentsBasis PaymentsBasis { get; init; }

    /// <summary>Unavoidable investment (SEM-17-022 6.3.80).</summary>
    public decimal Investment { get; init; }

    /// <summary>What the investment is still worth after <see cref="RecoveryYears"/>.</summary>
    public decimal ResidualValue { get; init; }

    public int? RecoveryYears { get; init; }

    /// <summary>The upkeep of the investment.</summary>
    public decimal ExtraFixedCosts { get; init; }

    public Capacity? Nameplate { get; init; }

    /// <summary>What an autoproducer's own site uses.</summary>
    public Capacity? Consumption { get; init; }

    /// <summary>An autoproducer's maximum export capacity.</summary>
    public Capacity? MostExport { get; init; }

    /// <summary>An investment earns a long award or counts towards a USPC, and never both (6.3.84).</summary>
    public bool MayClaimInvestmentTwice => Investment > 0 && Unit.MaxYears > 1;

    /// <summary>All of an autoproducer is its generation component when its export limit binds (6.3.96).</summary>
    public bool MayLackExportLimit =>
        Unit.Kind == UnitKind.Autoproducer && MostExport is null && Unit.Generation >= Unit.Existing;

    /// <summary>The share of an autoproducer that is its generation component (6.3.96); null if it has none.</summary>
    public decimal? GenerationShare
    {
        get
        {
            if (Nameplate is not { } nameplate || Consumption is not { } consumption || consumption >= nameplate)
            {
                return null;
            }

            var generation = Capacity.Min(nameplate - consumption, MostExport ?? nameplate);
            return generation.Megawatts / nameplate.Megawatts;
        }
    }
}
