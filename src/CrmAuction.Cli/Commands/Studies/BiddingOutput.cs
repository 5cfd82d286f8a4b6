using CrmAuction.Cli.Terminal;
using CrmAuction.Core.Quantities;
using CrmAuction.Files.Auctions;
using CrmAuction.Studies.Bidding;
using static CrmAuction.Studies.Bidding.BiddingWording;

namespace CrmAuction.Cli.Commands.Studies;

/// <summary>A firm's finished study in the terminal.</summary>
internal static class BiddingOutput
{
    public static ExitCode Print(
        Invocation call,
        BiddingResult result,
        Provenance provenance,
        bool json,
        string? folder
    )
    {
        if (json)
        {
            call.Output.Json(BiddingTables.Json(result, provenance).Write);
        }
        else if (result.Curves.Count > 0)
        {
            PrintOffers(result, call.Output);
            call.Output.Line(Ours);
            call.Output.Line(result.StatusLine);
            call.Output.Inputs(provenance);
            call.Output.Saved(folder);
        }

        if (result.FirstCause is not null)
        {
            var problem = result.Curves.Count > 0 ? "warning: some draws are left out" : "error: no draw could be used";
            call.Error.Line($"{problem}. {result.StatusLine} The first cause: {result.FirstCause}");
        }

        return StudyOutput.ExitFor(call, [.. result.Statuses.Keys]);
    }

    private static void PrintOffers(BiddingResult result, Printer printer)
    {
        var portfolio = result.Plan.Portfolio;
        var standing = result.Curves[0].Standing;
        printer.Line(
            $"With its offers as they stand, {portfolio.Participant} can expect "
                + $"{Whole(standing.Expected, portfolio.Currency)} a year, and "
                + $"{Whole(standing.WorstTenth, portfolio.Currency)} in the worst tenth of draws."
        );
        printer.Line("The best single price per kW, changing one unit's offer at a time:");
        printer.FirstRows(
            ["Unit", ">Floor", ">Tail floor", ">Best price", "Kind", ">Award", ">Gain", ">Std error", ">Worst tenth"],
            result.Curves,
            curve => Cells(curve, portfolio.Currency)
        );
        printer.Line();
    }

    private static string[] Cells(ProfitCurve curve, Currency profits)
    {
        var (price, flexible, prospect) = curve.Best;
        return
        [
            curve.Unit.Name,
            RoundedUp(curve.Floor.Mean, curve.Unit.Currency),
            RoundedUp(curve.Floor.Tail, curve.Unit.Currency),
            Amount(price, curve.Unit.Currency),
            Kind(flexible),
            Chance(prospect.AwardChance),
            Whole(prospect.Gain, profits),
            prospect.GainError is { } error ? Whole(error, profits) : "",
            Whole(prospect.WorstTenth, profits),
        ];
    }
}
