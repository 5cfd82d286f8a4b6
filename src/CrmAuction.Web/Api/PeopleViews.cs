using CrmAuction.Web.Access;
using CrmAuction.Web.Auctions;
using CrmAuction.Web.People;
using CrmAuction.Web.Procedure;

namespace CrmAuction.Web.Api;

/// <summary>An account at the company's OpenID Connect provider.</summary>
/// <param name="Email">Null unless the provider has verified it.</param>
internal sealed record IdentityView(string Issuer, string Subject, string? Email, string? Name);

/// <param name="Rights">For a firm's people.</param>
/// <param name="AwaitsApproval">It has no access until the firm's lead or a monitor approves.</param>
/// <param name="Identity">The company account that it is bound to, if any.</param>
/// <param name="ExpectedEmail">The only verified address that may use the invitation, if any.</param>
internal sealed record UserView(
    long Id,
    string Name,
    Role Role,
    long? Auction,
    string? Participant,
    DateTimeOffset? FirstSeenAt,
    DateTimeOffset? RevokedAt,
    Rights? Rights,
    bool AwaitsApproval,
    string? InvitedBy,
    IdentityView? Identity,
    string? ExpectedEmail
)
{
    public static UserView Of(User user) =>
        new(
            user.Id,
            user.Name,
            user.Role,
            user.Auction,
            user.Participant,
            user.FirstSeenAt,
            user.RevokedAt,
            user.Rights,
            user.AwaitsApproval,
            user.InvitedBy,
            user.Identity is { } bound ? new(bound.Issuer, bound.Subject, bound.Email, bound.Name) : null,
            user.ExpectedEmail
        );
}

/// <param name="Link">Shown only this once.</param>
internal sealed record InvitationView(
    UserView User,
    string Link,
    string Token,
    DateTimeOffset ExpiresAt,
    IEnumerable<string> Warnings
)
{
    /// <param name="auction">Null for an operator.</param>
    public static InvitationView Of(HttpContext context, Invitation invitation, AuctionRecord? auction) =>
        new(
            UserView.Of(invitation.User),
            context.SignInLink(invitation.Link.Token),
            invitation.Link.Token,
            invitation.Link.ExpiresAt,
            auction is null ? [] : invitation.Warnings(auction)
        );
}

/// <param name="User">Who would be admitted or removed.</param>
internal sealed record ProposalView(
    long Id,
    ProposalKind Kind,
    string What,
    UserView? User,
    long? Minutes,
    string ProposedBy,
    DateTimeOffset ProposedAt,
    ProposalState State,
    string? DecidedBy
)
{
    public static ProposalView Of(Proposal proposal) =>
        new(
            proposal.Id,
            proposal.Kind,
            proposal.What,
            proposal.Subject is null ? null : UserView.Of(proposal.Subject),
            proposal.Minutes,
            proposal.ProposedBy,
            proposal.ProposedAt,
            proposal.State,
            proposal.DecidedBy
        );

    /// <summary>Status 202: nothing is done until the proposal is approved.</summary>
    public static IResult Accepted(Proposal proposal) => Results.Accepted(value: Of(proposal));
}
