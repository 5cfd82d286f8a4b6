using CrmAuction.Calculations.Working;

namespace CrmAuction.Calculations.Cone;

/// <summary>
/// What the best new entrant earns in the energy market (SEM-17-022 Table 3). With no option, and so no strike price,
/// this is the older formula of SEM-16-044.
/// </summary>
internal sealed class Rent
{
    private readonly decimal outage;
    private readonly decimal bid;
    private readonly decimal? strike;
    private readonly decimal covered;
    private readonly List<(string Name, decimal Hours, decimal Price)> events;

    public Rent(Inputs inputs)
    {
        outage = inputs.Number("forced_outage_rate", 0, 1);
        bid = inputs.Number("bid_per_mwh", 0, Inputs.MostPerMwh);
        strike = inputs.Optional("strike_per_mwh", 0, Inputs.MostPerMwh);
        covered = inputs.Number("covered_share", 0, 1, strike is null ? 0 : null);
        events = inputs.List(
            "scarcity",
            each => (each.Name(), each.Number("hours", 0, 8784), each.Number("price_per_mwh", 0, Inputs.MostPerMwh)),
            required: true
        );
        inputs.Require(
            strike is not null || covered == 0,
            "covered_share",
            "covered_share needs strike_per_mwh. Leave out both for the formula without an option."
        );
    }

    /// <returns>Euro per nameplate kW.</returns>
    public decimal Work(Worksheet sheet)
    {
        const string PerMw = "€/MW";
        var total = 0m;
        foreach (var (name, hours, price) in events)
        {
            var (label, running) = ($"Rent, {name} ({hours} h at {price:#,0.##})", (1 - outage) * hours);

            // A plant does not run at a price under its bid, and then owes the difference as if on outage.
            var owed = Math.Max(0, price - (strike ?? price));
            var margin = Math.Max(0, price - bid);
            total += strike is null
                ? sheet.Add(label, running * margin, PerMw)
                : sheet.Add($"{label}: difference payments on outage", -outage * covered * hours * owed, PerMw)
                    + sheet.Add($"{label}: running, not under the option", running * (1 - covered) * margin, PerMw)
                    + sheet.Add($"{label}: running, under the option", running * covered * (margin - owed), PerMw);
        }

        return sheet.Add("Infra-marginal rent", total, PerMw, "rent_per_mw") / 1000;
    }
}
