using CrmAuction.Calculations.Working;
using CrmAuction.Core.Quantities;
using CrmAuction.Core.Units;

namespace CrmAuction.Calculations.Qualification;

/// <summary>The caps between which a USPC lies, in one currency.</summary>
internal sealed record GeneralCaps(Price Ecpc, Price Apc);

/// <param name="Wacc">The return allowed on investment.</param>
/// <param name="Margin">The share that is added to net going-forward costs.</param>
/// <param name="Caps">For the currency of each application.</param>
internal sealed record UspcInputs(
    IReadOnlyList<Unit> Register,
    IReadOnlyList<UnitCosts> Applications,
    decimal Wacc,
    decimal Margin,
    IReadOnlyDictionary<Currency, GeneralCaps> Caps
)
{
    /// <summary>What the file of expected difference payments says of its own figures.</summary>
    public IReadOnlyList<string> PaymentCaveats { get; init; } = [];
}

/// <summary>For a year, in the unit's currency.</summary>
/// <param name="FixedCosts">For an autoproducer, only its generation component's share (SEM-17-022 6.3.96).</param>
/// <param name="Investment">The year's part of unavoidable investment, with its return and upkeep (6.3.80).</param>
internal sealed record GoingForwardCosts(
    decimal FixedCosts,
    decimal Investment,
    decimal Income,
    decimal DifferencePayments,
    decimal Net,
    decimal NetPerKw
);

internal enum UspcOutcome
{
    NotAboveEcpc,
    HeldToApc,
    AsAppliedFor,
    CostsPlusMargin,
}

/// <param name="Cap">Null if none is granted.</param>
internal sealed record UspcDecision(UnitCosts Application, GoingForwardCosts Costs, Price? Cap, UspcOutcome Outcome);

/// <param name="Register">With each applicant's USPC replaced by what was decided.</param>
internal sealed record UspcResult(IReadOnlyList<UspcDecision> Decisions, IReadOnlyList<Unit> Register);

/// <summary>
/// Unit Specific Price Caps from net going-forward costs (SEM-17-022 6.3.90, 6.3.97 to 6.3.105, Appendix F).
/// </summary>
internal static class UnitSpecificCaps
{
    public static UspcResult Calculate(UspcInputs inputs)
    {
        var decisions = inputs.Applications.Select(application => Decide(application, inputs)).ToList();
        var decided = decisions.ToDictionary(decision => decision.Application.Unit.Name, decision => decision.Cap);
        var register = inputs.Register.Select(unit =>
            unit with
            {
                Uspc = decided.GetValueOrDefault(unit.Name, unit.Uspc),
            }
        );
        return new UspcResult(decisions, [.. register]);
    }

    private static UspcDecision Decide(UnitCosts application, UspcInputs inputs)
    {
        var costs = CostsOf(application, inputs.Wacc);
        var costsPlusMargin = costs.Net * (1 + inputs.Margin) / application.Unit.Capped.Megawatts;
        var allowedPerMw = Math.Min(costsPlusMargin, application.Applied.PerMegawatt);
        var allowed = Price.FromPerMegawatt(Rounding.Nearest(allowedPerMw));
        var caps = inputs.Caps[application.Unit.Currency];
        if (allowed <= caps.Ecpc)
        {
            return new UspcDecision(application, costs, Cap: null, UspcOutcome.NotAboveEcpc);
        }

        if (allowed > caps.Apc)
        {
            return new UspcDecision(application, costs, caps.Apc, UspcOutcome.HeldToApc);
        }

        var outcome = allowed == application.Applied ? UspcOutcome.AsAppliedFor : UspcOutcome.CostsPlusMargin;
        return new UspcDecision(application, costs, allowed, outcome);
    }

    private static GoingForwardCosts CostsOf(UnitCosts application, decimal wacc)
    {
        var fixedCosts = application.FixedCosts * (application.GenerationShare ?? 1);
        var investment = InvestmentForAYear(application, wacc);
        var differencePayments = application.DifferencePayments ?? 0;

        // Income cannot offset the difference payments (Appendix F).
        var net = Math.Max(0, fixedCosts + investment - application.Income) + differencePayments;
        var netPerKw = net / application.Unit.Capped.Kilowatts;
        return new GoingForwardCosts(fixedCosts, investment, application.Income, differencePayments, net, netPerKw);
    }

    // Straight-line depreciation, and a return on the average of the balances at which the years open.
    private static decimal InvestmentForAYear(UnitCosts application, decimal wacc)
    {
        var years = application.RecoveryYears ?? 1;
        var toRecover = application.Investment - application.ResidualValue;
        var depreciation = toRecover / years;
        var averageBalance = application.Investment - (toRecover * (years - 1) / (2 * years));
        return depreciation + (wacc * averageBalance) + application.ExtraFixedCosts;
    }
}
