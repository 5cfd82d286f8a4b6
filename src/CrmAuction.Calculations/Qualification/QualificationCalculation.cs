using CrmAuction.Calculations.Cone;
using CrmAuction.Calculations.Working;
using CrmAuction.Core.Input;
using CrmAuction.Files;

namespace CrmAuction.Calculations.Qualification;

/// <summary>Declares and reads the inputs of <see cref="Qualifier"/>.</summary>
internal static class QualificationCalculation
{
    public static readonly FileInput Applications = new(
        "applications",
        "A table with a row for each unit that applies to qualify."
    )
    {
        Label = "Applications",
        Required = true,
    };

    public static readonly FileInput Derating = new(
        "derating",
        "The de-rating factors: a table with the columns technology, up_to_mw (blank for any size) and factor."
    )
    {
        Label = "De-rating factors",
        Required = true,
    };

    private static readonly NumberInput Inctol = new(
        "inctol",
        "INCTOL: the share by which a unit may ask for more than its factor gives.",
        least: 0,
        most: 1,
        byDefault: 0
    );

    private static readonly NumberInput Dectol = new(
        "dectol",
        "DECTOL: the share by which a unit may ask for less than its factor gives.",
        least: 0,
        most: 1,
        byDefault: 0
    );

    private static readonly NumberInput DsuDectol = new(
        "dsu_dectol",
        "The share by which a DSU may ask for less than its factor gives.",
        least: 0,
        most: 1,
        byDefault: 1
    );

    private static readonly NumberInput ExternalMarketFactor = new(
        "external_market_factor",
        "The external market factor, which de-rates an interconnector further.",
        least: 0,
        most: 1,
        byDefault: 0.6m
    );

    private static readonly OptionalNumberInput Ncirt = new(
        "ncirt_per_kw",
        "The NCIRT, for investments in euro.",
        least: 0,
        most: 100_000
    );

    private static readonly OptionalNumberInput NcirtGbp = new(
        "ncirt_gbp_per_kw",
        "The NCIRT, for investments in pounds.",
        least: 0,
        most: 100_000
    );

    private static readonly TextInput ZoneParent = new("parent", "The zone that it lies in.");

    private static readonly SizeInput ZoneMinimum = new("minimum_mw", "The least that must clear in it, in MW.")
    {
        Required = true,
    };

    private static readonly ListInput Zones = new(
        "zones",
        "The auction's zones, which are passed on to it. Each application's zone must be among them.",
        Input.Name,
        ZoneParent,
        ZoneMinimum
    )
    {
        Label = "Zone",
    };

    private static readonly FileInput Earlier = new(
        "earlier_units",
        "The register that this one replaces, whose USPCs are kept."
    )
    {
        DefaultInAuction = "units.csv",
    };

    public static Calculation Definition { get; } =
        new(
            inputs:
            [
                Applications,
                Derating,
                NetConeCalculation.SavedResults,
                Inctol,
                Dectol,
                DsuDectol,
                ExternalMarketFactor,
                Ncirt,
                NcirtGbp,
                Zones,
                Earlier,
            ],
            options: [Applications, Derating, NetConeCalculation.SavedResults, Earlier],
            Run
        );

    /// <summary>For another calculation that needs the register.</summary>
    /// <param name="netCone">The saved results of net-cone, if that calculation has them.</param>
    public static InputReader ReaderOf(InputFile inputs, InputFile? netCone, Findings findings) =>
        Definition.ReaderOf(
            inputs,
            [],
            findings,
            netCone is null ? [] : new() { [NetConeCalculation.SavedResults.Key] = netCone }
        );

    public static QualificationInputs Read(InputReader reader)
    {
        var applicationsFile = reader.Read(Applications);
        var deratingFile = reader.Read(Derating);
        var saved = reader.Read(NetConeCalculation.SavedResults);
        var tolerances = new Tolerances(reader.Read(Inctol), reader.Read(Dectol), reader.Read(DsuDectol));
        var externalMarketFactor = reader.Read(ExternalMarketFactor);
        var ncirt = reader.ReadOrSaved(Ncirt, saved);
        var ncirtGbp = reader.ReadOrSaved(NcirtGbp, saved);
        var zones = reader.Read(Zones, ReadZone);
        var earlierFile = reader.Read(Earlier);
        reader.Finish();

        var applications = ApplicationsTable.Read(applicationsFile, reader.Findings);
        var factors = DeratingTable.Read(deratingFile, reader.Findings);
        var rules = new QualificationRules(factors, tolerances, externalMarketFactor, ncirt, ncirtGbp);
        var zoneNames = zones.ConvertAll(zone => zone.Name);
        foreach (var application in applications)
        {
            ApplicationCheck.Run(application, rules, zoneNames, reader.Findings);
        }

        reader.Findings.ThrowIfRefused();
        return new QualificationInputs(applications, rules)
        {
            Zones = zones,
            Earlier = RegisterTable.ReadOrNone(earlierFile, reader.Findings),
        };
    }

    private static Worksheet Run(InputReader reader)
    {
        var inputs = Read(reader);
        var result = Qualifier.Calculate(inputs);
        foreach (var unit in result.LapsedCaps)
        {
            reader.Findings.Warn(
                unit.Place,
                $"the USPC of unit {Names.Shorten(unit.Name)} is not kept, as its capped capacity or its currency "
                    + "has changed. Run uspc again."
            );
        }

        return QualificationWorksheet.Of(inputs, result);
    }

    private static StatedZone ReadZone(InputReader zone) =>
        new(zone.Read(Input.Name), zone.Read(ZoneParent), zone.Read(ZoneMinimum) ?? default);
}
