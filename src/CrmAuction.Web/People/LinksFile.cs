using CrmAuction.Files.Tables;
using CrmAuction.Web.Access;

namespace CrmAuction.Web.People;

/// <summary>Sign-in links as a table to mail-merge.</summary>
internal static class LinksFile
{
    public static IResult Download(HttpContext context, IEnumerable<Invitation> invitations)
    {
        var table = OutputTable.Of(
            "links",
            invitations,
            ("participant", invitation => invitation.User.Participant),
            ("name", invitation => invitation.User.Name),
            ("email", invitation => invitation.Email),
            ("link", invitation => context.SignInLink(invitation.Link.Token)),
            ("expires", invitation => invitation.Link.ExpiresAt.Irish())
        );
        return Downloads.Csv(table);
    }
}
