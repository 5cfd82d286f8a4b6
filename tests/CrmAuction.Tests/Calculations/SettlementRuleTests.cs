using CrmAuction.Calculations.Settlement;
using CrmAuction.Calculations.Working;
using CrmAuction.Core.Input;
using CrmAuction.Core.Quantities;
using CrmAuction.Files.Times;
using CrmAuction.Tests.Support;
using FsCheck.Fluent;

namespace CrmAuction.Tests.Calculations;

/// <summary>The arithmetic of settlement, without files.</summary>
public class SettlementRuleTests
{
    private static readonly Interval Year = new(new DateTime(2018, 10, 1), new DateTime(2019, 10, 1));
    private static readonly DateTime Monday = new(2018, 11, 5);
    private static readonly StopLossLimits PapersLimits = new(Year: 1.5m, Week: 0.75m);
    private static readonly TradingCalendar NoHolidays = new(new HashSet<DateOnly>());

    // 100 MW at 36 euro per kW.
    private static readonly Holding Generator = new(
        "G",
        IsDsu: false,
        New: Capacity.Zero,
        Rate: null,
        [new ReliabilityOption(Capacity.FromMegawatts(100), Euro(3_600_000), Year)]
    );

    [Theory]
    [InlineData(500, 600, false, 500)]
    [InlineData(250, 450, false, 1750)]
    [InlineData(0, 450, false, 3000)]
    [InlineData(450, 450, false, null)]
    [InlineData(501, 600, false, null)]
    [InlineData(900, 450, true, 3000)]
    public void SEM_17_022_3_5_the_scarcity_price(int reserveMw, int requiredMw, bool loadShed, int? floor)
    {
        var inputs = new ScarcityInputs([], reserveMw, requiredMw, StrikePerMwh: 500, MarketPerMwh: null, loadShed);

        Assert.Equal(floor, ScarcityPrice.Calculate(inputs).Floor);
    }

    [Theory]
    [InlineData(0.15, 600)]
    [InlineData(0.5, 500)]
    public void SEM_17_022_5_2_the_strike_is_the_floor_or_the_dearest_fuel(decimal efficiency, decimal strike)
    {
        FuelPrice[] fuels = [new(20, 1, 1, 0.2m, 20), new(80, 1, 4, 0.3m, 20)];
        var terms = new StrikeTerms(500, efficiency, fuels.ToLookup(_ => Year.From));

        Assert.Equal(strike, StrikePrice.Of(Year.From, terms));
    }

    [Fact]
    public void SEM_17_022_2_5_twelve_months_make_the_annual_fee_to_the_cent()
    {
        var unit = Generator with { Options = [new ReliabilityOption(Capacity.FromMegawatts(1), Euro(100), Year)] };

        var fees = Year.Months().ConvertAll(month => OptionFee.Of(unit, month).Amount);

        Assert.Equal(100, fees.Sum());
        Assert.All(fees, fee => Assert.InRange(fee, 8.33m, 8.34m));
    }

    [Theory]
    [InlineData(false, 75_000)]
    [InlineData(true, 0)]
    public void SEM_17_022_5_2_11_only_a_dsu_pays_nothing_on_what_it_delivers(bool isDsu, int covered)
    {
        var unit = Generator with { IsDsu = isDsu };
        var spike = new Spike(0, Monday, Price: 3000, Strike: 500, Share: 1);

        var payment = Assert.Single(
            DifferencePayments.Of(unit, [spike], new([OutageOf(0, 1, availableMw: 60)]), PapersLimits)
        );

        Assert.Equal(Euro(covered), payment.Amounts.Covered);
        Assert.Equal(Euro(50_000), payment.Amounts.Uncovered);
    }

    [Fact]
    public void SEM_17_022_5_3_15_stop_loss_limits_each_week_and_then_the_year()
    {
        var stopLoss = new StopLoss(Generator, PapersLimits);
        var due = Euro(2_000_000);

        Assert.Equal(due, stopLoss.Charge(Monday, due));
        Assert.Equal(Euro(700_000), stopLoss.Charge(Monday.AddDays(5), due));
        Assert.Equal(due, stopLoss.Charge(Monday.AddDays(6), due));
        Assert.Equal(Euro(700_000), stopLoss.Charge(Monday.AddDays(13), due));
        Assert.Equal(Money.Zero, stopLoss.Charge(Monday.AddDays(20), due));
    }

    [Fact]
    public void Stop_loss_is_never_passed_and_never_touches_covered_payments() =>
        Seeded.ForAll(
            from steps in Gen.Choose(1, 600).ArrayOf(60)
            from price in Gen.Choose(501, 30_000)
            from left in Gen.Choose(0, 12_000)
            from fee in Gen.Choose(0, 9_999_999)
            select (steps, price, left, fee),
            200,
            given =>
            {
                var start = new DateTime(2018, 8, 1);
                var term = new Interval(start, start.AddYears(2));
                var option = new ReliabilityOption(Capacity.FromMegawatts(10), Money.FromCents(given.fee), term);
                var unit = new Holding("U", false, default, ExchangeRate.FromEurPerGbp(1.13m), [option]);
                List<Spike> spikes = [];
                var index = 0;
                foreach (var step in given.steps)
                {
                    index += step;
                    spikes.Add(new Spike(index, start.AddMinutes(30 * index), given.price, 500, 0.9m));
                }

                var outages = new UnitAvailability([OutageOf(500, 15_000, given.left / 1000m)]);

                var limited = DifferencePayments.Of(unit, spikes, outages, PapersLimits);
                var free = DifferencePayments.Of(unit, spikes, outages, new StopLossLimits(1e9m, 1e9m));

                Assert.Equal(free.Select(Covered), limited.Select(Covered));
                Assert.Equal(free.Select(Due), limited.Select(Due));
                AssertWithinLimits(unit, limited);

                static Money Covered(Payment payment) => payment.Amounts.Covered;

                static Money Due(Payment payment) => payment.Amounts.Uncovered + payment.Amounts.Waived;
            }
        );

