using CrmAuction.Calculations.Working;
using CrmAuction.Core.Input;
using CrmAuction.Core.Quantities;
using CrmAuction.Core.Units;
using CrmAuction.Files;
using CrmAuction.Files.Auctions;
using CrmAuction.Files.Tables;

namespace CrmAuction.Calculations.Qualification;

/// <summary>Turns applications into the auction's register (SEM-17-022 6.3.84, 6.3.96, 7.2, 8.3, 8.4).</summary>
internal sealed class Qualifier
{
    private readonly Findings findings;
    private readonly DeratingTable table;
    private readonly List<Application> applications;
    private readonly (decimal Up, decimal Down, decimal DsuDown) tolerance;
    private readonly decimal externalFactor;
    private readonly (decimal? Euro, decimal? Pounds) threshold;

    private Qualifier(Inputs inputs)
    {
        findings = inputs.Findings;
        (InputFile? Applications, InputFile? Derating, InputFile? NetCone) files = (
            inputs.File("applications", required: true),
            inputs.File("derating", required: true),
            inputs.File("net_cone")
        );
        tolerance = (
            inputs.Number("inctol", 0, 1, 0),
            inputs.Number("dectol", 0, 1, 0),
            inputs.Number("dsu_dectol", 0, 1, 1)
        );
        externalFactor = inputs.Number("external_market_factor", 0, 1, 0.6m);
        threshold = (
            inputs.Figure("ncirt_per_kw", files.NetCone, 0, 100_000),
            inputs.Figure("ncirt_gbp_per_kw", files.NetCone, 0, 100_000)
        );
        inputs.Done();
        applications = Application.Read(files.Applications, inputs);
        table = new DeratingTable(files.Derating, inputs);
    }

    public static Worksheet Calculate(Inputs inputs) => new Qualifier(inputs).Work();

    // Rounded down, so that no unit qualifies for more than its factor gives.
    private static Capacity Times(Capacity size, decimal factor) =>
        Capacity.FromKilowatts((long)(size.Kilowatts * factor));

    private Worksheet Work()
    {
        var results = applications.ConvertAll(Qualify);
        findings.ThrowIfRefused();
        var sheet = new Worksheet("Qualification");
        List<Unit> register = [.. results.Where(result => result.Applied.TakesPart).Select(result => result.Unit)];
        var active = register.FindAll(unit => !unit.OptedOut);
        Add("Nameplate capacity applied for", applications.Total(each => each.Existing + each.New), "nameplate_mw");
        Add("Qualified, existing", active.Total(unit => unit.Existing), "existing_mw");
        Add("Qualified, new", active.Total(unit => unit.New), "new_mw");
        Add("  of all that, must be offered", active.Total(unit => unit.MustOffer), "must_offer_mw");
        Add(
            "Opted out to close, so not there to count",
            register.Where(unit => unit.OptedOut).Total(unit => unit.Size),
            "opted_out_mw"
        );
        sheet.AuctionKeys["non_participating_mw"] = Add(
            "Running but not taking part: the curve's shift",
            results.Where(result => !result.Applied.TakesPart).Total(result => result.Unit.Existing),
            "non_participating_mw"
        );
        sheet.Notes.Add("This register has no USPCs. Run uspc after it.");
        sheet.Units = UnitsTable.Write(register);
        sheet.AddTable("The register", sheet.Units, isLong: true);
        sheet.AddTable(
            "Each application",
            OutputTable.Of(
                "applications",
                results,
                ("unit", each => each.Unit.Name),
                ("nameplate_mw", each => (each.Applied.Existing + each.Applied.New).Megawatts),
                ("factor", each => each.Factor),
                ("existing_mw", each => each.Unit.Existing.Megawatts),
                ("new_mw", each => each.Unit.New.Megawatts),
                ("must_offer_mw", each => each.Unit.MustOffer.Megawatts),
                ("capped_mw", each => each.Unit.Capped.Megawatts),
                ("max_years", each => each.Unit.MaxYears),
                ("note", each => string.Join("; ", each.Notes))
            )
        );
        return sheet;

        decimal Add(string label, Capacity total, string key) => sheet.Add(label, total.Megawatts, "MW", key, 3);
    }

