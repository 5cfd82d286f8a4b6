using CrmAuction.Cli.Terminal;
using CrmAuction.Core.Input;
using CrmAuction.Core.Quantities;
using CrmAuction.Studies.Power;

namespace CrmAuction.Cli.Commands.Studies;

/// <summary>A study of market power in the terminal.</summary>
internal static class MarketPowerOutput
{
    private const int MaxUnits = 10;

    private static readonly string[] EffectHeaders =
    [
        ">Price change",
        ">Cost change",
        ">Its revenue change",
        ">Its gain",
    ];

    public static void Print(MarketPower power, Printer printer)
    {
        PrintAnswer(power, printer);
        printer.Line();
        PrintMixes(power.Mixes, printer);
        printer.Line();
        PrintWithholdings(power.Withholdings, printer);
        printer.Line();
        printer.Line("If one firm offered everything at its caps:");
        printer.FirstRows(["Firm", .. EffectHeaders], power.AtCaps, effect => Cells(effect.Participant, effect));
        printer.Line();
        printer.Table(
            ["Area", ">Needed MW", ">Offered MW", ">HHI", ">Least RSI", ">Fail 3-pivotal", "Pivotal firms"],
            power.Areas.Select(AreaCells)
        );
        printer.Line();
        printer.Line(power.StatusLine);
    }

    private static void PrintAnswer(MarketPower power, Printer printer)
    {
        if (PowerWording.Doubt(power) is { } doubt)
        {
            printer.Line(doubt);
        }

        foreach (var sentence in PowerWording.Answer(power))
        {
            printer.Line(sentence);
        }

        var result = power.AsOffered.Result;
        var price = PowerWording.PerKilowatt(result.Price.Euro);
        printer.Line();
        printer.Line(PowerWording.Ours);
        printer.Line($"One firm acts alone, and any unit may opt out. {PowerWording.Costs(power.Accounts)}");
        printer.Line(PowerWording.Searches(power));
        printer.Line(
            $"Changes are from a price of {price} per kW a year and a cost of {WholeEuro(result.AnnualCost)} a year."
        );
    }

    private static void PrintMixes(IReadOnlyList<FoundMix> mixes, Printer printer)
    {
        List<FoundMix> paying = [.. mixes.Where(mix => mix.Effect.Pays)];
        if (paying.Count == 0)
        {
            printer.Line("No mix of withdrawals and prices was found that pays a firm more than its offers do.");
            return;
        }

        printer.Line("The most profitable mix found, for each firm that gains by moving its units in an area:");
        printer.FirstRows(
            ["Area", "Firm", ">Its gain", ">Price change", ">Cost change", ">MW out", ">Repriced", "Mixes searched"],
            paying,
            MixCells
        );
    }

    private static void PrintWithholdings(IReadOnlyList<Withholding> all, Printer printer)
    {
        printer.Line("If one unit opted out:");
        printer.Table(
            ["Unit", "Firm", .. EffectHeaders],
            all.Take(MaxUnits).Select(row => (string[])[row.Unit.Name, .. Cells(row.Effect.Participant, row.Effect)])
        );
        if (all.Count > MaxUnits)
        {
            printer.Line($"... and {all.Count - MaxUnits:N0} more, which --out and --json give.");
        }
    }

    private static string[] MixCells(FoundMix mix) =>
        [
            mix.AreaName,
            PowerWording.WithStatus(mix.Effect.Participant, mix.Effect),
            WholeEuro(mix.Effect.Gain),
            PowerWording.PerKilowatt(mix.Effect.PriceChange),
            WholeEuro(mix.Effect.CostChange),
            $"{mix.Withdrawn.Megawatts:N1}",
            Words.Count(mix.UnitsRepriced, "unit"),
            PowerWording.Extent(mix.Coverage),
        ];

    private static string[] Cells(string firm, Effect effect) =>
        [
            PowerWording.WithStatus(firm, effect),
            PowerWording.PerKilowatt(effect.PriceChange),
            WholeEuro(effect.CostChange),
            WholeEuro(effect.OwnRevenueChange),
            WholeEuro(effect.Gain),
        ];

    private static string[] AreaCells(Area area)
    {
        var leastResidualSupply = area.Suppliers.Min(supplier => supplier.ResidualSupply);
        var failing = area.Suppliers.Count(supplier => supplier.FailsThreePivotal);
        var pivotal = area.Suppliers.Where(supplier => supplier.Pivotal).Select(supplier => supplier.Name);
        return
        [
            area.Name,
            $"{area.Needed.Megawatts:N0}",
            $"{area.Offered.Megawatts:N0}",
            $"{area.Hhi:N0}",
            $"{leastResidualSupply:N3}",
            $"{failing} of {area.Suppliers.Count}",
            Names.Shorten(string.Join(", ", pivotal)),
        ];
    }

    private static string WholeEuro(Money amount) => Currency.Eur.Format(amount.Amount, "#,0");
}
