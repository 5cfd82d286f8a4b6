using CrmAuction.Core.Input;
using CrmAuction.Core.Units;
using CrmAuction.Files.Tables;
using CrmAuction.Studies;
using CrmAuction.Studies.Bidding;
using CrmAuction.Web.Pages.Offers;

namespace CrmAuction.Web.Pages.Practice;

/// <summary>What stands in the form in which a participant types its costs. Units are counted from 0.</summary>
/// <param name="ValueOf">What stands in the field of a given name.</param>
internal sealed record CostsForm(IReadOnlyList<Unit> Units, Func<string, string> ValueOf) : ICheckedForm
{
    public const string StudiedField = "unit";

    public List<FormFault> Faults { get; private init; } = [];

    public string Studied => ValueOf(StudiedField);

    public static string FieldName(int unit, string column) => $"u{unit}.{column}";

    public string Value(int unit, string column) => ValueOf(FieldName(unit, column));

    /// <summary>So that typed costs go through the same reader as a file.</summary>
    public RawTable AsTable()
    {
        var rows = Units.Select((unit, index) => new RawRow(index + 1, CellsOf(unit, index)));
        return new RawTable(new Place("The form") { IsSheet = true }, [CostsTable.HeaderRow, .. rows], Separator: ',');
    }

    /// <summary>The same form, with these faults marked in it.</summary>
    public CostsForm With(InvalidInputException refusal) => this with { Faults = [.. refusal.Faults.Select(Locate)] };

    private RawCell[] CellsOf(Unit unit, int index) =>
        [
            new(unit.Name),
            new(Value(index, CostColumns.PerKilowatt)),
            new(Value(index, CostsTable.OutageRateColumn)),
            new(Value(index, CostsTable.DivisibleColumn)),
        ];

    private FormFault Locate(Fault fault)
    {
        var title = fault.Cell?.Column switch
        {
            CostColumns.PerKilowatt => "The cost",
            CostsTable.OutageRateColumn => "The forced outage rate",
            _ => null,
        };
        if (title is null || fault is not { Place.Line: { } row, Cell.Column: var column })
        {
            return new FormFault($"{char.ToUpperInvariant(fault.Message[0])}{fault.Message[1..]}");
        }

        // The reader's message begins with the column's name.
        return new FormFault(title + fault.Message[column.Length..], FieldName(row - 1, column));
    }
}
