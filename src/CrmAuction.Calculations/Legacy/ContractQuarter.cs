using CrmAuction.Calculations.Working;
using CrmAuction.Core.Input;
using CrmAuction.Files.Times;

namespace CrmAuction.Calculations.Legacy;

internal enum Product
{
    Baseload,
    MidMerit,
    Peak,
}

/// <param name="Strike">Euro per MWh, to the cent.</param>
/// <param name="Hours">At the full quantity.</param>
internal sealed record Contract(string Quarter, Product Product, decimal Strike, decimal Hours, decimal Mw)
{
    public decimal Volume => Hours * Mw;
}

/// <summary>A quarter of directed contracts: its fuel prices, and each product's regression and hours (SEM-17-036).</summary>
internal static class ContractQuarter
{
    public static List<Contract> Read(Inputs quarter, TradingCalendar calendar)
    {
        var name = quarter.Name();
        var (start, end) = (
            quarter.Field("start", required: true)?.Date(),
            quarter.Field("end", required: true)?.Date()
        );
        var sound = start is { Year: >= 1970 and <= 2200 } first && end >= first && end < first.AddYears(1);
        quarter.Require(
            sound || start is null || end is null,
            "end",
            $"{Names.Quote(name)} must end on or after its start, and within a year."
        );
        var clock =
            sound && IrishTime.StartOf(start.GetValueOrDefault()) is var from
                ? new Periods(
                    from,
                    TimeSpan.FromHours(1),
                    (int)(IrishTime.StartOf(end.GetValueOrDefault().AddDays(1)) - from).TotalHours
                ).Clock()
                : [];

        // A short quarter is priced on the mean of its months' gas.
        var pence = quarter.Values("gas_pence_per_therm", price => price.Ratio(0, 100_000), required: true);
        quarter.Require(
            pence.Count > 0,
            "gas_pence_per_therm",
            $"{Names.Quote(name)} needs a gas price, or a list of them to average."
        );
        var gas = pence.DefaultIfEmpty().Average() / 100 / quarter.Number("gbp_per_eur", 0.01m, 100);
        var coal = quarter.Number("coal_usd_per_tonne", 0, 100_000) / quarter.Number("usd_per_eur", 0.01m, 100);
        var carbon = quarter.Number("carbon_eur_per_tonne", 0, 100_000);
        return quarter.List("products", required: true, read: terms =>
        {
            var product = terms.Field("name", required: true)?.Choice<Product>() ?? default;
            var strike =
                Coefficient("constant")
                + (Coefficient("gas") * gas)
                + (Coefficient("coal") * coal)
                + (Coefficient("carbon") * carbon);
            return new Contract(
                name,
                product,
                Worksheet.Round(strike),
                clock.Sum(hour => Share(product, hour, calendar)),
                terms.Number("mw", 0, Limits.Capacity.Megawatts)
            );

            decimal Coefficient(string key) => terms.Number(key, -100_000, 100_000);
        });
    }

    private static decimal Share(Product product, DateTime hour, TradingCalendar calendar) =>
        product switch
        {
            Product.MidMerit => !TradingCalendar.IsDaytime(hour) ? 0
            : calendar.IsBusinessDay(hour) ? 1
            : 0.8m,
            Product.Peak => TradingCalendar.IsWinterPeak(hour) ? 1 : 0,
            _ => 1,
        };
}
