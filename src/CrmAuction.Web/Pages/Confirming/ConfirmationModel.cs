using CrmAuction.Web.Auctions;

namespace CrmAuction.Web.Pages.Confirming;

/// <summary>A page that shows what a form would do, and sends the same form again if the user agrees.</summary>
/// <param name="Button">Says what will be done, such as "Open the auction now".</param>
/// <param name="Back">Where the user goes who thinks better of it.</param>
internal record ConfirmationModel(string Question, string Button, string Back, IReadOnlyList<string> Consequences)
{
    public const string Field = "confirmed";

    public IReadOnlyList<string> Warnings { get; init; } = [];

    /// <summary>What the form carried. It is sent again.</summary>
    public IReadOnlyDictionary<string, string> Fields { get; init; } = new Dictionary<string, string>();

    /// <param name="names">The fields to send again.</param>
    public IResult Ask(HttpRequest form, params string[] names)
    {
        var fields = names.ToDictionary(name => name, form.Field).Concat(Fields).ToDictionary();
        return new PageResult<ConfirmationPage>(this with { Fields = fields });
    }
}

internal sealed record AuctionConfirmation(
    AuctionRecord Auction,
    string Question,
    string Button,
    IReadOnlyList<string> Consequences
) : ConfirmationModel(Question, Button, Auction.Path(), Consequences), IAuctionPageModel;
