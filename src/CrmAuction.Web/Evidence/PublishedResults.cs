using CrmAuction.Core.Awards;
using CrmAuction.Web.Access;
using CrmAuction.Web.Auctions;
using CrmAuction.Web.Offering;
using CrmAuction.Web.Storage;

namespace CrmAuction.Web.Evidence;

/// <summary>The published results, signed, for the public and for each firm.</summary>
internal sealed class PublishedResults(Database database, Catalogue catalogue, Outcomes outcomes, ServiceKey key)
{
    public PublicResultsView ForPublic(long id)
    {
        var auction = catalogue.GetPublic(id);
        return key.Sign(Unsigned(auction, outcomes.ResultOf(auction)));
    }

    public PublicResultsView ForFirm(User user, long id)
    {
        var result = outcomes.ForParticipant(user, id);
        return key.Sign(Unsigned(catalogue.Get(user, id), result).WithOwnPart(result, user.Participant ?? ""));
    }

    /// <summary>For a caller who has checked that its user may see the published results.</summary>
    public ResultEvidence EvidenceOf(AuctionRecord auction) =>
        database.Read(db =>
        {
            var counted = Receipt.Standing(db, auction.Id).Select(standing => standing.Receipt.Hash);
            var publications = db.Rows(
                $"SELECT hash FROM audit WHERE auction_id = {auction.Id} AND action LIKE 'published-%' ORDER BY number",
                row => row.Text("hash")
            );
            return new ResultEvidence([.. counted.Order(StringComparer.Ordinal)], publications[^1], key.Fingerprint);
        });

    private PublicResultsView Unsigned(AuctionRecord auction, ClearingResult result) =>
        PublicResultsView.Of(auction.Id, auction.State, result, EvidenceOf(auction)) with
        {
            OnlyProofBy = auction.OnlyProofBy,
        };
}
