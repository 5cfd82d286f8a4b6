using CrmAuction.Calculations.Working;
using CrmAuction.Core.Input;
using CrmAuction.Core.Quantities;
using CrmAuction.Files;
using CrmAuction.Files.Tables;
using CrmAuction.Files.Times;

namespace CrmAuction.Calculations.Settlement;

/// <summary>Reads the table of fuel prices, which has a row for each fuel in each month.</summary>
internal static class FuelTable
{
    private static readonly Column Month = new("month") { Required = true };
    private static readonly Column Fuel = new("fuel") { Required = true };
    private static readonly Column Index = new("index_per_mwh") { Required = true, Numeric = true };
    private static readonly Column TransportIe = new("transport_ie_per_mwh") { Required = true, Numeric = true };
    private static readonly Column TransportNi = new("transport_ni_per_mwh") { Required = true, Numeric = true };
    private static readonly Column Intensity = new("tonnes_per_mwh") { Required = true, Numeric = true };
    private static readonly Column Carbon = new("carbon_per_tonne") { Required = true, Numeric = true };
    private static readonly TableSchema Schema = new(
        "fuel prices",
        100_000,
        Fuel,
        [Month, Fuel, Index, TransportIe, TransportNi, Intensity, Carbon]
    );

    /// <param name="months">Those to be settled, in each of which every fuel needs a price.</param>
    /// <returns>The prices by the first day of their month. None without a file.</returns>
    public static ILookup<DateTime, FuelPrice> Read(InputFile? file, IEnumerable<Interval> months, Findings findings)
    {
        Dictionary<(DateTime Month, string Fuel), FuelPrice> prices = [];
        foreach (var row in InputTable.Rows(file, Schema, findings))
        {
            var price = ReadPrice(row);
            if (Array.Find(row.Labels, label => label.Unit is not (null or "mwh" or "mw")) is { } label)
            {
                row.Abandon(
                    $"is labelled {Names.Quote(label.Text)}, but its prices must be in euro per MWh of fuel. "
                        + "Convert them; or if the label's column is unrelated, remove it."
                );
            }
            else if (ReadMonth(row) is not { } month)
            {
                row.Abandon("needs a month such as 2018-10 or Oct-18, or the date of a month's first day.");
            }
            else if (!prices.TryAdd((month, Names.Key(row[Fuel]?.Text() ?? "")), price))
            {
                row.Abandon($"is the second for {month:yyyy-MM}. Keep one.");
            }
        }

        findings.ThrowIfRefused();
        if (file is not null)
        {
            RequireEveryFuel(prices, months, file.Place);
        }

        return prices.ToLookup(price => price.Key.Month, price => price.Value);
    }

    private static FuelPrice ReadPrice(TableRow row)
    {
        return new FuelPrice(
            Euro(Index),
            Euro(TransportIe),
            Euro(TransportNi),
            row[Intensity]?.Ratio(0, 10) ?? 0,
            Euro(Carbon)
        );

        decimal Euro(Column column) => row[column]?.Amount(Currency.Eur, 0, InputLimits.PerMwh) ?? 0;
    }

    private static DateTime? ReadMonth(TableRow row) =>
        row[Month] is { } cell ? TimeText.Month(cell.Text() ?? "", cell.CountsDaysFrom1904) : null;

    private static void RequireEveryFuel(
        Dictionary<(DateTime Month, string Fuel), FuelPrice> prices,
        IEnumerable<Interval> months,
        Place file
    )
    {
        var fuels = prices.Keys.Select(key => key.Fuel).Distinct().DefaultIfEmpty("any fuel").ToList();
        foreach (var month in months.Select(part => part.Month))
        {
            if (fuels.Find(fuel => !prices.ContainsKey((month, fuel))) is { } missing)
            {
                throw new InvalidInputException(
                    file,
                    $"it has no row for {Names.Shorten(missing)} in {month:yyyy-MM}."
                );
            }
        }
    }
}
