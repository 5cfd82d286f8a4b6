using CrmAuction.Core;
using CrmAuction.Core.Input;
using CrmAuction.Core.Offers;
using CrmAuction.Core.Quantities;
using CrmAuction.Core.Units;
using CrmAuction.Files.Auctions;
using CrmAuction.Files.Tables;
using CrmAuction.Reports.Pages;
using CrmAuction.Web.Auctions;

namespace CrmAuction.Web.Pages;

/// <summary>The form in which a participant types its offers: up to five steps for each unit.</summary>
/// <param name="own">The participant's units, all silent.</param>
/// <param name="valueOf">What stands in a field.</param>
internal sealed class OfferForm(Auction own, Func<string, string?> valueOf)
{
    public const string Source = "The form";

    private static readonly string[] Columns = ["mw", "price_per_kw", "flexible", "years"];

    public static OfferForm Showing(Auction own, IEnumerable<OfferStep> offers)
    {
        var byUnit = offers.ToLookup(step => step.Unit, Names.Comparer);
        var values = own
            .Units.Index()
            .SelectMany(unit =>
                OfferStep
                    .InOrder(byUnit[unit.Item.Name])
                    .Index()
                    .SelectMany(step =>
                        Columns.Zip(
                            [
                                $"{Exact.Trim(step.Item.Quantity.Megawatts)}",
                                $"{Exact.Trim(step.Item.Price.PerKilowatt)}",
                                step.Item.Flexible ? "yes" : "no",
                                $"{step.Item.Years}",
                            ],
                            (column, value) => KeyValuePair.Create(Field(unit.Index, step.Index, column), value)
                        )
                    )
            )
            .ToDictionary();
        return new(own, values.GetValueOrDefault);
    }

    public static OfferForm Sent(Auction own, HttpContext context) => new(own, name => context.Field(name).Trim());

    /// <summary>The form has no lines to point at, and each of its faults names its unit.</summary>
    public static string Describe(Fault fault) =>
        fault.Place.Source == Source ? $"{char.ToUpperInvariant(fault.Message[0])}{fault.Message[1..]}" : $"{fault}";

    public OfferSource AsSource()
    {
        var rows =
            from unit in own.Units.Index()
            from step in Enumerable.Range(0, Limits.StepsPerUnit)
            where IsUsed(unit.Index, step)
            select new RawRow(
                step + 1,
                [
                    new(unit.Item.Name),
                    .. Columns.Select(column => new RawCell(valueOf(Field(unit.Index, step, column)) ?? "")),
                ]
            );
        var header = new RawRow(0, [.. Columns.Prepend("unit").Select(name => new RawCell(name))]);
        return new(findings =>
            TableReader.Read(
                new RawTable(new Place(Source) { IsSheet = true }, rows.Prepend(header), Separator: ','),
                OffersTable.Schema,
                findings
            )
        );
    }

    public Html Render() => Html.Each(own.Units.Index(), unit =>
        {
            var shown = Enumerable.Range(0, Limits.StepsPerUnit).LastOrDefault(step => IsUsed(unit.Index, step)) + 1;
            var more = Html.Each(Enumerable.Range(shown, Limits.StepsPerUnit - shown), step => Row(unit.Index, step));
            var steps = Html.Of(
                $"{Html.Each(Enumerable.Range(0, shown), step => Row(unit.Index, step))}{Html.If(shown < Limits.StepsPerUnit, $"<details><summary>More steps for {unit.Item.Name}</summary>{more}</details>")}"
            );
            return $"<fieldset><legend>{unit.Item.Name}</legend>{Page.Note(Terms(unit.Item))}{Html.If(!unit.Item.OptedOut, steps)}</fieldset>\n";
        });

    private static string Field(int unit, int step, string column) => $"u{unit}.{step + 1}.{column}";

    private bool IsUsed(int unit, int step) =>
        Columns[..2].Any(column => valueOf(Field(unit, step, column)) is { Length: > 0 });

    private string Terms(Unit unit)
    {
        var ((cap, name), apc) = (own.Caps.CapOn(unit, Capacity.Zero), own.Caps.CapOn(unit, unit.Size).Price);
        string[] sentences =
        [
            $"{unit.Size}{(unit.New > Capacity.Zero ? $", of which {unit.New} new" : "")}{(unit.Zone is null ? "" : $", in {unit.Zone}")}.",
            unit.MustOffer > Capacity.Zero
                ? $"You must offer {(unit.MustOffer == unit.Size ? "all of it" : $"at least {unit.MustOffer}")}."
                : "You need not offer it.",
            unit.Capped > Capacity.Zero && unit.Capped < unit.Size
                ? $"The first {unit.Capped} may ask up to {PerKw(cap)} ({name}), and the rest {PerKw(apc)} (APC)."
                : $"It may ask up to {PerKw(cap)} ({name}).",
            unit.MustOffer > Capacity.Zero
                ? $"Left empty, it is offered for you: {unit.MustOffer}, flexible, at {PerKw(own.Caps.DefaultOffer(unit))}."
                : "",
        ];
        return unit.OptedOut ? "This unit has opted out, and may not offer." : string.Join(' ', sentences).Trim();

        string PerKw(Price price) => $"{unit.Currency.Format(price.PerKilowatt, "#,0.00###")}/kW";
    }

    private Html Row(int index, int step)
    {
        var unit = own.Units[index];
        var years = Html.If(
            unit.MaxYears > 1,
            $"<label>Years<select {Named("years", "years")}>{Forms.Options(Enumerable.Range(1, unit.MaxYears).Select(n => ($"{n}", $"{n}")), Value("years"))}</select></label>"
        );
        return $"""
            <div class="step"><b>Step {step + 1}</b>
            <label>MW<input {Named("mw", "MW")} inputmode="decimal" autocomplete="off" value="{Value("mw")}"></label>
            <label>{unit.Currency.Sign()} per kW<input {Named(
                "price_per_kw",
                $"{unit.Currency.Sign()} per kW"
            )} inputmode="decimal" autocomplete="off" value="{Value("price_per_kw")}"></label>
            <label>Clears<select {Named("flexible", "clears")}>{Forms.Options(
                [("yes", "in any part"), ("no", "all or nothing")],
                Value("flexible")
            )}</select></label>{years}</div>
            """;

        string? Value(string column) => valueOf(Field(index, step, column));

        Html Named(string column, string label) =>
            $"name=\"{Field(index, step, column)}\" aria-label=\"{unit.Name} step {step + 1} {label}\"";
    }
}
