using CrmAuction.Files.Tables;

namespace CrmAuction.Studies;

/// <summary>The columns that every study's table of costs has, so that one file serves them all.</summary>
internal static class CostColumns
{
    public const string Unit = "unit";
    public const string PerKilowatt = "cost_per_kw";
    public const string PerMegawatt = "cost_per_mw";

    public static Column Name { get; } =
        new(Unit)
        {
            Required = true,
            Aliases = [("unit name", Unit), ("unit id", Unit), ("cmu", Unit), ("cmu id", Unit)],
        };

    public static Column Cost { get; } =
        new(PerKilowatt, PerMegawatt)
        {
            Required = true,
            Numeric = true,
            Aliases = [("going forward cost per kw", PerKilowatt), ("going forward cost per mw", PerMegawatt)],
        };
}
