using CrmAuction.Core;
using CrmAuction.Core.Input;
using CrmAuction.Core.Offers;
using CrmAuction.Core.Quantities;
using CrmAuction.Core.Units;
using CrmAuction.Files.Auctions;
using CrmAuction.Files.Tables;
using CrmAuction.Web.Auctions;

namespace CrmAuction.Web.Pages.Offers;

/// <summary>
/// What stands in the form in which a participant types its offers: up to five steps for each unit. Units and steps
/// are counted from 0. OfferStepFields.razor draws the fields.
/// </summary>
/// <param name="own">The participant's units, all silent.</param>
/// <param name="valueOf">What stands in the field of a given name.</param>
internal sealed class OfferForm(Auction own, Func<string, string?> valueOf)
{
    private const string Source = "The form";

    /// <summary>The fields of a step: each one's column in the offers table, and how it shows an offer.</summary>
    private static readonly (string Name, Func<OfferStep, string> Show)[] Columns =
    [
        ("mw", step => $"{Exact.Trim(step.Quantity.Megawatts)}"),
        ("price_per_kw", step => $"{Exact.Trim(step.Price.PerKilowatt)}"),
        ("flexible", step => step.Flexible ? "yes" : "no"),
        ("years", step => $"{step.Years}"),
    ];

    public IReadOnlyList<Unit> Units => own.Units;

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

    /// <summary>The form has no lines to point at, and each of its faults names its unit.</summary>
    public static string Describe(Fault fault) =>
        fault.Place.Source == Source ? $"{char.ToUpperInvariant(fault.Message[0])}{fault.Message[1..]}" : $"{fault}";

    public static List<string> Describe(InvalidInputException refusal) =>
        [.. refusal.Faults.Concat(refusal.Warnings).Select(Describe)];

    public static string FieldName(int unit, int step, string column) => $"u{unit}.{step + 1}.{column}";

    public string Value(int unit, int step, string column) => valueOf(FieldName(unit, step, column)) ?? "";

    public string TermsOf(Unit unit) => OfferWording.Terms(unit, own);

    /// <summary>Up to the last step that is in use, and at least one. The rest are folded away.</summary>
    public int StepsShown(int unit) => UsedSteps(unit).LastOrDefault() + 1;

    private IEnumerable<int> UsedSteps(int unit) =>
        Enumerable
            .Range(0, Limits.StepsPerUnit)
            .Where(step => Value(unit, step, "mw").Length > 0 || Value(unit, step, "price_per_kw").Length > 0);

    /// <summary>As a table, so that typed offers go through the same reader as a file.</summary>
    private OfferSource AsSource()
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
        return new(findings => TableReader.Read(table, OffersTable.Schema, findings));
    }
}
