using CrmAuction.Files.Auctions;

namespace CrmAuction.Studies.Planning;

/// <summary>What reports call the keys that a study varies.</summary>
internal static class KeyWords
{
    private static readonly Dictionary<string, string> Titles = new()
    {
        ["scenario"] = "Scenario",
        ["name"] = "Name",
        ["capacity_requirement_mw"] = "Capacity Requirement (MW)",
        ["net_cone_per_kw"] = "Net CONE (€ per kW)",
        ["net_cone_per_mw"] = "Net CONE (€ per MW)",
        ["apc_multiple"] = "APC (times Net CONE)",
        ["apc_per_kw"] = "APC (€ per kW)",
        ["apc_per_mw"] = "APC (€ per MW)",
        ["ecpc_multiple"] = "ECPC (times Net CONE)",
        ["ecpc_per_kw"] = "ECPC (€ per kW)",
        ["ecpc_per_mw"] = "ECPC (€ per MW)",
        ["gbp_per_eur"] = "Pounds to the euro",
        ["eur_per_gbp"] = "Euro to the pound",
        ["zero_crossing_multiple"] = "End of the curve (times the requirement)",
        ["non_participating_mw"] = "Not taking part (MW)",
        ["already_awarded_mw"] = "Already awarded (MW)",
        ["format"] = "Format",
        ["offer_price_clearance_ratio"] = "Offer Price Clearance Ratio",
        ["price_rule"] = "Price rule",
        ["lot_seed"] = "Lot seed",
    };

    public static string Title(this VariedKey key)
    {
        if (Setting.ZoneOf(key.Key) is { } zone)
        {
            return $"Minimum in {zone} (MW)";
        }

        return Titles.GetValueOrDefault(ParametersFile.Keys.Find(key.Key)?.Name ?? key.Key, key.Key);
    }

    /// <summary>Text speaks for itself. A number does not, so it becomes "Net CONE 80".</summary>
    public static string Phrase(VariedKey key, object value) =>
        value is decimal ? $"{key.Title().Split(" (")[0]} {value}" : $"{value}";
}
