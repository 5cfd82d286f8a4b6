using CrmAuction.Web.Access;
using CrmAuction.Web.Auctions;
using CrmAuction.Web.Offering;
using CrmAuction.Web.Pages.Confirming;
using CrmAuction.Web.People;
using CrmAuction.Web.Procedure;
using static CrmAuction.Web.Pages.Overview.OverviewHandlers;

namespace CrmAuction.Web.Pages.Overview;

/// <summary>The forms that the operator finds on the overview.</summary>
internal static class OperatorHandlers
{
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

    public static IResult SetTimes(
        User user,
        long id,
        HttpRequest form,
        Timetable timetable,
        Registers registers,
        Invitations invitations,
        Bidding bidding
    )
    {
        var asked = new AskedTimes(form.IrishMoment("opens"), form.IrishMoment("closes"));
        if (form.IsConfirmed())
        {
            var isOpening = form.Form.ContainsKey(TimesConfirmation.RevisionField);
            timetable.Set(user, id, asked, isOpening ? form.WholeNumber(TimesConfirmation.RevisionField) : null);
            return BackToOverview(id);
        }

        var plan = timetable.Preview(user, id, asked);
        var confirmation = plan.Auction.HasOpened
            ? TimesConfirmation.Closure(plan, bidding.TurnoutOf(user, id))
            : TimesConfirmation.Opening(plan, registers.Review(user, id), invitations.List(user, id));
        return confirmation.Ask(form, "opens", "closes");
    }

    public static IResult PostNotice(User user, long id, HttpRequest form, Notices notices)
    {
        notices.Post(user, id, form.Field("text"));
        return BackToOverview(id);
    }

    public static IResult ProposeReopening(User user, long id, HttpRequest form, Holds holds)
    {
        holds.ProposeReopening(user, id, form.WholeNumber("minutes"));
        return BackToOverview(id);
    }

    public static IResult ProposeRelease(User user, long id, Holds holds)
    {
        holds.ProposeRelease(user, id);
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

    public static IResult Publish(User user, long id, HttpRequest form, Publishing publishing, Outcomes outcomes)
    {
        var stage = form.Choice<AuctionState>("action");
        if (form.IsConfirmed())
        {
            publishing.Publish(user, id, stage);
            return BackToOverview(id);
        }

        var auction = publishing.Preview(user, id, stage);
        var confirmation = Confirmations.Publication(
            auction,
            stage,
            outcomes.ResultOf(auction),
            publishing.Objections(auction)
        );
        return confirmation.Ask(form, "action");
    }

    public static IResult Cancel(User user, long id, HttpRequest form, Cancellation cancellation, Catalogue catalogue)
    {
        if (form.IsConfirmed())
        {
            cancellation.Cancel(user, id, form.Field("reason"));
            return BackToOverview(id);
        }

        var auction = catalogue.Get(user, id);
        Cancellation.RequirePossible(auction);
        return Confirmations.Cancellation(auction, TypedText.Reason(form.Field("reason"))).Ask(form, "reason");
    }

    public static IResult Copy(User user, long id, HttpRequest form, Copying copying)
    {
        var withMonitors = form.Field("monitors") != "no";
        return BackToOverview(
            copying.Copy(user, id, form.Field("name"), form.Choice<AuctionKind>("kind"), withMonitors)
        );
    }
}
