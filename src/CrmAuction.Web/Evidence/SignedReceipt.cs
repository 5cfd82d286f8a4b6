using System.Text;
using CrmAuction.Web.Auctions;
using CrmAuction.Web.Offering;

namespace CrmAuction.Web.Evidence;

/// <summary>The file that a firm keeps, with all that goes into its receipt's hash.</summary>
/// <param name="Number">It counts the firm's own submissions, and so tells nothing of a rival's.</param>
/// <param name="Participant">In upper case.</param>
/// <param name="OffersCsv">The submission as it is stored.</param>
internal sealed record SignedReceipt(
    long Number,
    DateTimeOffset ReceivedAt,
    string Hash,
    string SentBy,
    long Auction,
    string AuctionName,
    string Participant,
    string Salt,
    string OffersCsv
) : SignedDocument
{
    public const string Kind = "receipt";

    public override string Document => Kind;

    public static SignedReceipt Of(AuctionRecord auction, Submission sent, Receipt receipt) =>
        new(
            receipt.Number,
            sent.ReceivedAt,
            sent.Hash,
            receipt.SentBy,
            auction.Id,
            auction.Name,
            sent.Participant,
            sent.Salt,
            Encoding.UTF8.GetString(sent.Offers)
        );

    public Submission AsSubmission() =>
        new(
            Number,
            Auction,
            Participant,
            User: 0,
            ReceivedAt,
            Salt,
            Hash,
            Encoding.UTF8.GetBytes(OffersCsv),
            Warnings: ""
        );
}