    [Fact]
    public void SEM_17_022_8_2_1_the_obligation_follows_load()
    {
        var result = OptionSettlement.Calculate(MondayAt(price: 3000, demandMw: 50));

        var unit = Assert.Single(result.Market!.Units);
        Assert.Equal(Euro(50 * 2500 * 24), unit.Account.Differences.Covered);
        Assert.Equal(Euro(10_000 - (50 * 2500 * 24)), unit.Account.AfterAllPayments);
    }

    [Fact]
    public void SEM_17_022_4_5_the_charge_recovers_the_fees_and_stop_loss_leaves_a_hole()
    {
        var settlement = MondayAt(price: 3000, demandMw: 100, OutageOf(0, 48, availableMw: 0));
        var supplier = new Supplier("Own", [.. Enumerable.Repeat(25m, 48)]);

        var inputs = new SupplierInputs(settlement, ChargingBase.Daytime, [supplier], settlement.Demand!);

        var result = SupplierCharges.Calculate(inputs);

        // The year's 3.6m over 100 MW for 4 x 182, 4 x 365 and 16 x 365 hours.
        Assert.Equal([49.4505m, 24.6575m, 6.1644m], result.Years.Single().Rates.Select(rate => rate.PerMwh));

        // 6.1644 on 16 hours of 25 MW and of 75 MW, against the day's fee of 10,000.
        Assert.Equal([2465.76m, 7397.28m], result.Bills.Select(bill => bill.Charges[ChargingBase.Daytime].Amount));
        Assert.Equal(136.96m, result.Residue.Amount);
        Assert.Equal(Euro(6_000_000 - 2_700_000), result.Hedge!.Hole);
    }

    [Theory]
    [InlineData(2017, 8, 31, 10)]
    [InlineData(2017, 9, 1, 30)]
    [InlineData(2018, 9, 30, 30)]
    [InlineData(2018, 10, 1, 40)]
    public void SEM_17_022_7_3_20_the_termination_fee_rises_as_delivery_nears(int year, int month, int day, int perKw)
    {
        var partlyNew = Generator with { Name = "N", New = Capacity.FromMegawatts(90) };
        var awards = new Awards([Generator, partlyNew], Year, Capacity.Zero);
        var inputs = new BondInputs(
            awards,
            new DateTime(year, month, day),
            new FeeSchedule(10, 30, 40),
            BondShare: 0.5m
        );

        var unit = Assert.Single(Bonds.Calculate(inputs).Units);

        Assert.Equal(Euro(90_000 * perKw), unit.TerminationFee);
        Assert.Equal(Euro(45_000 * perKw), unit.Bond);
    }

    private static void AssertWithinLimits(Holding unit, List<Payment> payments)
    {
        foreach (var year in payments.GroupBy(payment => TradingCalendar.CapacityYear(payment.Spike.Clock)))
        {
            var fee = OptionFee.Of(unit, new Interval(year.Key, year.Key.AddYears(1))).Cents;
            Assert.InRange(year.Sum(payment => payment.Amounts.Uncovered.Cents), 0, 1.5m * fee);
            foreach (var week in year.GroupBy(payment => TradingCalendar.BillingWeek(payment.Spike.Clock)))
            {
                Assert.InRange(week.Sum(payment => payment.Amounts.Uncovered.Cents), 0, 0.75m * fee);
            }
        }

        foreach (var week in payments.GroupBy(payment => TradingCalendar.BillingWeek(payment.Spike.Clock)))
        {
            Assert.InRange(week.Sum(payment => payment.Amounts.Uncovered.Cents), 0, 0.75m * unit.AnnualFee.Cents);
        }
    }

    // One day of November, for which the generator's fee is 10,000 euro.
    private static SettlementInputs MondayAt(decimal price, decimal demandMw, params Outage[] outages)
    {
        var periods = new Periods(new DateTimeOffset(Monday, TimeSpan.Zero), TimeSpan.FromMinutes(30), 48);
        var market = new MarketInputs(
            [.. Enumerable.Repeat(price, periods.Count)],
            new StrikeTerms(500, 1, Array.Empty<FuelPrice>().ToLookup(_ => Monday)),
            new ScarcityTraces([], 0, ReserveMw: null, LoadShedMw: null),
            new FleetAvailability(
                outages.ToLookup(_ => Generator.Name),
                new Dictionary<string, decimal[]>(),
                HandOver: false
            )
        );
        var demand = new DemandTrace(periods, [.. Enumerable.Repeat(demandMw, periods.Count)]);
        return new SettlementInputs(
            new Awards([Generator], Year, Capacity.Zero),
            PapersLimits,
            NoHolidays,
            demand,
            market
        );
    }

    private static Outage OutageOf(int from, int to, decimal availableMw) =>
        new(from, to, Capacity.FromMegawatts(availableMw), Planned: false, new Place("test"));

    private static Money Euro(long amount) => Money.FromCents(100 * amount);
}
