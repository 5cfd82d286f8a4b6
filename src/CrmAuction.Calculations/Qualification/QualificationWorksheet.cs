using CrmAuction.Calculations.Working;
using CrmAuction.Core.Quantities;
using CrmAuction.Core.Units;
using CrmAuction.Files.Auctions;
using CrmAuction.Files.Tables;

namespace CrmAuction.Calculations.Qualification;

/// <summary>Presents the working of <see cref="Qualifier"/>.</summary>
internal static class QualificationWorksheet
{
    public static Worksheet Of(QualificationInputs inputs, QualificationResult result)
    {
        var sheet = new Worksheet("Qualification");
        Add("Nameplate capacity applied for", result.Nameplate, "nameplate_mw");
        Add("Qualified, existing", result.Existing, "existing_mw");
        Add("Qualified, new", result.New, "new_mw");
        Add("  of all that, must be offered", result.MustOffer, "must_offer_mw");
        Add("Opted out to close, so not there to count", result.OptedOut, "opted_out_mw");
        Add("Running but not taking part: the curve's shift", result.NonParticipating, "non_participating_mw");
        sheet.AuctionKeys["non_participating_mw"] = result.NonParticipating.Megawatts;
        sheet.Notes.Add("This register has no USPCs. Run uspc after it.");
        sheet.Units = UnitsTable.Write(result.Register);
        sheet.AddTable("The register", sheet.Units, isLong: true);
        sheet.AddTable("Each application", UnitsWithNotes(result.Units, inputs.Rules));
        return sheet;

        void Add(string label, Capacity total, string key) => sheet.Add(label, total.Megawatts, "MW", key, 3);
    }

    private static OutputTable UnitsWithNotes(IReadOnlyList<QualifiedUnit> units, QualificationRules rules) =>
        OutputTable.Of(
            "applications",
            units,
            ("unit", qualified => qualified.Unit.Name),
            ("nameplate_mw", qualified => qualified.Application.Nameplate.Megawatts),
            ("factor", qualified => qualified.Factor),
            ("existing_mw", qualified => qualified.Unit.Existing.Megawatts),
            ("new_mw", qualified => qualified.Unit.New.Megawatts),
            ("must_offer_mw", qualified => qualified.Unit.MustOffer.Megawatts),
            ("capped_mw", qualified => qualified.Unit.Capped.Megawatts),
            ("max_years", qualified => qualified.Unit.MaxYears),
            ("note", qualified => string.Join("; ", Notes(qualified, rules)))
        );

    private static IEnumerable<string> Notes(QualifiedUnit qualified, QualificationRules rules)
    {
        var unit = qualified.Unit;
        if (unit.Kind == UnitKind.Interconnector)
        {
            yield return $"external market factor {rules.ExternalMarketFactor}";
        }

        if (qualified.Departure is not null)
        {
            yield return $"as requested, in place of {qualified.Derated}";
        }

        if (unit.Generation is not null)
        {
            yield return "only its generation component is bound";
        }

        if (unit.StatedMustOffer is not null)
        {
            yield return "non-firm capacity need not offer";
        }

        if (!qualified.Application.TakesPart)
        {
            yield return "does not take part";
        }
        else if (unit.OptedOut)
        {
            yield return "opted out";
        }

        if (qualified.ExistingFactor != qualified.Factor && unit.Existing > Capacity.Zero)
        {
            yield return $"the factor was {qualified.ExistingFactor} before, so new is the net gain";
        }

        if (unit.New > Capacity.Zero)
        {
            var perKw = qualified.Application.Investment / unit.New.Kilowatts;
            var standing = qualified.MeetsNcirt ? "meeting" : "under";
            var upgrade = unit.StatedCapped is null ? "" : ", so the upgrade stays capped";
            yield return $"invests {perKw:N2} per kW, {standing} the NCIRT{upgrade}";
        }
    }
}
