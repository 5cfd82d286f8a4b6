using Microsoft.AspNetCore.Authorization;

namespace CrmAuction.Web.Access;

/// <summary>
/// Who may use a route. Each route requires one of these or allows anonymous use; one that does neither is refused.
/// The services check the role again, and also that the user belongs to the auction.
/// </summary>
internal static class Policies
{
    public static AuthorizationPolicy SignedIn { get; } =
        new AuthorizationPolicyBuilder().RequireAuthenticatedUser().Build();

    public static AuthorizationPolicy Operator { get; } = For(Role.Operator);

    public static AuthorizationPolicy Participant { get; } = For(Role.Participant);

    public static AuthorizationPolicy Monitor { get; } = For(Role.Monitor);

    public static AuthorizationPolicy OperatorOrMonitor { get; } = For(Role.Operator, Role.Monitor);

    public static AuthorizationPolicy OperatorOrParticipant { get; } = For(Role.Operator, Role.Participant);

    public static AuthorizationPolicy ParticipantOrMonitor { get; } = For(Role.Participant, Role.Monitor);

    /// <summary>Beside a role: to an outsider the auction is not found, whatever the outsider's role.</summary>
    public static AuthorizationPolicy AuctionMember { get; } =
        new AuthorizationPolicyBuilder().AddRequirements(new AuctionMemberRequirement()).Build();

    public static void Configure(AuthorizationOptions options) =>
        options.FallbackPolicy = new AuthorizationPolicyBuilder().RequireAssertion(_ => false).Build();

    private static AuthorizationPolicy For(params Role[] roles) =>
        new AuthorizationPolicyBuilder().RequireRole(roles.Select(role => $"{role}")).Build();
}
