using CrmAuction.Calculations.Cone;
using CrmAuction.Calculations.Working;

namespace CrmAuction.Calculations.Qualification;

/// <summary>Declares and reads the inputs of <see cref="Qualifier"/>.</summary>
internal static class QualificationCalculation
{
    private static readonly FileInput Applications = new("applications", "A table with a row for each unit.")
    {
        Required = true,
    };

    private static readonly FileInput Derating = new("derating", "A table of technology, up_to_mw and factor.")
    {
        Required = true,
    };

    private static readonly NumberInput Inctol = new(
        "inctol",
        "The share by which a unit may ask for more than its factor gives.",
        least: 0,
        most: 1,
        byDefault: 0
    );

    private static readonly NumberInput Dectol = new(
        "dectol",
        "The share by which a unit may ask for less than its factor gives.",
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
        "De-rates an interconnector further.",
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
            ],
            options: [Applications, Derating, NetConeCalculation.SavedResults],
            Run
        );

    private static Worksheet Run(InputReader reader)
    {
        var inputs = Read(reader);
        var result = Qualifier.Calculate(inputs);
        return QualificationWorksheet.Of(inputs, result);
    }

    private static QualificationInputs Read(InputReader reader)
    {
        var applicationsFile = reader.Read(Applications);
        var deratingFile = reader.Read(Derating);
        var saved = reader.Read(NetConeCalculation.SavedResults);
        var tolerances = new Tolerances(reader.Read(Inctol), reader.Read(Dectol), reader.Read(DsuDectol));
        var externalMarketFactor = reader.Read(ExternalMarketFactor);
        var ncirt = reader.ReadOrSaved(Ncirt, saved);
        var ncirtGbp = reader.ReadOrSaved(NcirtGbp, saved);
        reader.Finish();

        var applications = ApplicationsTable.Read(applicationsFile, reader.Findings);
        var factors = DeratingTable.Read(deratingFile, reader.Findings);
        var rules = new QualificationRules(factors, tolerances, externalMarketFactor, ncirt, ncirtGbp);
        foreach (var application in applications)
        {
            ApplicationCheck.Run(application, rules, reader.Findings);
        }

        reader.Findings.ThrowIfRefused();
        return new QualificationInputs(applications, rules);
    }
}
