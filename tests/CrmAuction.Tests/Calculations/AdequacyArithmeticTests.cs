using CrmAuction.Calculations.Adequacy;
using CrmAuction.Core.Quantities;
using CrmAuction.Files.Times;

namespace CrmAuction.Tests.Calculations;

public class AdequacyArithmeticTests
{
    private const int HoursInYear = 8760;

    [Fact]
    public void Load_is_lost_only_when_less_than_the_demand_net_of_wind_is_available()
    {
        var island = IslandOf([PlantOf("A", 100, 0.1m), PlantOf("B", 100, 0.1m)], [100, 170]) with { WindMw = [0, 20] };

        var risk = AdequacyStudy.Calculate(new AdequacyInputs(island)).Risk;

        Assert.Equal(0.01 + 0.19, risk.Hours, 1e-12);
        Assert.Equal(1 + 1.5 + 9, risk.Unserved, 1e-12);
    }

    [Theory]
    [InlineData(0, 1)]
    [InlineData(1, 0)]
    public void A_perfect_unit_counts_in_full_and_a_dead_one_not_at_all(int outageRate, int factor)
    {
        var island = IslandOf([PlantOf("A", 100, 0.1m), PlantOf("B", 100, 0.1m)], [100, 170]);

        var result = AdequacyStudy.Calculate(new AdequacyInputs(island, PlantOf("C", 40, outageRate)));

        Assert.Equal(factor, result.Derating?.Factor);
    }

    [Fact]
    public void SEM_17_047_4_3_6_for_a_fleet_that_never_fails_is_the_ninth_highest_load_plus_the_credit()
    {
        decimal[] demand = [.. Enumerable.Range(1, HoursInYear).Select(mw => (decimal)mw)];
        var island = IslandOf([PlantOf("A", 6000, 0), PlantOf("B", 6000, 0)], demand);

        var steps = Requirement.Calculate(new RequirementInputs(island, WindCreditMw: 100)).Installed;

        Assert.Equal(12_000 - 8752, steps.PerfectSurplusMw);
        Assert.Equal(1, steps.ImperfectRatio);
        Assert.Equal(8852, steps.RequirementMw);
    }

    [Fact]
    public void Least_worst_regret_balances_surplus_against_unserved_energy()
    {
        // One MW short all year costs 65,700 more than it saves, and one too many costs 21,900.
        var island = IslandOf([PlantOf("A", 1000, 0)], [.. Enumerable.Repeat(1m, HoursInYear)]);
        DemandScenario[] scenarios = [new("low", 400), new("high", 800)];
        var inputs = new RegretInputs(scenarios, NetConePerKw: 21.9m, VollPerMwh: 10);

        var result = LeastWorstRegret.Calculate(inputs, island, windCreditMw: 0);

        Assert.Equal([400, 800], result.Scenarios.Select(scenario => scenario.BestMw));
        Assert.Equal(700, result.RequirementMw);
        Assert.Equal(300 * 21_900, result.WorstRegret(700), 0.01);
    }

    private static Plant PlantOf(string name, decimal mw, decimal outageRate) =>
        new(name, Capacity.FromMegawatts(mw), outageRate);

    private static Island IslandOf(Plant[] fleet, decimal[] hourlyDemand)
    {
        var periods = new Periods(DateTimeOffset.UnixEpoch, TimeSpan.FromHours(1), hourlyDemand.Length);
        return new Island(fleet, periods, hourlyDemand, WindMw: null, StandardHours: 8);
    }
}
