using CrmAuction.Core.Input;
using CrmAuction.Files.Auctions;
using CrmAuction.Web.Access;
using CrmAuction.Web.People;

namespace CrmAuction.Web.Auctions;

/// <summary>The whole register, as the service understood it, for those who oversee an auction.</summary>
internal sealed class Registers(Catalogue catalogue, Invitations invitations)
{
    /// <summary>The files' faults and warnings, with one for each invitation that the register has orphaned.</summary>
    public Setup Review(User user, long id)
    {
        user.MustBe(Role.Operator, Role.Monitor);
        var setup = catalogue.SetupOf(catalogue.Get(user, id));
        if (!setup.IsValid)
        {
            return setup;
        }

        var orphans = PeopleWarnings.Orphans(invitations.List(user, id), setup.Firms());
        var warnings = orphans.Select(orphan => new Fault(new Place("the invitations"), orphan));
        return setup with { Warnings = [.. setup.Warnings, .. warnings] };
    }

    public IResult Download(User user, long id) => Downloads.Csv(UnitsTable.Write(Review(user, id).Ready.Units));
}
