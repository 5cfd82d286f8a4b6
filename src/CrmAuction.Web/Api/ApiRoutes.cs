namespace CrmAuction.Web.Api;

/// <summary>The JSON API. The order of the routes here is their order in its description.</summary>
internal static class ApiRoutes
{
    public const string Prefix = "/api/v1";

    public static void Map(RouteGroupBuilder api)
    {
        AccessEndpoints.Map(api.MapGroup("").WithTags("Access"));
        PublicEndpoints.Map(api.MapGroup("").WithTags("Public"));
        PeopleEndpoints.MapOperators(api.MapGroup("/operators").WithTags("People"));
        AuctionEndpoints.Map(api.MapGroup("/auctions"));

        var auction = api.MapGroup("/auctions/{id:long}");
        OperatorEndpoints.Map(auction.MapGroup("").WithTags("Operator"));
        PeopleEndpoints.MapInvitations(auction.MapGroup("/invitations").WithTags("People"));
        PeopleEndpoints.MapColleagues(auction.MapGroup("/colleagues").WithTags("People"));
        ProcedureEndpoints.Map(auction.MapGroup("").WithTags("Procedure"));
        ParticipantEndpoints.Map(auction.MapGroup("").WithTags("Participant"));
        OversightEndpoints.Map(auction.MapGroup("").WithTags("Operator and monitor"));
        QuestionEndpoints.MapPractice(auction.MapGroup("/practice").WithTags("Practice"));
        QuestionEndpoints.MapOfficial(auction.MapGroup("").WithTags("Operator and monitor"));
    }
}
