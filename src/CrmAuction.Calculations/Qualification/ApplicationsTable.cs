using CrmAuction.Calculations.Working;
using CrmAuction.Core.Input;
using CrmAuction.Core.Units;
using CrmAuction.Files;
using CrmAuction.Files.Numbers;
using CrmAuction.Files.Tables;

namespace CrmAuction.Calculations.Qualification;

/// <summary>Reads the table of applications to qualify.</summary>
internal static class ApplicationsTable
{
    private static readonly Column Name = new("unit") { Required = true, DefinesNames = true };
    private static readonly Column Participant = new("participant") { Required = true, DefinesNames = true };
    private static readonly Column Zone = new("zone")
    {
        Required = true,
        MayBeBlank = true,
        DefinesNames = true,
    };
    private static readonly Column Currency = new("currency") { Required = true };
    private static readonly Column Kind = new("kind") { Required = true };
    private static readonly Column Technology = new("technology") { Required = true, DefinesNames = true };
    private static readonly Column ExistingMw = new("existing_nameplate_mw") { Required = true, Numeric = true };
    private static readonly Column NewMw = new("new_nameplate_mw") { Required = true, Numeric = true };
    private static readonly Column RequestedMw = new("requested_derated_mw") { Numeric = true };
    private static readonly Column FirmMw = new("firm_mw")
    {
        Numeric = true,
        Misnomers = ["firm"],
        Hints = ["faq"],
    };
    private static readonly Column ConsumptionMw = new("consumption_mw") { Numeric = true, Hints = ["load"] };
    private static readonly Column ExportMw = new("max_export_mw")
    {
        Numeric = true,
        Misnomers = ["export"],
        Hints = ["mec"],
    };
    private static readonly Column Invested = new("investment") { Numeric = true, Hints = ["capex"] };
    private static readonly Column Taking = new("takes_part")
    {
        Hints = ["participating", "participates", "participation"],
    };
    private static readonly Column NonFirmTaking = new("non_firm_takes_part");
    private static readonly Column OptedOut = new("opted_out")
    {
        Misnomers = ["opt_out"],
        Hints = ["opt", "optout", "withdrawn", "closing", "retired"],
    };
    private static readonly Column Clean = new("clean") { Hints = ["green", "renewable"] };
    private static readonly Column Exempt = new("multi_year_exempt") { Misnomers = ["exempt"] };
    private static readonly Column ExistingMaxYears = new("existing_max_years") { Numeric = true };

    private static readonly TableSchema Schema = new(
        "applications",
        Limits.Units,
        Name,
        Name,
        Participant,
        Zone,
        Currency,
        Kind,
        Technology,
        ExistingMw,
        NewMw,
        RequestedMw,
        FirmMw,
        ConsumptionMw,
        ExportMw,
        Invested,
        Taking,
        NonFirmTaking,
        OptedOut,
        Clean,
        Exempt,
        ExistingMaxYears
    );

    public static List<Application> Read(InputFile? file, Findings findings) =>
        InputTable.UniqueRows(file, Schema, findings).ConvertAll(ReadApplication);

    private static Application ReadApplication(TableRow row)
    {
        var unit = new Unit
        {
            Name = row[Name]?.Text() ?? "",
            Participant = row[Participant]?.Text() ?? "",
            Zone = row[Zone]?.Text(),
            Currency = row[Currency]?.Currency() ?? default,
            Kind = row[Kind]?.Choice<UnitKind>() ?? default,
            Technology = row[Technology]?.Text(),
            OptedOut = row[OptedOut]?.YesNo() ?? false,
            Clean = row[Clean]?.YesNo() ?? false,
            MultiYearExempt = row[Exempt]?.YesNo() ?? false,
            ExistingMaxYears = row[ExistingMaxYears]?.Whole(1, Limits.ExistingYears) ?? 1,
            Place = row.Place,
        };
        return new Application(unit, row[ExistingMw]?.Size() ?? default, row[NewMw]?.Size() ?? default)
        {
            Requested = row[RequestedMw]?.Size(),
            Firm = row[FirmMw]?.Size(),
            Consumption = row[ConsumptionMw]?.Size(),
            MostExport = row[ExportMw]?.Size(),
            Investment = row[Invested]?.Amount(unit.Currency, 0, InputLimits.Money) ?? 0,
            TakesPart = row[Taking]?.YesNo() ?? true,
            NonFirmTakesPart = row[NonFirmTaking]?.YesNo() ?? true,
        };
    }
}
