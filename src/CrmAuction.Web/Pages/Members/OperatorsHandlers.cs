using CrmAuction.Web.Access;
using CrmAuction.Web.Pages.Confirming;
using CrmAuction.Web.People;

namespace CrmAuction.Web.Pages.Members;

/// <param name="Invited">Whom a form has just invited.</param>
internal sealed record OperatorsModel(User User, IReadOnlyList<User> Operators, Invitation? Invited);

internal static class OperatorsHandlers
{
    private const string Page = "/operators";

    public static IResult Show(User user, string? once, Operators operators, Handouts handouts) =>
        new PageResult<OperatorsPage>(
            new OperatorsModel(user, operators.List(user), handouts.Find<Invitation>(user, once))
        );

    public static IResult Invite(User user, HttpRequest form, Operators operators, Handouts handouts) =>
        handouts.MakeOnce(user, form, Page, () => operators.Invite(user, form.Field("name"), form.Field("email")));

    public static IResult Remove(User user, HttpRequest form, Operators operators)
    {
        var other = form.WholeNumber("user");
        if (!form.IsConfirmed())
        {
            return Confirmations.OperatorRemoval(operators.ToRemove(user, other)).Ask(form, "user");
        }

        operators.Remove(user, other);
        return Results.Redirect(Page);
    }
}
