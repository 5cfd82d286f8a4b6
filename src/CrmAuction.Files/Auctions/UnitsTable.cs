using CrmAuction.Core.Input;
using CrmAuction.Core.Units;
using CrmAuction.Files.Tables;

namespace CrmAuction.Files.Auctions;

/// <summary>The register: the qualification results, a row for each unit.</summary>
internal static class UnitsTable
{
    private static readonly Column Name = new("unit") { Required = true, DefinesNames = true };
    private static readonly Column Participant = new("participant") { Required = true, DefinesNames = true };
    private static readonly Column Zone = new("zone") { Required = true, MayBeBlank = true };
    private static readonly Column Currency = new("currency") { Required = true };
    private static readonly Column Kind = new("kind") { Required = true };
    private static readonly Column Existing = new("existing_mw") { Required = true, Numeric = true };
    private static readonly Column New = new("new_mw") { Required = true, Numeric = true };
    private static readonly Column Uspc = new("uspc_per_kw", "uspc_per_mw")
    {
        Numeric = true,
        Misnomers = ["price_cap"],
        Hints = ["cap"],
    };
    private static readonly Column Generation = new("generation_mw") { Numeric = true };
    private static readonly Column Capped = new("capped_mw") { Numeric = true };
    private static readonly Column MustOffer = new("must_offer_mw")
    {
        Numeric = true,
        Hints = ["must", "mandatory", "obligated"],
    };
    private static readonly Column MaxYears = new("max_years")
    {
        Numeric = true,
        Misnomers = ["years", "duration"],
        Hints = ["term", "yr", "yrs", "tenor", "length", "contract", "period"],
    };
    private static readonly Column ExistingMaxYears = new("existing_max_years") { Numeric = true };
    private static readonly Column Clean = new("clean") { Hints = ["green", "renewable"] };
    private static readonly Column Exempt = new("multi_year_exempt") { Misnomers = ["exempt"], Hints = ["exemption"] };
    private static readonly Column OptedOut = new("opted_out")
    {
        Misnomers = ["opt_out"],
        Hints = ["opt", "optout", "withdrawn", "closing", "retired"],
    };
    private static readonly Column Technology = new("technology") { DefinesNames = true };

    public static TableSchema Schema { get; } =
        new(
            "units",
            Limits.Units,
            Name,
            Name,
            Participant,
            Zone,
            Currency,
            Kind,
            Existing,
            New,
            Uspc,
            Generation,
            Capped,
            MustOffer,
            MaxYears,
            ExistingMaxYears,
            Clean,
            Exempt,
            OptedOut,
            Technology
        );

    /// <summary>The column existing_max_years is written only if a unit uses it.</summary>
    public static OutputTable Write(IEnumerable<Unit> units)
    {
        List<Unit> register = [.. units];
        List<(string Header, Func<Unit, object?> Cell)> columns =
        [
            (Name.Names[0], unit => unit.Name),
            (Participant.Names[0], unit => unit.Participant),
            (Zone.Names[0], unit => unit.Zone),
            (Currency.Names[0], unit => Core.Quantities.CurrencyText.Code(unit.Currency)),
            (Kind.Names[0], unit => unit.Kind.Word()),
            (Technology.Names[0], unit => unit.Technology),
            (Existing.Names[0], unit => unit.Existing.Megawatts),
            (New.Names[0], unit => unit.New.Megawatts),
            (Uspc.Names[0], unit => unit.Uspc?.PerKilowatt),
            (Generation.Names[0], unit => unit.Generation?.Megawatts),
            (Capped.Names[0], unit => unit.StatedCapped?.Megawatts),
            (MustOffer.Names[0], unit => unit.StatedMustOffer?.Megawatts),
            (MaxYears.Names[0], unit => unit.MaxYears),
            (Clean.Names[0], unit => unit.Clean),
            (Exempt.Names[0], unit => unit.MultiYearExempt),
            (OptedOut.Names[0], unit => unit.OptedOut),
        ];
        if (register.Exists(unit => unit.ExistingMaxYears != 1))
        {
            columns.Add((ExistingMaxYears.Names[0], unit => unit.ExistingMaxYears));
        }

        return OutputTable.Of(Schema.Name, register, [.. columns]);
    }

    /// <param name="rows">Null if the table was refused. What is left out is marked in <paramref name="gaps"/>.</param>
    public static List<Unit> Read(List<TableRow>? rows, Gaps gaps)
    {
        gaps.Register = rows is null;
        List<Unit> units = [];
        foreach (var row in rows ?? [])
        {
            var currency = row[Currency]?.Currency();
            var unit = new Unit
            {
                Name = row[Name]?.Text() ?? "",
                Participant = "unknown",
                Currency = currency ?? default,
                Kind = row[Kind]?.Choice<UnitKind>() ?? default,
                Existing = row[Existing]?.Megawatts() ?? default,
                New = row[New]?.Megawatts() ?? default,
                Uspc = row[Uspc]?.Price(currency),
                Generation = row[Generation]?.Megawatts(),
                StatedCapped = row[Capped]?.Megawatts(),
                StatedMustOffer = row[MustOffer]?.Megawatts(),
                MaxYears = row[MaxYears]?.Whole() ?? 1,
                ExistingMaxYears = row[ExistingMaxYears]?.Whole() ?? 1,
                Place = row.Place,
            };

            // A fault in the other cells leaves enough to check the unit's offer.
            var checkable = !row.Refused;
            unit = unit with
            {
                Participant = row[Participant]?.Text() ?? unit.Participant,
                Zone = row[Zone]?.Text(),
                Clean = row[Clean]?.YesNo() ?? false,
                MultiYearExempt = row[Exempt]?.YesNo() ?? false,
                OptedOut = row[OptedOut]?.YesNo() ?? false,
                Technology = row[Technology]?.Text(),
            };
            if (checkable)
            {
                units.Add(unit);
            }
            else
            {
                gaps.Units.Add(row.Subject);
            }
        }

        return units;
    }
}
