using CrmAuction.Core.Awards;
using CrmAuction.Core.Input;
using CrmAuction.Core.Quantities;

namespace CrmAuction.Cli.Terminal;

/// <summary>A cleared auction on one screen.</summary>
internal static class ClearingSummary
{
    private const int MaxRows = 25;

    public static void Print(ClearingResult result, IReadOnlyList<ZoneCost>? zoneCosts, Printer printer)
    {
        var given = result.Auction.Parameters;
        printer.Line(given.Name ?? "Capacity auction");
        printer.Line();
        var status =
            result.Status == ClearingStatus.Optimal
                ? "optimal, proved through every tie-break"
                : "NOT PROVEN: the best found";
        printer.Facts(
            ("Status", status),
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
                result.Zones.Select(ZoneCells)
            );
        }

        PrintZoneCosts(zoneCosts, printer);
        PrintPayAsBid(result, printer);
        foreach (var kind in result.Notices.GroupBy(notice => notice.Kind))
        {
            printer.Line();
            foreach (var notice in kind.Take(MaxRows))
            {
                printer.Line($"Notice: {notice.Message}");
            }

            PrintRest(kind.Count(), printer);
        }
    }

    private static string[] ZoneCells(ZoneResult result) =>
        [
            result.Zone.Name,
            result.Zone.Parent ?? "",
            Mw(result.Zone.Minimum),
            Mw(result.Cleared),
            result.Shortfall == Capacity.Zero ? "-" : Mw(result.Shortfall),
        ];

    private static void PrintZoneCosts(IReadOnlyList<ZoneCost>? costs, Printer printer)
    {
        if (costs is null)
        {
            return;
        }

        var binding = costs.Where(cost => cost.Binding || !cost.Proven).ToList();
        printer.Line();
        if (binding.Count == 0)
        {
            printer.Line("No zone's minimum changed the winners.");
            return;
        }

        printer.Line("What each binding minimum cost a year, against clearing without it:");
        printer.Table(["Zone", ">Welfare lost", ">Payments added"], binding.Select(ZoneCostCells));
    }

    private static string[] ZoneCostCells(ZoneCost cost)
    {
        if (!cost.Proven)
        {
            return [cost.Zone.Name, "not proven", "not proven"];
        }

        return [cost.Zone.Name, cost.Welfare.ToMoney().ToString(Currency.Eur), cost.Payments.ToString(Currency.Eur)];
    }

    private static void PrintPayAsBid(ClearingResult result, Printer printer)
    {
        var paidAsBid = result.Awards.Where(award => award.PayAsBid);
        var awards = paidAsBid.OrderByDescending(award => award.AnnualCost.Cents).ToList();
        printer.Line();
        if (awards.Count == 0)
        {
            printer.Line("No award is paid as bid.");
            return;
        }

        printer.Line($"Paid as bid, above the clearing price: {awards.Total(award => award.Cleared)}");
        printer.FirstRows(["Unit", ">Step", ">MW", ">Paid", "Reason"], awards, PayAsBidCells);
    }

    private static string[] PayAsBidCells(Award award) =>
        [
            award.Step.Unit.Name,
            $"{award.Step.Number}",
            Mw(award.Cleared),
            award.Step.Price.ToString(award.Step.Unit.Currency),
            award.Reason.Word() + (award.NeededBy is { } zone ? $" ({zone.Name})" : ""),
        ];

    private static void PrintRest(int count, Printer printer)
    {
        if (count > MaxRows)
        {
            printer.Line($"... and {count - MaxRows:N0} more, which results.json lists.");
        }
    }

    private static string PriceSetter(ClearingResult result)
    {
        if (result.Awards.FirstOrDefault(award => award.Step == result.Price.SetBy) is not { } setter)
        {
            return result.Price.Setter;
        }

        var step = setter.Step;
        var flexibility = step.Flexible ? "flexible" : "inflexible";
        return $"{step}: {step.Quantity}, {flexibility}; {setter.Scheduled} scheduled, {setter.Cleared} cleared";
    }

    private static string AgainstRequirement(ClearingResult result)
    {
        var requirement = result.Auction.Parameters.Requirement;
        var net = result.Auction.NetRequirement;
        var distance = Distance(result.Cleared, net);
        if (net == requirement)
        {
            return $"{result.Cleared}, {distance} the requirement of {requirement}";
        }

        return $"{result.Cleared}, {distance} the {net} to be found "
            + $"(a requirement of {requirement}, less {requirement - net} outside the auction)";
    }

    private static string Distance(Capacity cleared, Capacity target)
    {
        if (cleared == target)
        {
            return "exactly";
        }

        return cleared > target ? $"{cleared - target} over" : $"{target - cleared} under";
    }

    private static string Mw(Capacity quantity) => $"{quantity.Megawatts:N3}";
}
