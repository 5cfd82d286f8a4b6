using CrmAuction.Core;
using CrmAuction.Core.Input;
using CrmAuction.Core.Offers;
using CrmAuction.Core.Quantities;
using CrmAuction.Core.Units;
using CrmAuction.Files.Auctions;
using CrmAuction.Files.Numbers;
using CrmAuction.Files.Tables;
using CrmAuction.Web.Offering;

namespace CrmAuction.Web.Pages.Offers;

/// <summary>
/// What stands in the form in which a participant types its offers: up to five steps for each unit. Units and steps
/// are counted from 0. OfferStepFields.razor draws the fields.
/// </summary>
/// <param name="own">The participant's units, all silent.</param>
/// <param name="valueOf">What stands in the field of a given name.</param>
internal sealed class OfferForm(Auction own, Func<string, string?> valueOf) : ICheckedForm
{
    private const string Source = "The form";

    private static readonly FormColumn[] Columns =
    [
        new(OfferColumns.Quantity, "the quantity", step => $"{Exact.Trim(step.Quantity.Megawatts)}"),
        new(OfferColumns.Price, "the price", step => $"{Exact.Trim(step.Price.PerKilowatt)}"),
        new(OfferColumns.Flexible, "the kind", step => step.Flexible ? "yes" : "no"),
        new(OfferColumns.Years, "the number of years", step => $"{step.Years}"),
    ];

    public IReadOnlyList<Unit> Units => own.Units;

    public List<FormFault> Faults { get; private init; } = [];

    public static OfferForm Showing(Auction own, IEnumerable<OfferStep> offers)
    {
        var byUnit = offers.ToLookup(offer => offer.Unit, Names.Comparer);
        Dictionary<string, string> values = [];
        foreach (var (unitIndex, unit) in own.Units.Index())
        {
            foreach (var (step, offer) in OfferStep.InOrder(byUnit[unit.Name]).Index())
            {
                foreach (var column in Columns)
                {
                    values.Add(FieldName(unitIndex, step, column.Name), column.Show(offer));
                }
            }
        }

        return new(own, values.GetValueOrDefault);
    }

    /// <param name="earlier">What the form goes on showing if a file was sent.</param>
    /// <returns>The form to show again, and the offers to check: from the file, if the upload form sent one.</returns>
    public static (OfferForm Form, OfferSource Source) Read(
        HttpRequest request,
        Position position,
        IEnumerable<OfferStep> earlier
    )
    {
        if (request.Upload("file") is { } file)
        {
            return (Showing(position.WithoutOffers, earlier), OfferSource.File(file));
        }

        if (request.Field("typed") != "yes")
        {
            throw Refusal.Invalid("Choose a file to upload. Nothing was changed.");
        }

        var typed = new OfferForm(position.WithoutOffers, name => request.Field(name).Trim());
        return (typed, typed.AsSource());
    }

    /// <summary>The form has no lines to point at, and each of its warnings names its unit.</summary>
    public static string Describe(Fault fault) =>
        fault.Place.Source == Source ? $"{char.ToUpperInvariant(fault.Message[0])}{fault.Message[1..]}" : $"{fault}";

    public static string FieldName(int unit, int step, string column) => $"u{unit}.{step + 1}.{column}";

    public string Value(int unit, int step, string column) => valueOf(FieldName(unit, step, column)) ?? "";

    public string CapOf(Unit unit) => OfferWording.Cap(unit, own);

    /// <summary>The same form, with these faults marked in it.</summary>
    public OfferForm With(InvalidInputException refusal)
    {
        var inOrder = refusal.Faults.OrderBy(UnitIndexOf).Concat(refusal.Warnings);
        return new(own, valueOf) { Faults = [.. inOrder.Select(Locate)] };
    }

    /// <summary>Up to the last step that is in use, and at least one. The rest are folded away.</summary>
    public int StepsShown(int unit) => UsedSteps(unit).LastOrDefault() + 1;

    /// <summary>As a table, so that typed offers go through the same reader as a file.</summary>
    public OfferSource AsSource()
    {
        List<RawRow> rows = [new(0, [new("unit"), .. Columns.Select(column => new RawCell(column.Name))])];
        foreach (var (unitIndex, unit) in Units.Index())
        {
            foreach (var step in UsedSteps(unitIndex))
            {
                var cells = Columns.Select(column => new RawCell(Value(unitIndex, step, column.Name)));
                rows.Add(new RawRow(step + 1, [new(unit.Name), .. cells]));
            }
        }

        var table = new RawTable(new Place(Source) { IsSheet = true }, rows, Separator: ',');
        return new(findings =>
            RefuseCommasAmongPoints(findings) ? null : TableReader.Read(table, OffersTable.Schema, findings)
        );
    }

    private int? UnitIndexOf(Fault fault)
    {
        if (fault is not { Place.Source: Source, Cell: { } cell })
        {
            return null;
        }

        var matching = Units.Index().Where(unit => Names.Comparer.Equals(unit.Item.Name, cell.Subject));
        return matching.Select(unit => (int?)unit.Index).FirstOrDefault();
    }

    private FormFault Locate(Fault fault)
    {
        if (UnitIndexOf(fault) is not { } unit || fault is not { Place.Line: { } number, Cell: { } cell })
        {
            return new FormFault(Describe(fault));
        }

        // The reader knows the form as a sheet, with a row for each step and the columns of a file.
        var column = Array.Find(Columns, column => column.Name == cell.Column) ?? Columns[0];
        var message = fault
            .Message.Replace(
                $"{cell.Column} of unit {Names.Shorten(cell.Subject)} ",
                $"{column.Title} ",
                StringComparison.Ordinal
            )
            .Replace("its step at row ", "its step ", StringComparison.Ordinal);
        return new FormFault($"{Units[unit].Name}, step {number}: {message}", FieldName(unit, number - 1, column.Name));
    }

    private IEnumerable<int> UsedSteps(int unit) =>
        Enumerable
            .Range(0, Limits.StepsPerUnit)
            .Where(step =>
                Value(unit, step, OfferColumns.Quantity).Length > 0 || Value(unit, step, OfferColumns.Price).Length > 0
            );

    /// <summary>The reader would speak of a file and its rows, and could not mark the field.</summary>
    /// <returns>Whether there are any.</returns>
    private bool RefuseCommasAmongPoints(Findings findings)
    {
        string[] numeric = [OfferColumns.Quantity, OfferColumns.Price];
        var fields = (
            from unit in Units.Index()
            from step in UsedSteps(unit.Index)
            from column in numeric
            select (Cell: new FaultyCell(unit.Item.Name, column), Step: step, Text: Value(unit.Index, step, column))
        ).ToList();
        var withComma = fields.FindAll(field => HasDecimalComma(field.Text));
        if (!fields.Except(withComma).Any(field => field.Text.Contains('.')))
        {
            return false;
        }

        foreach (var (cell, step, text) in withComma)
        {
            var problem =
                $"{Names.Quote(text)} has a decimal comma, but other numbers have a point. Use one throughout.";
            findings.Refuse(new Place(Source, step + 1), problem, cell: cell);
        }

        return withComma.Count > 0;

        static bool HasDecimalComma(string text) =>
            WrittenNumber.Parse(text, ',') is not null && WrittenNumber.Parse(text, '.') is null;
    }

    /// <summary>A field of a step.</summary>
    /// <param name="Name">Of its column in the offers table.</param>
    /// <param name="Title">What a fault calls it.</param>
    private sealed record FormColumn(string Name, string Title, Func<OfferStep, string> Show);
}
