using CrmAuction.Web.Access;
using CrmAuction.Web.Auctions;

namespace CrmAuction.Web.Pages.Overview;

/// <summary>The overview, and the forms that the operator and the monitor find on it.</summary>
internal static class OverviewHandlers
{
    public static IResult Show(User user, long id, OverviewModelFactory models) =>
        new PageResult<OverviewPage>(models.Create(user, id));

    public static IResult Describe(User user, long id, HttpRequest form, Preparation preparation)
    {
        preparation.Describe(user, id, form.Field("name"), form.Choice<AuctionKind>("kind"));
        return BackToOverview(id);
    }

    public static IResult UploadFiles(User user, long id, HttpRequest form, Preparation preparation)
    {
        preparation.Upload(user, id, form.Upload("parameters"), form.Upload("register"));
        return BackToOverview(id);
    }

    public static IResult SetTimes(User user, long id, HttpRequest form, Preparation preparation)
    {
        preparation.Schedule(user, id, form.IrishMoment("opens"), form.IrishMoment("closes"));
        return BackToOverview(id);
    }

    /// <summary>Answers with the page itself, because the link can be shown only this once.</summary>
    public static IResult Invite(
        User user,
        long id,
        HttpRequest form,
        Invitations invitations,
        OverviewModelFactory models
    )
    {
        var participant = form.Field("participant");
        var role = participant.Length == 0 ? Role.Monitor : Role.Participant;
        var (invited, token) = invitations.Invite(user, id, role, form.Field("name"), participant);
        var invitation = new NewInvitation(invited.Name, form.HttpContext.SignInLink(token));
        return new PageResult<OverviewPage>(models.Create(user, id) with { NewInvitation = invitation });
    }

    public static IResult Revoke(User user, long id, HttpRequest form, Invitations invitations)
    {
        invitations.Revoke(user, id, form.WholeNumber("user"));
        return BackToOverview(id);
    }

    public static IResult ClearAgain(User user, long id, HttpRequest form, Outcomes outcomes)
    {
        outcomes.RunAgain(user, id, form.WholeNumber("seconds"));
        return BackToOverview(id);
    }

    public static IResult StopClearing(User user, long id, Outcomes outcomes)
    {
        outcomes.StopClearing(user, id);
        return BackToOverview(id);
    }

    public static IResult AcceptSingleProof(User user, long id, HttpRequest form, Outcomes outcomes)
    {
        outcomes.AcceptSingleProof(user, id, form.Field("reason"));
        return BackToOverview(id);
    }

    public static IResult Publish(User user, long id, HttpRequest form, Outcomes outcomes)
    {
        outcomes.Publish(user, id, form.Choice<AuctionState>("action"));
        return BackToOverview(id);
    }

    public static IResult SignOff(User user, long id, Outcomes outcomes)
    {
        outcomes.SignOff(user, id);
        return BackToOverview(id);
    }

    private static IResult BackToOverview(long id) => Results.Redirect($"/auctions/{id}");
}
