using CrmAuction.Calculations.Working;
using CrmAuction.Core.Input;
using CrmAuction.Core.Quantities;
using CrmAuction.Files;
using CrmAuction.Files.Times;

namespace CrmAuction.Calculations.Settlement;

/// <summary>The awards against the traces: what the options and the suppliers' commands both start from.</summary>
internal sealed class SettlementRun
{
    /// <summary>Asks for its inputs, which must be the last, and reads the files.</summary>
    public SettlementRun(Inputs inputs, bool needsDemand)
    {
        var (awarded, strikes, curve) = (Awarded.Ask(inputs), new StrikePrices(inputs), new ScarcityCurve(inputs));
        var (pricesFile, reserveFile, shedFile, outagesFile) = (
            inputs.File("prices"),
            inputs.File("reserve"),
            inputs.File("load_shed"),
            inputs.File("outages")
        );
        var demandFile = inputs.File("demand", required: needsDemand || pricesFile is not null);
        var required = inputs.Number("required_mw", 0, Limits.Capacity.Megawatts, reserveFile is null ? 0 : null);
        Limit = new StopLoss(
            inputs.Number("stop_loss_year", 0, 1000, 1.5m),
            inputs.Number("stop_loss_week", 0, 1000, 0.75m)
        );
        (Options, Calendar) = (inputs.Traces(), TradingCalendar.Read(inputs));
        inputs.OnlyWith(
            pricesFile is not null,
            "prices",
            "reserve",
            "load_shed",
            "outages",
            "fuels",
            "strike_floor_per_mwh",
            "stop_loss_year",
            "stop_loss_week"
        );
        inputs.OnlyWith(demandFile is not null, "traces", "from", "to", "holidays");
        inputs.OnlyWith(reserveFile is not null, "a reserve trace", "required_mw");
        inputs.OnlyWith((reserveFile ?? shedFile) is not null, "a reserve or load_shed trace", "scarcity_curve");
        inputs.Done();

        Awards = awarded();
        if (demandFile is null)
        {
            return;
        }

        var demand = Read(demandFile, SeriesKind.Power("demand"));
        var prices = pricesFile is null ? null : Read(pricesFile, SeriesKind.Prices);
        Periods = Awards.HalfHoursOf(prices ?? demand);
        (Clock, Demand, Months) = (Periods.Clock(), demand.Over(Periods), Awarded.Months(Periods));
        if (prices is null)
        {
            return;
        }

        Strikes = strikes.For(Months.Select(month => TradingCalendar.Month(month.From)));
        var reserve = reserveFile is null ? null : Read(reserveFile, SeriesKind.Power("reserve")).Over(Periods);
        var shed = shedFile is null ? null : Read(shedFile, SeriesKind.Power("load_shed")).Over(Periods);
        Dictionary<DateTime, decimal> held = [];
        foreach (var (index, market) in prices.Over(Periods).Index())
        {
            var (day, strike) = (Clock[index].Date, Strikes[TradingCalendar.Month(Clock[index])]);
            if (
                Math.Max(market, curve.At(reserve?[index] ?? required, required, shed?[index] > 0, strike) ?? market)
                    is var price
                && price > strike
            )
            {
                var total = held[day] = held.TryGetValue(day, out var known)
                    ? known
                    : (Awards.Earlier + Awards.Units.Total(unit => unit.SizeAt(day))).Megawatts;
                Spikes.Add(
                    new Spike(index, Clock[index], price, strike, Demand[index] >= total ? 1 : Demand[index] / total)
                );
            }
        }

        var outages = Outage.Read(
            outagesFile,
            Awards.Units.Select(unit => unit.Unit),
            "the results",
            Periods,
            Options,
            inputs
        );
        Payments =
        [
            .. Awards.Holders.Select(unit => (unit, DifferencePayments.Of(unit, Spikes, outages[unit.Unit], Limit))),
        ];
        if (outagesFile is null)
        {
            Notes.Add("No outages were given, so every unit was taken to be available throughout.");
        }

        if (Clock[0] > Awards.Start && Clock[0] > TradingCalendar.CapacityYear(Clock[0]))
        {
            Notes.Add(
                "The prices start inside a Capacity Year, and none of its stop-loss limit was taken as used before then."
            );
        }

        TimeSeries Read(InputFile file, SeriesKind kind) => SeriesReader.Read(file, kind, Options, inputs.Findings);
    }

    public Awarded Awards { get; }

    public StopLoss Limit { get; }

    public SeriesOptions Options { get; }

    public TradingCalendar Calendar { get; }

    /// <summary>Half hours. Null without a demand trace.</summary>
    public Periods? Periods { get; }

    public DateTime[] Clock { get; } = [];

    public decimal[] Demand { get; } = [];

    public List<(DateTime From, DateTime To)> Months { get; } = [];

    public Dictionary<DateTime, decimal> Strikes { get; } = [];

    public List<Spike> Spikes { get; } = [];

    /// <summary>Null without prices.</summary>
    public List<(Holding Unit, List<Payment> Payments)>? Payments { get; }

    public List<string> Notes { get; } =
    ["For analysis, not invoicing: where the regulators' papers print no formula, this is the project's own reading."];

    /// <summary>A part of the payments by month, in euro. Each unit's month is converted on its own, as its fee is.</summary>
    public Money[] InEuro(Func<Payment, Money> part)
    {
        var sums = (Payments ?? [])
            .SelectMany(own =>
                own.Payments.GroupBy(payment => TradingCalendar.Month(payment.Spike.Clock))
                    .Select(month => (month.Key, Sum: own.Unit.InEuro(month.Total(part))))
            )
            .ToLookup(each => each.Key, each => each.Sum);
        return [.. Months.Select(month => sums[TradingCalendar.Month(month.From)].Total(sum => sum))];
    }
}
