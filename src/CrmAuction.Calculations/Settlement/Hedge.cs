using CrmAuction.Calculations.Working;
using CrmAuction.Core.Quantities;

namespace CrmAuction.Calculations.Settlement;

/// <summary>How well the options protect suppliers from prices above the strike, in euro.</summary>
/// <param name="BeyondOptions">What those prices cost on demand above all the capacity under options.</param>
internal sealed record Hedge(Differences Differences, Money BeyondOptions)
{
    public Money Received => Differences.Paid;

    /// <summary>What suppliers are due under the options, and no capacity provider pays (SEM-17-022 5.3.4).</summary>
    public Money Hole => Differences.Unpaid;

    public Money Due => Received + Hole;

    public static Hedge Of(MarketResult settled)
    {
        var beyond = settled.Spikes.Total(spike => Cents.Nearest(spike.BeyondOptionsMw * spike.PerMw));
        return new Hedge(settled.Differences, beyond);
    }
}
