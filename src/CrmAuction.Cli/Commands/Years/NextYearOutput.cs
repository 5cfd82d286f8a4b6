using System.Text.Json.Nodes;
using CrmAuction.Cli.Terminal;
using CrmAuction.Core.Quantities;
using CrmAuction.Files;
using CrmAuction.Files.Json;
using CrmAuction.Studies.Carrying;

namespace CrmAuction.Cli.Commands.Years;

/// <summary>What carrying an auction forward changed.</summary>
internal static class NextYearOutput
{
    public static void Print(AuctionYear year, AuctionYear next, Printer printer)
    {
        var changes = Figures(year).Zip(Figures(next), (now, then) => new[] { now.Label, now.Value, then.Value });
        printer.FirstRows(["", ">This year", ">Next year"], [.. changes]);
        if (next.Running.Awards.Count > 0)
        {
            printer.Line();
            printer.FirstRows(
                ["Running award", "Zone", ">MW", ">Years left", ">Per kW a year"],
                next.Running.Awards,
                Cells
            );
        }

        printer.Line();
        printer.Line("The offers are this year's, as a starting point. They are as confidential as before.");
    }

    public static JsonObject AsJson(AuctionYear next, string folder, List<OutputFile> files, JsonObject madeFrom) =>
        new()
        {
            ["folder"] = folder,
            ["files"] = files.ToJson(file => file.Name),
            ["running_mw"] = next.Running.Size.Megawatts,
            ["running_cost_eur"] = next.Running.AnnualCost.Amount,
            ["made_from"] = madeFrom,
        };

    private static IEnumerable<(string Label, string Value)> Figures(AuctionYear year)
    {
        var auction = year.Auction;
        if (auction.Parameters.Delivery is { } delivery)
        {
            yield return ("Delivery", $"{delivery.Start:yyyy-MM-dd} to {delivery.End:yyyy-MM-dd}");
        }

        yield return ("Capacity Requirement", $"{auction.Parameters.Requirement}");
        yield return ("Already awarded", $"{auction.Parameters.AlreadyAwarded}");
        yield return ("Existing capacity", $"{auction.Units.Total(unit => unit.Existing)}");
        yield return ("New capacity", $"{auction.Units.Total(unit => unit.New)}");
        foreach (var zone in auction.Zones)
        {
            yield return ($"Minimum in {zone.Name}", $"{zone.Minimum}");
        }
    }

    private static string[] Cells(RunningAward award) =>
        [
            award.Part.Name,
            award.Part.Zone ?? "",
            $"{award.Size.Megawatts:N3}",
            $"{award.YearsLeft}",
            award.Part.Currency.Format(award.Price.PerKilowatt, "#,0.00###"),
        ];
}
