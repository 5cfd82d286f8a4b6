using System.Globalization;
using CrmAuction.Calculations.Working;
using CrmAuction.Core.Input;
using CrmAuction.Core.Quantities;
using CrmAuction.Files;
using CrmAuction.Files.Tables;

namespace CrmAuction.Calculations.Settlement;

/// <summary>Each month's strike price: the floor, or the reference plant's cost on its dearest fuel (SEM-17-022 5.2; the formula is our reading).</summary>
internal sealed class StrikePrices
{
    private static readonly Column Month = new("month") { Required = true };
    private static readonly Column Fuel = new("fuel") { Required = true };
    private static readonly Column Index = new("index_per_mwh") { Required = true, Numeric = true };
    private static readonly Column[] Transport =
    [
        new("transport_ie_per_mwh") { Required = true, Numeric = true },
        new("transport_ni_per_mwh") { Required = true, Numeric = true },
    ];
    private static readonly Column Intensity = new("tonnes_per_mwh") { Required = true, Numeric = true };
    private static readonly Column Carbon = new("carbon_per_tonne") { Required = true, Numeric = true };

    private readonly Inputs inputs;
    private readonly InputFile? file;
    private readonly decimal floor;
    private readonly decimal efficiency;

    public StrikePrices(Inputs inputs)
    {
        (this.inputs, file) = (inputs, inputs.File("fuels"));
        floor = inputs.Number("strike_floor_per_mwh", 0, Inputs.MostPerMwh, 500);
        efficiency = inputs.Number("efficiency", 0.01m, 1, file is null ? 1 : null);
        inputs.OnlyWith(file is not null, "fuels", "efficiency");
    }

    public Dictionary<DateTime, decimal> For(IEnumerable<DateTime> months)
    {
        Dictionary<(DateTime Month, string Fuel), decimal> costs = [];
        foreach (
            var row in inputs.Rows(
                file,
                new TableSchema("fuel prices", 100_000, Fuel, [Month, Fuel, Index, .. Transport, Intensity, Carbon]),
                mayRepeat: true
            )
        )
        {
            var cost =
                (Euro(Index) + Transport.Max(Euro) + ((row[Intensity]?.Ratio(0, 10) ?? 0) * Euro(Carbon))) / efficiency;
            if (
                !DateTime.TryParseExact(
                    row[Month]?.Text(),
                    ["yyyy-MM", "yyyy-MM-01", "yyyy-MM-01 00:00:00"],
                    CultureInfo.InvariantCulture,
                    DateTimeStyles.None,
                    out var month
                )
            )
            {
                row.Abandon("needs a month such as 2018-10.");
            }
            else if (!costs.TryAdd((month, Names.Key(row[Fuel]?.Text() ?? "")), cost))
            {
                row.Abandon($"is the second for {month:yyyy-MM}. Keep one.");
            }

            decimal Euro(Column column) => row[column]?.Amount(Currency.Eur, 0, Inputs.MostPerMwh) ?? 0;
        }

        inputs.Findings.ThrowIfRefused();
        var fuels = costs.Keys.Select(key => key.Fuel).Distinct().ToList();
        return months.ToDictionary(
            month => month,
            month =>
                file is null
                    ? floor
                    : Math.Max(
                        floor,
                        Worksheet.Round(
                            fuels
                                .DefaultIfEmpty("any fuel")
                                .Max(fuel =>
                                    costs.TryGetValue((month, fuel), out var cost)
                                        ? cost
                                        : throw new InvalidInputException(
                                            file.Place,
                                            $"it has no row for {Names.Shorten(fuel)} in {month:yyyy-MM}."
                                        )
                                )
                        )
                    )
        );
    }
}
