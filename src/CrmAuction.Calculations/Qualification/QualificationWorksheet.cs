using System.Text.Json.Nodes;
using CrmAuction.Calculations.Working;
using CrmAuction.Calculations.Working.Charts;
using CrmAuction.Core.Input;
using CrmAuction.Core.Quantities;
using CrmAuction.Core.Units;
using CrmAuction.Files.Auctions;
using CrmAuction.Files.Json;

namespace CrmAuction.Calculations.Qualification;

/// <summary>Presents the working of <see cref="Qualifier"/>.</summary>
internal static class QualificationWorksheet
{
    private const int MaxTechnologiesCharted = 15;

    public static Worksheet Of(QualificationInputs inputs, QualificationResult result)
    {
        var sheet = new Worksheet("Qualification") { Confidential = "units' applications and investment" };
        AddAnswer(sheet, result);
        AddTotals(sheet, result);
        AddCaps(sheet, result);
        sheet.Charts.Add(TechnologyChart(result.Units));
        sheet.Units = UnitsTable.Write(result.Register);
        sheet.Listings.Add(Listing.CsvOnly(sheet.Units));
        sheet.Listings.Add(Applications(result.Units, inputs.Rules));
        sheet.Listings.Add(DeratingListing.Of(inputs.Rules.Factors.Bands));
        sheet.AuctionKeys["non_participating_mw"] = result.NonParticipating.Megawatts;
        if (inputs.Zones.Count > 0)
        {
            sheet.AuctionKeys["zones"] = inputs.Zones.ToJson(ZoneJson);
        }

        return sheet;
    }

    private static void AddAnswer(Worksheet sheet, QualificationResult result)
    {
        var units = Words.Count(result.Register.Count(unit => !unit.OptedOut), "unit");
        sheet.Answer =
            $"{result.Existing + result.New} of de-rated capacity qualifies, in {units}, and {result.MustOffer} of it "
            + $"must be offered. The demand curve shifts left by the {result.NonParticipating} that run but stay out.";
        sheet.Headlines.Add(("Existing", $"{result.Existing}", "de-rated"));
        sheet.Headlines.Add(("New", $"{result.New}", "de-rated"));
        sheet.Headlines.Add(("Must be offered", $"{result.MustOffer}", "de-rated"));
        sheet.Headlines.Add(("Staying out", $"{result.NonParticipating}", "shifts the curve"));
    }

    private static void AddTotals(Worksheet sheet, QualificationResult result)
    {
        sheet.Begin("What qualifies", "SEM-17-022 6.3.96, 8.3 and 8.4");
        Add("Nameplate capacity applied for", result.Nameplate, "nameplate_mw");
        Add("Qualified, existing", result.Existing, "existing_mw");
        Add("Qualified, new", result.New, "new_mw");
        Add("  of all that, must be offered", result.MustOffer, "must_offer_mw");
        sheet.Begin("What does not take part", "SEM-17-022 6.4.30 and footnote 13");
        Add("Opted out to close, so not there to count", result.OptedOut, "opted_out_mw");
        Add("Running but not taking part: the curve's shift", result.NonParticipating, "non_participating_mw");

        void Add(string label, Capacity total, string key) => sheet.Add(label, total.Megawatts, "MW", key, 3);
    }

    private static void AddCaps(Worksheet sheet, QualificationResult result)
    {
        var kept = result.Register.Count(unit => unit.Uspc is not null);
        sheet.Notes.Add(
            kept == 0
                ? "This register has no Unit Specific Price Caps. They are decided after qualification."
                : $"This register keeps {Words.Count(kept, "Unit Specific Price Cap")} from the one that it replaces."
        );
    }

    private static JsonObject ZoneJson(StatedZone zone)
    {
        JsonObject json = new() { ["name"] = zone.Name, ["minimum_mw"] = Exact.Trim(zone.Minimum.Megawatts) };
        if (zone.Parent is not null)
        {
            json["parent"] = zone.Parent;
        }

        return json;
    }

    private static BarChart<IGrouping<string, QualifiedUnit>> TechnologyChart(IReadOnlyList<QualifiedUnit> units)
    {
        var technologies = units
            .GroupBy(each => each.Unit.Technology ?? "", Names.Comparer)
            .OrderByDescending(Nameplate)
            .ToList();
        var shown =
            technologies.Count > MaxTechnologiesCharted ? $" The largest {MaxTechnologiesCharted} are drawn." : "";
        return new BarChart<IGrouping<string, QualifiedUnit>>(
            "From nameplate to the register",
            "MW",
            [.. technologies.Take(MaxTechnologiesCharted)],
            technology => technology.Key,
            ("Nameplate", Nameplate),
            ("Qualified", technology => technology.Where(IsInAuction).Total(each => each.Unit.Size).Megawatts)
        )
        {
            Caption = $"The difference is de-rating, and capacity that is closing or stays out.{shown}",
        };

        static decimal Nameplate(IEnumerable<QualifiedUnit> same) =>
            same.Total(each => each.Application.Nameplate).Megawatts;

        static bool IsInAuction(QualifiedUnit each) => each.Application.TakesPart && !each.Unit.OptedOut;
    }

    private static Listing Applications(IReadOnlyList<QualifiedUnit> units, QualificationRules rules) =>
        Listing.Of(
            "Each application",
            "applications",
            units,
            ("unit", "Unit", qualified => qualified.Unit.Name),
            ("nameplate_mw", "Nameplate", qualified => qualified.Application.Nameplate.Megawatts),
            ("factor", "Factor", qualified => qualified.Factor),
            ("existing_mw", "Existing", qualified => qualified.Unit.Existing.Megawatts),
            ("new_mw", "New", qualified => qualified.Unit.New.Megawatts),
            ("must_offer_mw", "Must offer", qualified => qualified.Unit.MustOffer.Megawatts),
            ("capped_mw", "Capped", qualified => qualified.Unit.Capped.Megawatts),
            ("max_years", "Years", qualified => qualified.Unit.MaxYears),
            ("note", "Note", qualified => string.Join("; ", Notes(qualified, rules)))
        ) with
        {
            Note = "Capacity is in MW, and de-rated except for the nameplate. Years are the longest award allowed.",
        };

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

        if (qualified.StayingOut > Capacity.Zero)
        {
            yield return $"{qualified.StayingOut} of non-firm capacity stays out";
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
