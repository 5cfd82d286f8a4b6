using CrmAuction.Core.Input;
using CrmAuction.Core.Quantities;
using CrmAuction.Web.Auctions;
using CrmAuction.Web.Offering;
using CrmAuction.Web.People;
using CrmAuction.Web.Procedure;

namespace CrmAuction.Web.Pages.Confirming;

/// <summary>What setting an auction's times would do.</summary>
internal static class TimesConfirmation
{
    /// <summary>The revision of the files that the question was about.</summary>
    public const string RevisionField = "revision";

    // Past these, a date is more likely mistyped than meant.
    private static readonly TimeSpan LongestUsualBidding = TimeSpan.FromDays(31);
    private static readonly TimeSpan LongestUsualWait = TimeSpan.FromDays(180);

    public static ConfirmationModel Opening(PlannedTimes plan, Setup setup, List<Member> members)
    {
        var auction = plan.Auction;
        var isNow = plan.Opens <= plan.Now;
        var units = setup.Ready.Units;
        var size = $"{Words.Count(units.Count, "unit")} of {Words.Count(setup.Firms().Count, "firm")}";
        string[] consequences =
        [
            $"This {auction.Kind.Word()} auction opens {(isNow ? "NOW" : When(plan.Opens, plan.Now))}.",
            $"The gate closes on {plan.Closes.Irish()}, so it is open for {(plan.Closes - plan.Opens).InWords()}.",
            $"At opening the name, kind, parameters and register freeze: {size}, with "
                + $"{units.Total(unit => unit.Size)}.",
            auction.Kind == AuctionKind.Real
                ? "After that, gate closure can only be put later. Any other mistake means cancelling the auction."
                : "After that you can still move gate closure, or cancel the auction.",
        ];
        var question = isNow ? "Open the auction now?" : "Set these times?";
        return new AuctionConfirmation(auction, question, question.TrimEnd('?'), consequences)
        {
            Warnings =
            [
                .. DoubtfulTimes(plan),
                .. PeopleProblems(plan, setup, members),
                .. setup.Warnings.Select(warning => $"{warning}"),
            ],
            Fields = new Dictionary<string, string> { [RevisionField] = $"{auction.Revision}" },
        };
    }

    public static ConfirmationModel Closure(PlannedTimes plan, Turnout turnout)
    {
        var auction = plan.Auction;
        if (plan.Closes <= plan.Now)
        {
            string[] closing =
            [
                "The gate closes NOW, and cannot be opened again.",
                "The operators and the monitors can then read every offer.",
                $"{turnout}. The rest get default offers.",
            ];
            return new AuctionConfirmation(auction, "Close the gate now?", "Close the gate", closing);
        }

        string[] moving =
        [
            $"The gate closes {When(plan.Closes, plan.Now)}, instead of {auction.ClosesAt?.Irish()}.",
            "Everyone in the auction gets a notice of it.",
            auction.Kind == AuctionKind.Real
                ? "It cannot be put earlier again."
                : "You can move it again until it closes.",
        ];
        return new AuctionConfirmation(auction, "Move gate closure?", "Move it", moving)
        {
            Warnings = [.. DoubtfulTimes(plan)],
        };
    }

    private static string When(DateTimeOffset moment, DateTimeOffset now) =>
        $"on {moment.Irish()}, in {(moment - now).InWords()}";

    private static IEnumerable<string> DoubtfulTimes(PlannedTimes plan)
    {
        if (plan.Opens - plan.Now > LongestUsualWait)
        {
            yield return $"Opening is {(plan.Opens - plan.Now).InWords()} away. Is the year right?";
        }

        var bidding = plan.Closes - plan.Opens;
        if (bidding > LongestUsualBidding)
        {
            yield return $"It would be open for {bidding.InWords()}. Are the year and the month right?";
        }
        else if (bidding < AuctionRecord.LastMinutes)
        {
            yield return $"It would be open for only {bidding.InWords()}.";
        }
    }

    private static IEnumerable<string> PeopleProblems(PlannedTimes plan, Setup setup, List<Member> members)
    {
        if (plan.Auction is { Safeguards: true, MonitoredSince: null })
        {
            yield return "No monitor has signed in. The auction will not open until one has.";
        }

        if (PeopleWarnings.Uninvited(members, setup.Firms()) is { } uninvited)
        {
            yield return uninvited;
        }

        var timed = plan.Auction with { OpensAt = plan.Opens, ClosesAt = plan.Closes };
        foreach (var warning in PeopleWarnings.Of(timed, members))
        {
            yield return warning;
        }
    }
}
