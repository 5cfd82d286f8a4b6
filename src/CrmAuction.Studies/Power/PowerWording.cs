using CrmAuction.Core.Input;
using CrmAuction.Core.Quantities;
using CrmAuction.Reports.Pages;
using CrmAuction.Studies.Running;

namespace CrmAuction.Studies.Power;

/// <summary>The sentences that the report and the terminal share. Every price is in euro per kW a year.</summary>
internal static class PowerWording
{
    public const string Ours =
        "This model is ours, not the regulators'. It shows what a firm could do, not what it did.";

    private const int MaxNamed = 5;

    public static string PerKilowatt(Price price) => Currency.Eur.Format(price.PerKilowatt);

    /// <summary>The island's mixes that pay their firm and raise the clearing price, the largest gain first.</summary>
    public static List<FoundMix> PriceMovers(MarketPower power) =>
        [.. power.Mixes.Where(mix => mix is { Zone: null, Effect: { Pays: true, RaisesPrice: true } })];

    /// <summary>Who can move the price, the chief sentence first.</summary>
    public static IEnumerable<string> Answer(MarketPower power)
    {
        var movers = PriceMovers(power);
        if (movers is [var first, ..])
        {
            var who = Named(movers.ConvertAll(mix => mix.Effect.Participant));
            yield return $"{who} can {(movers.Count > 1 ? "each " : "")}raise the clearing price and gain by it.";
            yield return Story(first, power.AsOffered.Result.Price.Euro);
        }
        else
        {
            yield return "No firm raises the clearing price in the most profitable mix that was found for it.";
        }

        var ableOnly = power
            .Withholdings.Select(row => row.Effect)
            .Concat(power.AtCaps)
            .Where(effect => effect.RaisesPrice)
            .Select(effect => effect.Participant)
            .Except(movers.Select(mix => mix.Effect.Participant))
            .ToList();
        if (ableOnly.Count > 0)
        {
            yield return $"{Named(ableOnly)} could raise the price, but not in the most profitable mix found.";
        }

        var paidOtherwise = power
            .Mixes.Where(mix =>
                mix is { Zone: null, Effect: { Pays: true, RaisesPrice: false, CostChange.Cents: > 0 } }
            )
            .Select(mix => mix.Effect.Participant)
            .ToList();
        if (paidOtherwise.Count > 0)
        {
            yield return $"{Named(paidOtherwise)} can gain at consumers' cost without raising the clearing price.";
        }
    }

    /// <summary>What the reader must know if not every clearing can be trusted.</summary>
    public static string? Doubt(MarketPower power) =>
        power.Statuses.All(status => status == RowStatus.Optimal)
            ? null
            : "Not every clearing was proved, so these figures may be wrong. Each such row is marked.";

    public static string Costs(Accounts accounts)
    {
        if (accounts.UnitsWithCosts == 0)
        {
            return "Each step's offer stands for its cost.";
        }

        return accounts.UnitsWithCosts == accounts.UnitsOffering
            ? "Costs are given for every unit that offers."
            : $"Costs are given for {accounts.UnitsWithCosts:N0} of the {accounts.UnitsOffering:N0} units that offer. "
                + "The others' offers stand for their costs.";
    }

    public static string Searches(MarketPower power)
    {
        var exhaustive = power.Mixes.Count(mix => mix.Coverage.IsExhaustive);
        return $"Exhaustive searches: {exhaustive:N0} of {power.Mixes.Count:N0}. "
            + "Such a search clears every mix of opting out and a fixed ladder of prices, not every possible offer. "
            + "Any search may miss a larger gain.";
    }

    /// <summary>For example "opts out 2 units (502 MW) and reprices 1 unit".</summary>
    public static string Action(FoundMix mix)
    {
        List<string> parts = [];
        if (mix.UnitsWithdrawn > 0)
        {
            parts.Add($"opts out {Words.Count(mix.UnitsWithdrawn, "unit")} ({mix.Withdrawn.Megawatts:#,0.###} MW)");
        }

        if (mix.UnitsRepriced > 0)
        {
            parts.Add($"reprices {Words.Count(mix.UnitsRepriced, "unit")}");
        }

        return parts.Count > 0 ? Words.List(parts) : "keeps its offers";
    }

    public static string Extent(Coverage coverage) =>
        coverage.IsExhaustive ? $"exhaustive: all {coverage.Tried:N0}" : $"partial: {coverage.Tried:N0} tried";

    public static string WithStatus(string name, Effect effect) =>
        effect.Status switch
        {
            RowStatus.Optimal => name,
            RowStatus.NotProven => $"{name} (not proven)",
            _ => $"{name} ({effect.Status.Word()})",
        };

    private static string Story(FoundMix mix, Price before)
    {
        var effect = mix.Effect;
        var shortage =
            mix.Shortfall > Capacity.Zero ? $" The zones are then {mix.Shortfall.Megawatts:#,0.###} MW short." : "";
        return $"If {effect.Participant} {Action(mix)}, the price goes from {PerKilowatt(before)} to "
            + $"{PerKilowatt(effect.Price)} per kW a year. It gains {effect.Gain.Short()} a year, and consumers pay "
            + $"{MoreOrLess(effect.CostChange)}.{shortage}";
    }

    private static string MoreOrLess(Money change) =>
        change.Cents >= 0 ? $"{change.Short()} more" : $"{(Money.Zero - change).Short()} less";

    private static string Named(List<string> firms) =>
        firms.Count <= MaxNamed
            ? Words.List(firms)
            : Words.List([.. firms.Take(MaxNamed), Words.Count(firms.Count - MaxNamed, "other")]);
}
