using System.Globalization;
using System.Text.Json.Nodes;
using CrmAuction.Calculations.Working.Charts;
using CrmAuction.Files.Tables;

namespace CrmAuction.Calculations.Working;

/// <summary>A stretch of the working.</summary>
/// <param name="Source">The paper and paragraphs that it follows, or that it is ours.</param>
internal sealed record Part(string Heading, string Source);

/// <param name="Key">Its name in JSON, if it is a result.</param>
internal sealed record Line(Part Part, string Label, string Shown, string Unit, string? Key, JsonNode? Value);

/// <summary>
/// A calculation's result as it is presented: its answer, the charts that show why, its inputs, and its working.
/// Its words are for a reader of the report, so they name no key and no option.
/// </summary>
internal sealed class Worksheet(string title)
{
    private Part part = new("", "");

    public string Title => title;

    /// <summary>In a sentence or two.</summary>
    public string Answer { get; set; } = "";

    /// <summary>The few figures of the answer.</summary>
    public List<(string Label, string Value, string Detail)> Headlines { get; } = [];

    /// <summary>What it shows that must not be published, such as "units' costs"; or null.</summary>
    public string? Confidential { get; set; }

    /// <summary>
    /// Why these figures may mislead, such as that they rest on part of a year. They stand beside the answer, and go
    /// into auction.json with <see cref="AuctionKeys"/>.
    /// </summary>
    public List<string> Caveats { get; } = [];

    /// <summary>What a reader should know of the method, such as which formulas are this project's own.</summary>
    public List<string> Notes { get; } = [];

    public List<Chart> Charts { get; } = [];

    public List<UsedInput> Inputs { get; } = [];

    /// <summary>Each --set, as it was typed.</summary>
    public List<string> Settings { get; } = [];

    public List<Line> Lines { get; } = [];

    public List<Listing> Listings { get; } = [];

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

    /// <summary>An expected value, which can be very small.</summary>
    public static string ShowExpected(double value) => value is > 0 and < 0.001 ? $"{value:0.00e0}" : $"{value:N3}";

    /// <summary>
    /// Says of these inputs that a chain set them, and not the user. Those that it unset are left out.
    /// </summary>
    public void MarkAsPassedOn(IEnumerable<string> keys)
    {
        foreach (var key in keys)
        {
            Inputs.RemoveAll(input => input.Key == key && input.Value is null);
            if (Inputs.FindIndex(input => input.Key == key) is >= 0 and var index)
            {
                Inputs[index] = Inputs[index] with { Origin = InputOrigin.EarlierStep };
            }
        }
    }

    /// <summary>Begins a part of the working, to which the next lines belong.</summary>
    public void Begin(string heading, string source) => part = new Part(heading, source);

    /// <param name="key">Its name in JSON, if it is a result.</param>
    public void Add(string label, decimal value, string unit, string? key = null, int decimals = 2)
    {
        var rounded = Rounding.Nearest(value, decimals);
        Lines.Add(new Line(part, label, Show(rounded), unit, key, rounded));
    }

    public void AddExpected(string label, double value, string unit, string key)
    {
        var toTwelveDigits = double.Parse($"{value:G12}", CultureInfo.InvariantCulture);
        Lines.Add(new Line(part, label, ShowExpected(value), unit, key, toTwelveDigits));
    }

    public void AddText(string label, string text, string? key = null) =>
        Lines.Add(new Line(part, label, text, "", key, text));

    /// <summary>A result that has no value, and is null in JSON.</summary>
    public void AddNone(string label, string shown, string key) =>
        Lines.Add(new Line(part, label, shown, "", key, Value: null));
}