    private Result Qualify(Application applied)
    {
        var (unit, nameplate) = (applied.Unit, applied.Existing + applied.New);
        var isAutoproducer = unit.Kind == UnitKind.Autoproducer;
        Check(
            isAutoproducer == applied.Consumption is not null && isAutoproducer == applied.MostExport is not null,
            unit,
            "needs consumption_mw and max_export_mw if it is an autoproducer, and neither if it is not."
        );
        Check(
            applied.TakesPart || !unit.OptedOut,
            unit,
            "cannot both be closing (opted_out) and run outside the auction (takes_part no)."
        );
        Check(
            applied.Firm is null || unit.Kind is UnitKind.Generator or UnitKind.Autoproducer or UnitKind.Variable,
            unit,
            "has firm_mw, which applies only to generation."
        );
        var (factor, existingFactor) = (
            FactorOf(unit, nameplate),
            applied.New == Capacity.Zero ? default(decimal?) : FactorOf(unit, applied.Existing)
        );
        var result = new Result(
            applied,
            unit,
            factor,
            unit.Kind == UnitKind.Interconnector ? [$"external market factor {externalFactor}"] : []
        );
        var export = applied.MostExport ?? nameplate;
        var size = WithinTolerance(result, Times(Capacity.Min(nameplate, export), factor));
        var existing =
            applied.New == Capacity.Zero
                ? size
                : Capacity.Min(size, Times(Capacity.Min(applied.Existing, export), existingFactor ?? factor));
        unit = unit with { Existing = existing, New = size - existing };
        if (applied.Consumption is { } consumption)
        {
            unit = unit with
            {
                Generation = Capacity.Min(
                    existing,
                    Times(Capacity.Max(Capacity.Zero, applied.Existing - consumption), existingFactor ?? factor)
                ),
            };
            result.Notes.Add("only its generation component is bound");
        }

        if (applied.Firm is { } firm && Times(firm, existingFactor ?? factor) < unit.MustOffer)
        {
            unit = unit with { StatedMustOffer = Times(firm, existingFactor ?? factor) };
            result.Notes.Add("non-firm capacity need not offer");
        }

        Check(
            applied.TakesPart || unit.MustOffer == Capacity.Zero,
            unit,
            $"must offer {unit.MustOffer}, so takes_part cannot be no. If it is closing, set opted_out."
        );
        result.Notes.AddRange(
            !applied.TakesPart ? ["does not take part"]
            : unit.OptedOut ? ["opted out"]
            : []
        );
        result.Notes.AddRange(
            existingFactor is { } before && before != factor && existing > Capacity.Zero
                ? [$"the factor was {before} before, so new is the net gain"]
                : []
        );
        if (applied.Investment > 0 && unit.New == Capacity.Zero)
        {
            findings.Warn(
                unit.Place,
                $"the investment of unit {Names.Shorten(unit.Name)} adds no de-rated capacity, so it earns no longer award. It may count towards a USPC (SEM-17-022 6.3.84)."
            );
        }

        return result with
        {
            Unit = unit.New > Capacity.Zero ? WithTerm(unit, result) : unit,
        };
    }

    private decimal FactorOf(Unit unit, Capacity size)
    {
        var factor = table.For(unit.Technology ?? "", size);
        Check(factor is not null, unit, factor is null ? table.Lack(unit.Technology ?? "", size) : "");
        return factor.GetValueOrDefault() * (unit.Kind == UnitKind.Interconnector ? externalFactor : 1);
    }

    private Capacity WithinTolerance(Result result, Capacity derated)
    {
        if (result.Applied.Requested is not { } requested || requested == derated)
        {
            return derated;
        }

        var (least, most) = (
            Times(derated, 1 - (result.Unit.Kind == UnitKind.Dsu ? tolerance.DsuDown : tolerance.Down)),
            Times(derated, 1 + tolerance.Up)
        );
        most = Capacity.Min(most, result.Applied.Existing + result.Applied.New);
        Check(
            requested >= least && requested <= most,
            result.Unit,
            $"requests {requested}, but DECTOL and INCTOL allow from {least} to {most} (SEM-17-022 8.3)."
        );
        result.Notes.Add($"as requested, in place of {derated}");
        return requested;
    }

    private Unit WithTerm(Unit unit, Result result)
    {
        var (needed, key) =
            unit.Currency == Currency.Eur ? (threshold.Euro, "ncirt_per_kw") : (threshold.Pounds, "ncirt_gbp_per_kw");
        Check(
            needed is not null || result.Applied.Investment == 0,
            unit,
            $"states an investment, so the threshold is needed: give {key}, or --net-cone with the saved results of net-cone."
        );
        var meets = result.Applied.Investment >= needed * unit.New.Kilowatts;
        var upgrade = !meets && unit.Existing > Capacity.Zero && unit.Kind != UnitKind.Dsu;
        result.Notes.Add(
            $"invests {result.Applied.Investment / unit.New.Kilowatts:N2} per kW, {(meets ? "meeting" : "under")} the NCIRT{(upgrade ? ", so the upgrade stays capped" : "")}"
        );
        return unit with
        {
            MaxYears = meets ? Limits.Years : 1,
            StatedCapped = upgrade ? unit.Capped + unit.New : null,
        };
    }

    private void Check(bool holds, Unit unit, string otherwise)
    {
        if (!holds)
        {
            findings.Refuse(unit.Place, $"unit {Names.Shorten(unit.Name)} {otherwise}");
        }
    }

    private sealed record Result(Application Applied, Unit Unit, decimal Factor, List<string> Notes);
}
