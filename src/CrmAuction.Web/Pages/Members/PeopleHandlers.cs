using CrmAuction.Web.Access;
using CrmAuction.Web.Auctions;
using CrmAuction.Web.Offering;
using CrmAuction.Web.Pages.Confirming;
using CrmAuction.Web.People;

namespace CrmAuction.Web.Pages.Members;

internal static class PeopleHandlers
{
    public static IResult Show(
        User user,
        long id,
        string? once,
        Catalogue catalogue,
        Invitations invitations,
        Operators operators,
        Bidding bidding,
        Handouts handouts
    )
    {
        var auction = catalogue.Get(user, id);
        var model = new PeopleModel(user, auction, invitations.List(user, id))
        {
            Handout = once is null ? null : (once, handouts.Find<NewLinks>(user, once)),
        };
        if (user.Oversees)
        {
            var setup = catalogue.SetupOf(auction);
            model = model with
            {
                Firms = setup.IsValid ? setup.Firms() : null,
                Receipts = bidding.Standing(user, id),
                Operators = operators.List(user).FindAll(one => one.HasAccess),
            };
        }

        return new PageResult<PeoplePage>(model);
    }

    public static IResult Invite(User user, long id, HttpRequest form, Invitations invitations, Handouts handouts)
    {
        var participant = form.Field("participant");
        var role = participant.Length == 0 ? Role.Monitor : Role.Participant;
        return handouts.MakeOnce(user, form, PageOf(id), () =>
            new NewLinks([
                invitations.Invite(user, id, role, form.Field("name"), participant, email: form.Field("email")),
            ])
        );
    }

    public static IResult InviteAll(User user, long id, HttpRequest form, Invitations invitations, Handouts handouts)
    {
        var replaceUnused = form.Field("replace") == "yes";
        return handouts.MakeOnce(user, form, PageOf(id), () =>
            invitations.InviteAll(user, id, form.Upload("contacts"), replaceUnused)
        );
    }

    public static IResult DownloadLinks(User user, string? once, HttpContext context, Handouts handouts)
    {
        var made = handouts.Find<NewLinks>(user, once)
            ?? throw Refusal.NotNow("These links are no longer kept. Replace the unused ones to get a new file.");
        return LinksFile.Download(context, made.Invitations);
    }

    public static IResult Admit(User user, long id, HttpRequest form, Invitations invitations, Handouts handouts) =>
        handouts.MakeOnce(user, form, PageOf(id), () =>
            new NewLinks([
                invitations.Admit(user, id, form.Field("name"), form.Choice<Rights>("rights"), form.Field("email")),
            ])
        );

    public static IResult Renew(User user, long id, HttpRequest form, Invitations invitations, Handouts handouts) =>
        handouts.MakeOnce(user, form, PageOf(id), () =>
            new NewLinks([invitations.Renew(user, id, form.WholeNumber("user"))])
        );

    public static IResult Revoke(User user, long id, HttpRequest form, Revocations revocations, Catalogue catalogue)
    {
        var invited = form.WholeNumber("user");
        if (!form.IsConfirmed())
        {
            return Confirmations
                .Revocation(catalogue.Get(user, id), revocations.Preview(user, id, invited))
                .Ask(form, "user");
        }

        var proposal = revocations.Revoke(user, id, invited);
        return Results.Redirect(proposal is null ? PageOf(id) : $"/auctions/{id}");
    }

    private static string PageOf(long id) => $"/auctions/{id}/people";
}
