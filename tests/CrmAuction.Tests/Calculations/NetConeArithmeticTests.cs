using CrmAuction.Calculations.Cone;
using CrmAuction.Calculations.Working;
using CrmAuction.Core.Quantities;

namespace CrmAuction.Tests.Calculations;

public class NetConeArithmeticTests
{
    private static readonly Indexation To2018 = new("to 2018/19", Rate: 0.026m, Years: 1.75m);

    private static readonly NetConeInputs Of2018 = new(
        AnnualCostPerKw: 85.08m,
        Indexation: [To2018],
        new RentInputs(
            OutageRate: 0.05m,
            BidPerMwh: 212.58m,
            StrikePerMwh: 500,
            CoveredShare: 0.95m,
            [new ScarcityEvent("full", 8, 3000), new ScarcityEvent("partial", 4, 1500)]
        ),
        new ServicesInputs(GivenPerKw: 7.34m, Services: [], new BudgetChange(Then: 105, Now: 155)),
        new InvestmentInputs(
            [new InvestmentCost("whole plant", 132_688_000, Currency.Eur)],
            [new Indexation("to 2017", Rate: 0.016m, Years: 1), To2018],
            GbpPerEurThen: 1,
            EurPerGbpNow: 1,
            NcirtShare: 0.4m,
            NcirtRoundedTo: 10
        ),
        PlantMw: 195.7m,
        DeratingFactor: 0.95m,
        ApcMultiple: 1.5m,
        EcpcMultiple: 0.5m
    );

    [Fact]
    public void SEM_17_022_Table_3()
    {
        var rent = Rent.Calculate(Of2018.Rent);

        var full = rent.Events[0];
        Assert.Equal(-950.00m, Rounding.Nearest(full.OnOutage));
        Assert.Equal(1059.22m, Rounding.Nearest(full.Uncovered));
        Assert.Equal(2075.17m, Rounding.Nearest(full.Covered));
        Assert.Equal(3276.59m, Rounding.Nearest(rent.PerMw));
    }

    [Fact]
    public void SEM_17_022_Table_2()
    {
        var result = NetCone.Calculate(Of2018);

        Assert.Equal(88.99m, Rounding.Nearest(result.Cost.GrossPerKw));
        Assert.Equal(10.84m, Rounding.Nearest(result.Cost.Services.PerKw));
        Assert.Equal(78.82m, result.NetCone.PerKilowatt);
        Assert.Equal(118.23m, result.Apc.PerKilowatt);
        Assert.Equal(39.41m, result.Ecpc.PerKilowatt);
    }

    [Fact]
    public void SEM_17_022_7_2_17()
    {
        var investment = NetCone.Calculate(Of2018).Investment;

        Assert.NotNull(investment);
        Assert.Equal(303.37m, Rounding.Nearest(investment.UnroundedNcirtPerKw));
        Assert.Equal(300, investment.Ncirt.PerKilowatt);
    }

    [Fact]
    public void Without_an_option_the_rent_is_the_margin_while_running()
    {
        var plant = new RentInputs(
            OutageRate: 0.1m,
            BidPerMwh: 200,
            StrikePerMwh: null,
            CoveredShare: 0,
            [new ScarcityEvent("full", 10, 1200)]
        );

        Assert.Equal(9, Rent.Calculate(plant).PerKw);
    }

    [Fact]
    public void Only_a_cost_in_sterling_follows_the_pound_and_its_inflation()
    {
        var inputs = Of2018.Investment with
        {
            Costs = [new InvestmentCost("turbine", 1e6m, Currency.Eur), new InvestmentCost("site", 1e6m, Currency.Gbp)],
            Indexation = [new Indexation("UK", Rate: 0.1m, Years: 1, Currency.Gbp)],
            GbpPerEurThen = 0.8m,
            EurPerGbpNow = 1.5m,
        };

        var investment = Investment.Calculate(inputs, plantKw: 1000, deratingFactor: 1);

        Assert.NotNull(investment);
        Assert.Equal([1, 1.32m], investment.Costs.Select(cost => cost.MillionEuro));
    }
}
