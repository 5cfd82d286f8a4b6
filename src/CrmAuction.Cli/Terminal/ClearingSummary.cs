using CrmAuction.Core.Awards;
using CrmAuction.Core.Input;
using CrmAuction.Core.Quantities;

namespace CrmAuction.Cli.Terminal;

/// <summary>A cleared auction on one screen.</summary>
internal static class ClearingSummary
{
    private const int MostRows = 25;

    public static void Print(ClearingResult result, IReadOnlyList<ZoneCost>? zoneCosts, Printer printer)
    {
        var given = result.Auction.Parameters;
        printer.Line(given.Name ?? "Capacity auction");
        printer.Line();
        printer.Facts(
            (
                "Status",
                result.Status == ClearingStatus.Optimal
                    ? "optimal, proved through every tie-break"
                    : "NOT PROVEN: the best found"
            ),
            ("Rules", $"{given.Format.Word()} format, {given.PriceRule.Word()} price"),
            ("Clearing price", $"{result.Price} a year"),
            ("Set by", PriceSetter(result)),
            ("Cleared", AgainstRequirement(result)),
            ("Annual cost", result.AnnualCost.ToString(Currency.Eur)),
            ("Net social welfare", result.Welfare.ToMoney().ToString(Currency.Eur))
        );

        if (result.Zones.Count > 0)
        {
            printer.Line();
            printer.Table(
                ["Zone", "Inside", ">Minimum MW", ">Cleared MW", ">Short MW"],
                result.Zones.Select(z =>
                    new[]
                    {
                        z.Zone.Name,
                        z.Zone.Parent ?? "",
                        Mw(z.Zone.Minimum),
                        Mw(z.Cleared),
                        z.Shortfall == Capacity.Zero ? "-" : Mw(z.Shortfall),
                    }
                )
            );
        }

        PrintZoneCosts(zoneCosts, printer);
        PrintPayAsBid(result, printer);
        foreach (var kind in result.Notices.GroupBy(notice => notice.Kind))
        {
            printer.Line();
            kind.Take(MostRows).ToList().ForEach(notice => printer.Line($"Notice: {notice.Message}"));
            PrintRest(kind.Count(), printer);
        }
    }

    private static void PrintZoneCosts(IReadOnlyList<ZoneCost>? costs, Printer printer)
    {
        if (costs is null)
        {
            return;
        }

        var binding = costs.Where(cost => cost.Binding || !cost.Proven).ToList();
        printer.Line();
        printer.Line(
            binding.Count == 0
                ? "No zone's minimum changed the winners."
                : "What each binding minimum cost a year, against clearing without it:"
        );
        if (binding.Count > 0)
        {
            printer.Table(
                ["Zone", ">Welfare lost", ">Payments added"],
                binding.Select(cost =>
                    cost.Proven
                        ? new[]
                        {
                            cost.Zone.Name,
                            cost.Welfare.ToMoney().ToString(Currency.Eur),
                            cost.Payments.ToString(Currency.Eur),
                        }
                        : [cost.Zone.Name, "not proven", "not proven"]
                )
            );
        }
    }

    private static void PrintPayAsBid(ClearingResult result, Printer printer)
    {
        var awards = result
            .Awards.Where(award => award.PayAsBid)
            .OrderByDescending(award => award.AnnualCost.Cents)
            .ToList();
        printer.Line();
        printer.Line(
            awards.Count == 0
                ? "No award is paid as bid."
                : $"Paid as bid, above the clearing price: {awards.Total(award => award.Cleared)}"
        );
        if (awards.Count > 0)
        {
            printer.FirstRows(["Unit", ">Step", ">MW", ">Paid", "Reason"], awards, award =>
                [
                    award.Step.Unit.Name,
                    $"{award.Step.Number}",
                    Mw(award.Cleared),
                    award.Step.Price.ToString(award.Step.Unit.Currency),
                    award.Reason.Word() + (award.NeededBy is { } zone ? $" ({zone.Name})" : ""),
                ]
            );
        }
    }

    private static void PrintRest(int count, Printer printer)
    {
        if (count > MostRows)
        {
            printer.Line($"... and {count - MostRows:N0} more, which results.json lists.");
        }
    }

    private static string PriceSetter(ClearingResult result)
    {
        if (result.Awards.FirstOrDefault(award => award.Step == result.Price.SetBy) is not { } setter)
        {
            return result.Price.Setter;
        }

        var step = setter.Step;
        return $"{step}: {step.Quantity}, {(step.Flexible ? "flexible" : "inflexible")}; {setter.Scheduled} scheduled, {setter.Cleared} cleared";
    }

    private static string AgainstRequirement(ClearingResult result)
    {
        var (requirement, net) = (result.Auction.Parameters.Requirement, result.Auction.NetRequirement);
        var distance =
            result.Cleared == net ? "exactly"
            : result.Cleared > net ? $"{result.Cleared - net} over"
            : $"{net - result.Cleared} under";
        return net == requirement
            ? $"{result.Cleared}, {distance} the requirement of {requirement}"
            : $"{result.Cleared}, {distance} the {net} to be found (a requirement of {requirement}, less {requirement - net} outside the auction)";
    }

    private static string Mw(Capacity quantity) => $"{quantity.Megawatts:N3}";
}
