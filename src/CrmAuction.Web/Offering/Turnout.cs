using CrmAuction.Core;
using CrmAuction.Core.Input;

namespace CrmAuction.Web.Offering;

/// <summary>How many firms have offered. One whose units have all opted out is not waited for.</summary>
internal sealed record Turnout(int Firms, int Offered, IReadOnlyList<string> NotOffered)
{
    public static Turnout Of(Auction withoutOffers, IEnumerable<string> haveOffered)
    {
        var expected = withoutOffers.Units.Where(unit => !unit.OptedOut).Select(unit => unit.Participant);
        var firms = expected.Distinct(Names.Comparer).Order(StringComparer.OrdinalIgnoreCase).ToList();
        var silent = firms.Except(haveOffered, Names.Comparer).ToList();
        return new Turnout(firms.Count, firms.Count - silent.Count, silent);
    }

    public override string ToString() => $"{Offered:N0} of {Firms:N0} {(Offered == 1 ? "has" : "have")} offered";
}
