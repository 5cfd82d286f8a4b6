using System.Collections.Concurrent;
using CrmAuction.Core;
using CrmAuction.Core.Awards;
using CrmAuction.Core.Input;
using CrmAuction.Core.Offers;
using CrmAuction.Core.Units;
using CrmAuction.Files.Tables;
using CrmAuction.Reports.Explaining;
using CrmAuction.Studies.Bidding;
using CrmAuction.Studies.Markets;
using CrmAuction.Web.Access;
using CrmAuction.Web.Offering;

namespace CrmAuction.Web.Auctions;

/// <summary>Which auction a question is about.</summary>
internal enum Stage
{
    /// <summary>The user's own practice offers, against invented rivals.</summary>
    Practice,

    /// <summary>The offers as they stood at gate closure.</summary>
    Official,
}

/// <summary>
/// Practice, what-if and explanations. None of them stores anything, so none can alter an official result.
/// </summary>
internal sealed class Rehearsal(Catalogue catalogue, Bidding bidding, Outcomes outcomes, HeavyWork heavy)
{
    private readonly ConcurrentDictionary<long, IReadOnlyList<OfferStep>> practiceOffers = new();

    /// <summary>Of the other firms' units, it reads only the sizes and zones.</summary>
    public static Auction AgainstInventedRivals(
        Auction setup,
        string? participant,
        IEnumerable<OfferStep> ownOffers,
        long rivals
    )
    {
        var own = setup.Units.Where(IsOwn).ToList();
        var sizesOfRivals = setup.Units.Where(unit => !IsOwn(unit)).Select(unit => (unit.Size, unit.Zone));
        var invented = InventedRivals.For(sizesOfRivals, setup.Caps, own.Select(unit => unit.Name), rivals);
        var parameters = setup.Parameters with { LotSeed = "practice" };
        List<OfferStep> offers = [.. ownOffers, .. invented.Offers];
        return Auction.Create(new AuctionInput(parameters, [.. own, .. invented.Units], offers));

        bool IsOwn(Unit unit) => Names.Comparer.Equals(unit.Participant, participant);
    }

    /// <summary>Those last practised with; else those submitted, if this user may read them.</summary>
    public IReadOnlyList<OfferStep> PracticeOffers(User user, long id)
    {
        if (user.Role != Role.Participant)
        {
            return [];
        }

        var sent = bidding.PositionOf(user, id).Offers;
        return practiceOffers.GetValueOrDefault(user.Id) ?? sent ?? [];
    }

    public void SetPracticeOffers(User user, long id, OfferSource source)
    {
        var offered = bidding.Check(user, id, source).Steps.Where(step => !step.IsDefault);
        practiceOffers[user.Id] = [.. offered.Select(step => step.AsOffered())];
    }

    /// <param name="rivals">Which set of invented rivals.</param>
    /// <returns>The result as it is, and with the changes.</returns>
    public Task<(ClearingResult Before, ClearingResult After)> Clear(
        User user,
        long id,
        Stage stage,
        long rivals,
        WhatIf changes,
        CancellationToken abandoned
    )
    {
        var auction = AuctionFor(user, id, stage, rivals, Role.Operator, Role.Monitor);
        return heavy.Run(
            user,
            stop =>
            {
                var again = new Reclearing(heavy.Engine, stop);
                var before = again.Clear(auction);
                var varied = changes.Apply(auction);
                return (before, varied == auction ? before : again.Clear(varied));
            },
            abandoned
        );
    }

    /// <summary>An official explanation tells of rivals' real offers, so it is for the monitor alone.</summary>
    public Task<UnitExplanation> Explain(
        User user,
        long id,
        Stage stage,
        long rivals,
        string unit,
        CancellationToken abandoned
    )
    {
        var auction = AuctionFor(user, id, stage, rivals, Role.Monitor);
        return heavy.Run(user, stop => UnitExplanation.Of(auction, unit, heavy.Engine, stop), abandoned);
    }

    /// <summary>One unit's profit curve over draws of the invented rivals. The costs are not kept.</summary>
    /// <param name="costs">A table with the columns of <see cref="CostsTable"/>.</param>
    public Task<BiddingResult> WhatToOffer(
        User user,
        long id,
        long rivals,
        string unit,
        RawTable costs,
        CancellationToken abandoned
    )
    {
        var auction = AuctionFor(user, id, Stage.Practice, rivals);
        var findings = new Findings();
        var rows = TableReader.Read(costs, CostsTable.Schema, findings);
        var ownCosts = CostsTable.Read(rows, costs.Place, UnitsThatCanOffer(user, id), findings);
        var question = PracticeQuestion.For(auction, unit);
        return heavy.Run(
            user,
            stop => BiddingResult.Of(new BiddingPlan(auction, ownCosts, question), heavy.Engine, stop),
            abandoned
        );
    }

    public List<Unit> UnitsThatCanOffer(User user, long id)
    {
        var setup = catalogue.Published(user, catalogue.Get(user, id));
        var own = setup.Units.Where(unit => Names.Comparer.Equals(unit.Participant, user.Participant));
        return [.. own.Where(CostsTable.CanOffer)];
    }

    private Auction AuctionFor(User user, long id, Stage stage, long rivals, params Role[] mayKnowOffers)
    {
        var record = catalogue.Get(user, id);
        if (stage == Stage.Official)
        {
            user.MustBe(mayKnowOffers);
            return outcomes.OpenTo(user, id);
        }

        return AgainstInventedRivals(
            catalogue.Published(user, record),
            user.Participant,
            PracticeOffers(user, id),
            rivals
        );
    }
}
