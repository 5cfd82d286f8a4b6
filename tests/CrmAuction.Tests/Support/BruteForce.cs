using CrmAuction.Core;
using CrmAuction.Core.Input;
using CrmAuction.Core.Offers;
using CrmAuction.Core.Quantities;

namespace CrmAuction.Tests.Support;

/// <summary>
/// Rules 6 and 7 read literally: kW by kW, and every choice tried. It takes only the merit order and the curve from the
/// product.
/// </summary>
internal sealed class BruteForce
{
    private readonly Auction auction;
    private readonly Step[] order;

    public BruteForce(Auction auction)
    {
        this.auction = auction;
        order = [.. auction.MeritOrder];
        Scheduled = new long[order.Length];
        var total = 0L;
        foreach (var step in order)
        {
            while (Scheduled[step.Rank] < step.Quantity.Kilowatts && total < End && NextValue(total) >= PriceOf(step))
            {
                Scheduled[step.Rank]++;
                Price = PriceOf(step);
                total++;
            }
        }

        if (auction.Parameters.PriceRule == PriceRule.Intersection)
        {
            var unfilled = order.Where(step => Scheduled[step.Rank] < step.Quantity.Kilowatts).Select(PriceOf);
            Price = Math.Max(Price, unfilled.Append(NextValue(total)).Min());
        }
    }

    public long[] Scheduled { get; }

    public long Price { get; }

    private long End => auction.Curve.End.Kilowatts;

    /// <param name="allFlexible">Drops rule 7.1, which gives the relaxation. Only for steps of a few kW.</param>
    public IEnumerable<long[]> Choices(bool allFlexible = false)
    {
        var zones = auction.Zones.Select(zone => StepsIn(zone.Name)).ToArray();
        var eligible = Array.ConvertAll(zones, steps => steps.Where(MayClear).Sum(step => step.Quantity.Kilowatts));
        var needs = auction.Zones.Select((zone, i) => Math.Min(zone.Minimum.Kilowatts, eligible[i])).ToArray();
        return Extend(new long[order.Length], 0, allFlexible).Where(MeetsEveryZone).Select(choice => choice.ToArray());

        bool MeetsEveryZone(long[] choice) =>
            zones.Index().All(zone => zone.Item.Sum(step => choice[step.Rank]) >= needs[zone.Index]);
    }

    public long[] Best(bool allFlexible = false) =>
        Choices(allFlexible)
            .GroupBy(choice => (Welfare(choice), -Math.Max(0, choice.Sum() - End)))
            .MaxBy(equal => equal.Key)!
            .Max(Comparer<long[]>.Create((a, b) => a.AsSpan().SequenceCompareTo(b)))!;

    public long Welfare(long[] choice) =>
        auction.Curve.ValueOf(Capacity.FromKilowatts(choice.Sum())).KilowattCents
        - order.Sum(step => choice[step.Rank] * PriceOf(step));

    private static long PriceOf(Step step) => step.EuroPrice.CentsPerMegawatt;

    private long NextValue(long total) => auction.Curve.ValueOfNext(Capacity.FromKilowatts(total)).CentsPerMegawatt;

    private Step[] StepsIn(string zone) => Array.FindAll(order, step => IsIn(step.Unit.Zone, zone));

    private bool IsIn(string? zone, string outer) =>
        zone is not null && (zone == outer || IsIn(auction.Zones.Single(z => z.Name == zone).Parent, outer));

    private bool IsBarred(Step step) => step.Years > 1 && PriceOf(step) > Price && !step.Unit.MultiYearExempt;

    private bool MayClear(Step step) =>
        !order.Any(other => other.Unit == step.Unit && other.Number <= step.Number && IsBarred(other));

    private IEnumerable<long[]> Extend(long[] choice, int rank, bool allFlexible)
    {
        if (rank == order.Length)
        {
            yield return choice;
            yield break;
        }

        var step = order[rank];
        var given = auction.Parameters;
        var size = step.Quantity.Kilowatts;
        var keeps =
            given.Format == AuctionFormat.Additive
                ? step.Flexible || Scheduled[rank] == size
                : PriceOf(step) < given.OfferPriceClearanceRatio * Price;
        var open =
            !IsBarred(step)
            && order[..rank]
                .All(other => other.Unit.Name != step.Unit.Name || choice[other.Rank] == other.Quantity.Kilowatts);
        var increment = step.Flexible || allFlexible ? 1 : size;
        for (long quantity = 0; quantity <= (open ? size : 0); quantity += increment)
        {
            choice[rank] = quantity;
            if (keeps && quantity < Scheduled[rank])
            {
                continue;
            }

            foreach (var whole in Extend(choice, rank + 1, allFlexible))
            {
                yield return whole;
            }
        }
    }
}
