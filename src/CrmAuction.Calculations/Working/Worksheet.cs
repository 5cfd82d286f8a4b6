using System.Globalization;
using System.Text.Json.Nodes;
using CrmAuction.Files.Tables;

namespace CrmAuction.Calculations.Working;

/// <param name="Key">Its name in JSON, if it is a result.</param>
internal sealed record Line(string Label, string Shown, string Unit, string? Key, JsonNode? Value);

/// <param name="Long">Saved only as CSV.</param>
internal sealed record Listing(string Heading, OutputTable Table, bool Long);

/// <summary>A calculation's result as it is presented: its working line by line, then its tables.</summary>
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

    public static string Show(object? cell) =>
        cell switch
        {
            decimal number => number.ToString($"N{number.Scale}", CultureInfo.InvariantCulture),
            bool yes => yes ? "yes" : "no",
            _ => $"{cell}",
        };

    /// <summary>A column's name as people read it: strike_per_mwh is "Strike per MWh".</summary>
    public static string Heading(string column) => string.Join(' ', column.Split('_').Select(HeadingWord));

    /// <param name="key">Its name in JSON, if it is a result.</param>
    public void Add(string label, decimal value, string unit, string? key = null, int decimals = 2)
    {
        var rounded = Rounding.Nearest(value, decimals);
        Lines.Add(new Line(label, Show(rounded), unit, key, rounded));
    }

    /// <summary>An expected value, which can be very small.</summary>
    public void AddExpected(string label, double value, string unit, string key)
    {
        var shown = value is > 0 and < 0.001 ? $"{value:0.00e0}" : $"{value:N3}";
        var toTwelveDigits = double.Parse($"{value:G12}", CultureInfo.InvariantCulture);
        Lines.Add(new Line(label, shown, unit, key, toTwelveDigits));
    }

    public void AddText(string label, string text, string? key = null) =>
        Lines.Add(new Line(label, text, "", key, text));

    public void AddTable(string heading, OutputTable table, bool isLong = false) =>
        Listings.Add(new Listing(heading, table, isLong));

    private static string HeadingWord(string word, int position) =>
        word switch
        {
            "mw" or "uspc" => word.ToUpperInvariant(),
            "mwh" => "MWh",
            "kw" => "kW",
            "eur" => "€",
            _ when position == 0 => char.ToUpperInvariant(word[0]) + word[1..],
            _ => word,
        };
}
