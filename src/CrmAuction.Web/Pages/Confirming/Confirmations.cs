using CrmAuction.Core.Awards;
using CrmAuction.Core.Input;
using CrmAuction.Core.Quantities;
using CrmAuction.Web.Access;
using CrmAuction.Web.Auctions;
using CrmAuction.Web.People;
using CrmAuction.Web.Procedure;

namespace CrmAuction.Web.Pages.Confirming;

/// <summary>The consequences of what cannot be undone.</summary>
internal static class Confirmations
{
    public static ConfirmationModel Publication(
        AuctionRecord auction,
        AuctionState stage,
        ClearingResult result,
        List<Objection> objections
    )
    {
        var audience = auction.Kind == AuctionKind.Real ? "Anyone, without signing in," : "Everyone who is invited";
        string[] consequences =
        [
            $"{audience} sees the price of {result.Price.Euro.ToString(Currency.Eur)}, "
                + $"the {result.Cleared} awarded, each award and the lot seed.",
            "Each firm sees the reasons for its own awards.",
            stage == AuctionState.Final
                ? "The results are final. They can no longer be objected to or cancelled."
                : "What has been seen cannot be taken back. The results stay provisional until a monitor signs off.",
        ];
        var question = $"Publish {stage.Word()} results?";
        return new AuctionConfirmation(auction, question, "Publish", consequences)
        {
            Warnings = objections.ConvertAll(objection =>
                $"The monitor {objection.Monitor} objects: {objection.Reason}"
            ),
        };
    }

    public static ConfirmationModel Cancellation(AuctionRecord auction, string reason)
    {
        List<string> consequences =
        [
            "The auction ends without a result. That cannot be undone.",
            $"Everyone in it sees your reason, and the audit log keeps it: {reason}",
            "Its offers stay sealed permanently, also from you and the monitors.",
            "You can then copy it, with its parameters, register and people. Firms must offer again in the copy.",
        ];
        if (auction.IsUnsealed)
        {
            consequences.Add("Everyone is told that you could read the offers before you cancelled.");
        }

        return new AuctionConfirmation(auction, "Cancel the auction?", "Yes, cancel it", consequences);
    }

    public static ConfirmationModel Revocation(AuctionRecord auction, Revocation plan)
    {
        var person = plan.User;
        List<string> consequences =
        [
            plan.NeedsApproval
                ? $"A monitor is asked to approve. Until then {person.Name} keeps all access."
                : $"{person.Name}, invited {person.Standing}, loses access to this auction at once.",
            "It cannot be undone, except by a new invitation. Any place in a copy of this auction is not touched.",
        ];
        if (person.Role == Role.Participant)
        {
            consequences.Add("Offers that they submitted still stand, until a colleague replaces them.");
        }

        var button = plan.NeedsApproval ? "Propose the removal" : "Revoke access";
        return new AuctionConfirmation(auction, $"Revoke the access of {person.Name}?", button, consequences)
        {
            Warnings = [.. WhoIsLeft(plan)],
            Back = auction.Path("/people"),
        };
    }

    public static ConfirmationModel OperatorRemoval(User removed) =>
        new(
            $"Remove the operator {removed.Name}?",
            "Remove",
            Back: "/operators",
            [$"{removed.Name} loses access to every auction at once.", "What they did stays in the audit logs."]
        );

    private static IEnumerable<string> WhoIsLeft(Revocation plan)
    {
        if (plan.User is not { HasAccess: true, Participant: { } firm })
        {
            yield break;
        }

        if (!plan.Remaining.Any(colleague => colleague.MaySubmit))
        {
            yield return $"Nobody would be left who can offer for {firm}.";
        }
        else if (plan.User.IsLead && !plan.Remaining.Any(colleague => colleague.IsLead))
        {
            yield return $"{firm} would have no lead, so a monitor would have to approve any new colleague.";
        }
    }
}
