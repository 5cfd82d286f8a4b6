using System.Globalization;
using System.Text.Json.Nodes;
using CrmAuction.Files;
using CrmAuction.Files.Json;
using CrmAuction.Files.Tables;

namespace CrmAuction.Calculations.Working;

/// <param name="Key">Its name in JSON, if it is a result.</param>
internal sealed record Line(string Label, string Shown, string Unit, string? Key, JsonNode? Value);

/// <param name="Long">Saved only as CSV.</param>
internal sealed record Listing(string Heading, OutputTable Table, bool Long);

internal sealed record Chart(
    string Title,
    string Across,
    string Up,
    params (string Name, (double X, double Y)[] Points)[] Series
)
{
    /// <summary>Names for the places 0, 1, 2... along the axis, which make it a bar chart.</summary>
    public string[]? Labels { get; init; }

    public static Chart Bars<T>(
        string title,
        string across,
        string up,
        IReadOnlyList<T> items,
        Func<T, string> label,
        params (string Name, Func<T, decimal> Value)[] series
    ) =>
        new(
            title,
            across,
            up,
            Array.ConvertAll(series, each =>
                (each.Name, items.Select((item, index) => ((double)index, (double)each.Value(item))).ToArray())
            )
        )
        {
            Labels = [.. items.Select(label)],
        };
}

/// <summary>A calculation's result: its working line by line, then its tables.</summary>
internal sealed class Worksheet(string title)
{
    public string Title => title;

    public List<Line> Lines { get; } = [];

    public List<Listing> Listings { get; } = [];

    public List<Chart> Charts { get; } = [];

    /// <summary>What a reader must know to trust the figures, such as which formulas are this project's own.</summary>
    public List<string> Notes { get; } = [];

    /// <summary>The keys of auction.json that this settles.</summary>
    public JsonObject AuctionKeys { get; } = [];

    /// <summary>The auction's register, if this settles it.</summary>
    public OutputTable? Units { get; set; }

    public static decimal Round(decimal value, int decimals = 2) => Rounding.Nearest(value, decimals);

    public static string Show(object? cell) =>
        cell switch
        {
            decimal number => number.ToString($"N{number.Scale}", CultureInfo.InvariantCulture),
            bool yes => yes ? "yes" : "no",
            _ => $"{cell}",
        };

    /// <summary>A column's name as people read it: strike_per_mwh is "Strike per MWh".</summary>
    public static string Heading(string column) =>
        string.Join(
            ' ',
            column
                .Split('_')
                .Select(
                    (word, at) =>
                        word switch
                        {
                            "mw" or "uspc" => word.ToUpperInvariant(),
                            "mwh" => "MWh",
                            "kw" => "kW",
                            "eur" => "€",
                            _ => at == 0 ? char.ToUpperInvariant(word[0]) + word[1..] : word,
                        }
                )
        );

    /// <returns>The value unrounded, to carry to the next line.</returns>
    public decimal Add(string label, decimal value, string unit, string? key = null, int decimals = 2)
    {
        Lines.Add(new Line(label, Show(Round(value, decimals)), unit, key, Round(value, decimals)));
        return value;
    }

    /// <summary>An expected value, which can be very small.</summary>
    public void AddExpected(string label, double value, string unit, string key) =>
        Lines.Add(
            new Line(
                label,
                value is > 0 and < 0.001 ? $"{value:0.00e0}" : $"{value:N3}",
                unit,
                key,
                double.Parse($"{value:G12}", CultureInfo.InvariantCulture)
            )
        );

    public void AddText(string label, string text, string? key = null) =>
        Lines.Add(new Line(label, text, "", key, text));

    public void AddTable(string heading, OutputTable table, bool isLong = false) =>
        Listings.Add(new Listing(heading, table, isLong));

    public JsonReport Json() =>
        new(
            new JsonObject(
                Lines
                    .Where(line => line.Key is not null)
                    .Select(line => KeyValuePair.Create(line.Key!, line.Value?.DeepClone()))
            )
            {
                ["notes"] = Notes.ToJson(note => note),
            },
            [WorkingTable(), .. Listings.Where(listing => !listing.Long).Select(listing => listing.Table)]
        );

    /// <param name="name">The command's. Every file begins with it, so that several commands can share a folder.</param>
    public List<OutputFile> Files(string name, IEnumerable<string> warnings) =>
        [
            new($"{name}-results.json", Json().Write),
            .. Listings
                .Select(listing => listing.Table)
                .Prepend(WorkingTable())
                .Select(table => (table with { Name = $"{name}-{table.Name}" }).AsCsv),
            OutputFile.Report(() => WorksheetPage.Render(this, [.. warnings]), $"{name}-report.html"),
        ];

    private OutputTable WorkingTable() =>
        OutputTable.Of("working", Lines, ("line", line => line.Label), ("value", line => line.Value
                    is not JsonValue value
                    ? null
                : value.TryGetValue(out decimal exact) ? exact
                : value.TryGetValue(out double expected) ? (decimal)expected
                : line.Shown), ("unit", line => line.Unit));
}
