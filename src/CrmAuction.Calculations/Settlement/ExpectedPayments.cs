using CrmAuction.Calculations.Working;
using CrmAuction.Core.Quantities;

namespace CrmAuction.Calculations.Settlement;

/// <summary>A unit's difference payments for a year, in its own currency.</summary>
/// <param name="InAYear">On what it was awarded, so nothing if it has no award.</param>
/// <param name="PerMw">On each de-rated MW of award. Null if it has none, and no price is known for one.</param>
/// <param name="Years">Of the prices on which that rests.</param>
/// <param name="IsSupposed">It holds no award in that time, so one MW at the clearing price stands in.</param>
internal sealed record ExpectedPayment(Holding Holding, Money InAYear, Money? PerMw, decimal Years, bool IsSupposed);

/// <summary>Scales difference payments to a year, within its stop-loss limit, for use in a USPC (ours).</summary>
internal static class ExpectedPayments
{
    /// <returns>One for every unit, with or without an award.</returns>
    public static List<ExpectedPayment> Of(
        SettlementInputs inputs,
        DemandTrace demand,
        FleetAvailability availability,
        MarketResult settled
    )
    {
        var paidByHolders = settled
            .Units.Where(unit => unit.Size > Capacity.Zero)
            .ToDictionary(unit => unit.Holding.Name, unit => unit.Account.Differences);
        return [.. inputs.Awards.Units.Select(OfUnit)];

        ExpectedPayment OfUnit(Holding unit) =>
            paidByHolders.TryGetValue(unit.Name, out var paid)
                ? OfHolder(unit, paid, demand, inputs.StopLoss)
                : OfOneMw(unit, settled.Spikes, inputs, demand, availability.Of(unit));
    }

    private static ExpectedPayment OfHolder(Holding unit, Differences paid, DemandTrace demand, StopLossLimits limits)
    {
        var yearLimit = unit.AnnualFee.Amount * limits.Year;
        var inAYear = Scaled(paid, demand.Years, yearLimit);

        // An award can end before the prices do, so each MW counts for as long as it is held.
        var mwYears = unit.Options.Sum(option => option.Size.Megawatts * demand.YearsOf(option.Term));
        var awardedMw = unit.Options.Total(option => option.Size).Megawatts;
        var perMw = Scaled(paid, mwYears, yearLimit / awardedMw);
        var yearsHeld = unit.Options.Max(option => demand.YearsOf(option.Term));
        return new ExpectedPayment(unit, inAYear, perMw, yearsHeld, IsSupposed: false);
    }

    /// <summary>What one MW of award would cost a unit that has none, with load following unchanged.</summary>
    private static ExpectedPayment OfOneMw(
        Holding unit,
        IReadOnlyList<Spike> spikes,
        SettlementInputs inputs,
        DemandTrace demand,
        UnitAvailability availability
    )
    {
        if (inputs.Awards.ClearingPricePerMw is not { } price)
        {
            return new ExpectedPayment(unit, Money.Zero, PerMw: null, demand.Years, IsSupposed: true);
        }

        var oneMw = new ReliabilityOption(Capacity.FromMegawatts(1), unit.FromEuro(price), inputs.Awards.Delivery);
        var supposed = unit with { Options = [oneMw] };
        var payments = DifferencePayments.Of(supposed, spikes, availability, inputs.StopLoss);
        var perMw = OfHolder(supposed, Differences.Sum(payments), demand, inputs.StopLoss).PerMw;
        return new ExpectedPayment(unit, Money.Zero, perMw, demand.Years, IsSupposed: true);
    }

    private static Money Scaled(Differences paid, decimal divisor, decimal uncoveredLimit)
    {
        var covered = paid.Covered.Amount / divisor;
        var uncovered = Math.Min(paid.Uncovered.Amount / divisor, uncoveredLimit);
        return Cents.Nearest(covered + uncovered);
    }
}
