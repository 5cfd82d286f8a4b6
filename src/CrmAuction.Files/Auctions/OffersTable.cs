using CrmAuction.Core.Input;
using CrmAuction.Core.Offers;
using CrmAuction.Core.Quantities;
using CrmAuction.Core.Units;
using CrmAuction.Files.Numbers;
using CrmAuction.Files.Tables;

namespace CrmAuction.Files.Auctions;

/// <summary>The offers: a row for each step, in any order.</summary>
internal static class OffersTable
{
    private static readonly Column Name = new(OfferColumns.Unit)
    {
        Required = true,
        Aliases = AliasesOf(OfferColumns.Unit, "unit name", "unit id", "cmu", "cmu id"),
    };
    private static readonly Column Quantity = new(OfferColumns.Quantity, "cumulative_mw")
    {
        Required = true,
        Numeric = true,
        MayBeNumbered = true,
        Aliases =
        [
            .. AliasesOf(OfferColumns.Quantity, "quantity", "quantity mw", "qty", "qty mw", "volume mw", "offered mw"),
            .. AliasesOf("cumulative_mw", "cumulative quantity", "cumulative quantity mw"),
        ],
    };
    private static readonly Column Price = new(OfferColumns.Price, "price_per_mw")
    {
        Required = true,
        Numeric = true,
        MayBeNumbered = true,
        Aliases =
        [
            .. AliasesOf(OfferColumns.Price, "offer price per kw", "bid price per kw"),
            .. AliasesOf("price_per_mw", "offer price per mw", "bid price per mw"),
        ],
    };
    private static readonly Column Flexible = new(OfferColumns.Flexible)
    {
        Required = true,
        MayBeNumbered = true,
        Holds = "yes for a step that may be accepted in part",
    };
    private static readonly Column Years = new(OfferColumns.Years)
    {
        Numeric = true,
        MayBeNumbered = true,
        Misnomers = ["duration"],
        Hints =
        [
            "term",
            "yr",
            "yrs",
            "tenor",
            "length",
            "months",
            "year",
            "multi",
            "multiyear",
            "contract",
            "period",
            "award",
        ],
        Aliases = AliasesOf(OfferColumns.Years, "yrs", "term yrs", "term years", "duration yrs", "duration years"),
    };
    private static readonly Column StatedCurrency = new("currency") { Aliases = AliasesOf("currency", "ccy") };

    public static TableSchema Schema { get; } =
        new("offers", Limits.Units * Limits.StepsPerUnit, Name, Name, Quantity, Price, Flexible, Years, StatedCurrency);

    /// <summary>Writes each step's own size, even where a running total was given.</summary>
    public static OutputTable Write(IEnumerable<OfferStep> steps) =>
        OutputTable.Of(
            Schema.Name,
            steps.GroupBy(step => step.Unit, Names.Comparer).SelectMany(OfferStep.InOrder),
            (Name.Names[0], step => step.Unit),
            (Quantity.Names[0], step => step.Quantity.Megawatts),
            (Price.Names[0], step => step.Price.PerKilowatt),
            (Flexible.Names[0], step => step.Flexible),
            (Years.Names[0], step => step.Years)
        );

    /// <param name="rows">Null if the table was refused. What is left out is marked in <paramref name="gaps"/>.</param>
    public static List<OfferStep> Read(List<TableRow>? rows, IEnumerable<Unit> units, Gaps gaps)
    {
        var currencies = units
            .DistinctBy(unit => unit.Name, Names.Comparer)
            .ToDictionary(unit => unit.Name, unit => (Currency?)unit.Currency, Names.Comparer);
        List<OfferStep> steps = [];
        foreach (var row in rows ?? [])
        {
            var name = row[Name]?.Text() ?? "";
            var currency = currencies.GetValueOrDefault(name);
            CheckCurrency(row[StatedCurrency], currency);

            var quantity = row[Quantity];
            var size = quantity?.Megawatts();
            var price = row[Price]?.Price(currency);

            // A fault in the other cells leaves enough to check the step against its caps.
            var checkable = !row.Refused;
            var flexible = row[Flexible]?.YesNo();
            var years = row[Years]?.Whole();
            if (checkable && size is { } mw && price is { } asked)
            {
                var step = new OfferStep(name, mw, asked, flexible ?? false, years ?? 1)
                {
                    Cumulative = quantity?.Name == "cumulative_mw",
                    Place = row.Place,
                };
                steps.Add(step);
            }
            else
            {
                gaps.Offers.Add(row.Subject);
            }

            if (flexible is null)
            {
                gaps.Flexibility.Add(row.Subject);
            }
        }

        return steps;
    }

    private static (string, string)[] AliasesOf(string name, params string[] headers) =>
        Array.ConvertAll(headers, header => (header, name));

    private static void CheckCurrency(Field? stated, Currency? unitCurrency)
    {
        if (stated?.Currency() is { } named && unitCurrency is { } own && named != own)
        {
            stated.Refuse($"is {named.Code()}, but the unit offers in {own.Code()}.", "2.2");
        }
    }
}
