using CrmAuction.Files.Results;
using CrmAuction.Reports.Explaining;
using CrmAuction.Studies.Bidding;
using CrmAuction.Web.Access;
using CrmAuction.Web.Api.Description;
using CrmAuction.Web.Auctions;

namespace CrmAuction.Web.Api;

/// <summary>What-ifs and explanations, which can be asked of practice or of the official offers.</summary>
internal sealed class QuestionEndpoints(Stage stage)
{
    private const string WhatIfSummary = "Clear with any changes to the parameters. Nothing is stored.";

    public static void MapPractice(RouteGroupBuilder practice)
    {
        var questions = new QuestionEndpoints(Stage.Practice);
        practice.RequireAuthorization(Policies.SignedIn);
        practice.MapPost("/what-if", questions.AskWhatIf).Produces<ResultsDocument>().WithSummary(WhatIfSummary);
        practice
            .MapGet("/explanation", questions.ExplainUnit)
            .Produces<Explanation>()
            .WithSummary("Why a unit won or lost in practice.");
        practice
            .MapPost("/what-to-offer", AskWhatToOffer)
            .RequireAuthorization(Policies.Participant)
            .Produces<OfferProspects>()
            .WithSummary("A unit's floor, and your profit against its price, over draws of the invented rivals.");
    }

    public static void MapOfficial(RouteGroupBuilder auction)
    {
        var questions = new QuestionEndpoints(Stage.Official);
        auction.RequireAuthorization(Policies.AuctionMember);
        auction
            .MapPost("/what-if", questions.AskWhatIf)
            .RequireAuthorization(Policies.OperatorOrMonitor)
            .Produces<ResultsDocument>()
            .WithSummary(WhatIfSummary);
        auction
            .MapGet("/explanation", questions.ExplainUnit)
            .Produces<Explanation>()
            .RequireAuthorization(Policies.Monitor)
            .WithSummary("Why a unit won or lost. For the monitor alone.");
    }

    private static async Task<IResult> AskWhatToOffer(
        User user,
        long id,
        WhatToOfferRequest asked,
        Rehearsal rehearsal,
        CancellationToken abandoned
    )
    {
        var result = await rehearsal.WhatToOffer(user, id, asked.Rivals, asked.Unit, asked.AsTable(), abandoned);
        return Documents.Of(BiddingTables.Json(result, provenance: null));
    }

    private async Task<IResult> AskWhatIf(
        User user,
        long id,
        WhatIfRequest asked,
        Rehearsal rehearsal,
        CancellationToken abandoned
    )
    {
        var (_, after) = await rehearsal.Clear(user, id, stage, asked.Rivals, asked.Changes(), abandoned);
        return Documents.Of(after);
    }

    private async Task<IResult> ExplainUnit(
        User user,
        long id,
        string unit,
        long? rivals,
        Rehearsal rehearsal,
        CancellationToken abandoned
    )
    {
        var explanation = await rehearsal.Explain(user, id, stage, rivals ?? 1, unit, abandoned);
        return Documents.Of(ExplanationJson.Of(explanation));
    }
}
