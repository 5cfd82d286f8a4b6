using CrmAuction.Calculations.Qualification;
using CrmAuction.Core.Quantities;
using CrmAuction.Core.Units;

namespace CrmAuction.Tests.Calculations;

public class QualificationArithmeticTests
{
    private static readonly Unit Generator = new()
    {
        Name = "A",
        Participant = "P",
        Technology = "CCGT",
    };

    private static readonly QualificationRules Rules = new(
        new DeratingFactors([new DeratingBand("CCGT", Mw(500), 0.88m), new DeratingBand("CCGT", Mw(400), 0.9m)]),
        new Tolerances(Inctol: 0, Dectol: 0, DsuDectol: 1),
        ExternalMarketFactor: 0.6m,
        NcirtPerKw: 300,
        NcirtGbpPerKw: null
    );

    private static readonly UnitCosts Costs = new()
    {
        Unit = Generator with { Existing = Mw(100) },
        Applied = Price.FromPerKilowatt(100),
        FixedCosts = 3_000_000,
    };

    [Theory]
    [InlineData(5_400_000, 10, 342)]
    [InlineData(5_399_999, 1, 360)]
    public void SEM_17_022_6_3_84_an_upgrade_under_the_threshold_stays_capped(int investment, int years, int capped)
    {
        var application = new Application(Generator, Existing: Mw(380), New: Mw(20)) { Investment = investment };

        var unit = Qualifier.Qualify(application, Rules).Unit;

        Assert.Equal(Mw(342), unit.Existing);
        Assert.Equal(Mw(18), unit.New);
        Assert.Equal(years, unit.MaxYears);
        Assert.Equal(Mw(capped), unit.Capped);
    }

    [Fact]
    public void New_capacity_is_the_net_gain_when_the_factor_falls()
    {
        var unit = Qualifier.Qualify(new Application(Generator, Existing: Mw(400), New: Mw(100)), Rules).Unit;

        Assert.Equal(Mw(360), unit.Existing);
        Assert.Equal(Mw(440 - 360), unit.New);
    }

    [Fact]
    public void SEM_17_022_6_3_96_an_autoproducer_is_bound_only_for_its_generation_component()
    {
        var works = Generator with { Kind = UnitKind.Autoproducer };
        var application = new Application(works, Mw(100), Capacity.Zero) { Consumption = Mw(40), MostExport = Mw(80) };

        var unit = Qualifier.Qualify(application, Rules).Unit;

        Assert.Equal(Mw(72), unit.Existing);
        Assert.Equal(Mw(54), unit.MustOffer);
    }

    [Fact]
    public void SEM_17_022_footnote_13_non_firm_capacity_need_not_offer()
    {
        var application = new Application(Generator, Mw(440), Capacity.Zero) { Firm = Mw(400) };

        var unit = Qualifier.Qualify(application, Rules).Unit;

        Assert.Equal(Mw(387.2m), unit.Capped);
        Assert.Equal(Mw(352), unit.MustOffer);
    }

    [Fact]
    public void SEM_17_022_6_3_80_investment_is_recovered_over_its_years_with_a_return()
    {
        var decision = Decide(Costs with { Investment = 10_000_000, ResidualValue = 2_000_000, RecoveryYears = 5 });

        Assert.Equal(1_600_000 + (0.0517m * 6_800_000), decision.Costs.Investment);
        Assert.Equal(54.46716m, decision.Cap?.PerKilowatt);
    }

    [Fact]
    public void SEM_17_022_Appendix_F_income_does_not_offset_difference_payments()
    {
        var decision = Decide(Costs with { Income = 9_000_000, DifferencePayments = 4_000_000 });

        Assert.Equal(4_000_000, decision.Costs.Net);
    }

    [Theory]
    [InlineData(100, 3_500_000, nameof(UspcOutcome.NotAboveEcpc))]
    [InlineData(100, 5_000_000, nameof(UspcOutcome.CostsPlusMargin))]
    [InlineData(50, 5_000_000, nameof(UspcOutcome.AsAppliedFor))]
    [InlineData(200, 20_000_000, nameof(UspcOutcome.HeldToApc))]
    public void SEM_17_022_6_3_97_the_lower_of_costs_and_the_application(int applied, int fixedCosts, string outcome)
    {
        var decision = Decide(Costs with { Applied = Price.FromPerKilowatt(applied), FixedCosts = fixedCosts });

        Assert.Equal(outcome, decision.Outcome.ToString());
    }

    private static Capacity Mw(decimal megawatts) => Capacity.FromMegawatts(megawatts);

    private static UspcDecision Decide(UnitCosts costs)
    {
        Dictionary<Currency, GeneralCaps> caps = new()
        {
            [Currency.Eur] = new GeneralCaps(Price.FromPerKilowatt(39.41m), Price.FromPerKilowatt(118.23m)),
        };
        var inputs = new UspcInputs([costs.Unit], [costs], Wacc: 0.0517m, Margin: 0.1m, caps);
        return Assert.Single(UnitSpecificCaps.Calculate(inputs).Decisions);
    }
}
