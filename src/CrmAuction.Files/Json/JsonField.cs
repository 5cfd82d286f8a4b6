using System.Globalization;
using System.Text.Json;
using CrmAuction.Core.Input;
using CrmAuction.Files.Numbers;

namespace CrmAuction.Files.Json;

/// <summary>The value of a known key.</summary>
/// <param name="owner">What holds the key, for faults: " of zone 2", or empty.</param>
internal sealed class JsonField(string name, string owner, JsonItem item, Findings findings) : Field(name, item.Place)
{
    public JsonItem Item => item;

    protected override string Written => item.Text;

    public override void Refuse(string problem, string? rule = null) =>
        findings.Refuse(Place, $"{Name}{owner} {problem}", rule);

    /// <summary>A number counts as the text that it is written with. Spaces are kept.</summary>
    public override string? Text()
    {
        if (item.Kind is JsonValueKind.Object or JsonValueKind.Array)
        {
            RefuseAsNot("text");
            return null;
        }

        return item.Text;
    }

    public IReadOnlyList<JsonItem>? List()
    {
        if (item.Kind != JsonValueKind.Array)
        {
            RefuseAsNot("a list in [ ]");
            return null;
        }

        return item.Children;
    }

    public DateOnly? Date()
    {
        var text = item.Text.Trim();
        if (DateOnly.TryParseExact(text, "yyyy-MM-dd", CultureInfo.InvariantCulture, DateTimeStyles.None, out var date))
        {
            return date;
        }

        RefuseAsNot("a date such as 2018-05-23");
        return null;
    }

    // A number in quotation marks is taken only in JSON's own form, as nothing here tells of a decimal comma.
    protected override WrittenNumber? Number()
    {
        var number = item.Text.Contains(',', StringComparison.Ordinal) ? null : WrittenNumber.Parse(item.Text.Trim());
        if (number is null)
        {
            RefuseAsNot("a number such as 1234.5, with a decimal point and no commas");
        }

        return number;
    }

    private void RefuseAsNot(string expected) => Refuse($"is {Names.Quote(item.Text)}, but must be {expected}.");
}
