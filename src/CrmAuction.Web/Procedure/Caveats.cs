using CrmAuction.Web.Auctions;

namespace CrmAuction.Web.Procedure;

/// <summary>What a reader of the monitor's download must know of how the auction was run.</summary>
internal static class Caveats
{
    public const string NoSafeguards =
        "This auction lacks safeguards: its operator can invite anyone for any firm or as a monitor without approval, "
        + "and an outage at the gate does not hold it.";

    public static IEnumerable<string> Of(AuctionRecord auction, IEnumerable<Objection> objections)
    {
        if (!auction.Safeguards)
        {
            yield return NoSafeguards;
        }

        if (auction.HoldReason is not null)
        {
            yield return $"The auction was held at a gate. {auction.HoldReason} The audit log says what was decided.";
        }

        if (auction is { OnlyProofBy: not null, SolveNote: { } note })
        {
            yield return note;
        }

        foreach (var objection in objections)
        {
            yield return $"The monitor {objection.Monitor} objects: {objection.Reason}";
        }
    }
}
