using CrmAuction.Core;
using CrmAuction.Core.Offers;
using CrmAuction.Core.Quantities;
using CrmAuction.Studies.Running;

namespace CrmAuction.Studies.Power;

/// <summary>The auction as offered, against which each change by one participant is cleared and measured.</summary>
internal sealed class Baseline(Solved asOffered, Accounts accounts, StudySolver solver)
{
    private readonly Price[] offered = [.. asOffered.Result.Auction.Steps.Select(step => step.Price)];

    public Solved AsOffered => asOffered;

    public Auction Auction => asOffered.Result.Auction;

    public Accounts Accounts => accounts;

    /// <summary>The participant asks the most that it may for every step.</summary>
    public Effect AtCaps(string participant, bool check, CancellationToken stop)
    {
        Price[] prices = [.. Auction.Steps.Select(PriceOf)];
        var noneWithdrawn = new bool[Auction.Units.Count];
        return EffectOf(Clear(prices, noneWithdrawn, check, stop), participant);

        Price PriceOf(Step step) =>
            step.Unit.Participant == participant ? Auction.Caps.CapOn(step.Unit, step.Start).Price : step.Price;
    }

    /// <param name="unitIndex">In the auction's units.</param>
    public Withholding Without(int unitIndex, bool check, CancellationToken stop)
    {
        var unit = Auction.Units[unitIndex];
        var withdrawn = new bool[Auction.Units.Count];
        withdrawn[unitIndex] = true;
        return new Withholding(unit, EffectOf(Clear(offered, withdrawn, check, stop), unit.Participant));
    }

    public Solved With(IEnumerable<Move> moves, bool check, CancellationToken stop)
    {
        Price[] prices = [.. offered];
        var withdrawn = new bool[Auction.Units.Count];
        foreach (var move in moves)
        {
            withdrawn[move.Offer.UnitIndex] = move.OptsOut;
            move.Prices.CopyTo(prices, move.Offer.FirstStep);
        }

        return Clear(prices, withdrawn, check, stop);
    }

    public Effect EffectOf(Solved changed, string participant) =>
        Effect.Between(asOffered.Result, changed, participant, accounts);

    private Solved Clear(Price[] prices, bool[] withdrawn, bool check, CancellationToken stop)
    {
        var revised = Auction.Revise(Auction.Parameters.Requirement, Auction.Parameters.Rate, prices, withdrawn);
        return solver.Solve(revised, check, stop);
    }
}
