using CrmAuction.Core.Offers;
using CrmAuction.Core.Quantities;
using CrmAuction.Reports.Pages;
using CrmAuction.Studies.Power;
using static CrmAuction.Reports.Pages.Page;

namespace CrmAuction.Studies.Reporting;

/// <summary>The sections of the market power report that clear the auction again.</summary>
internal static class PowerSections
{
    private const int MaxFirmsInDetail = 5;
    private const int MaxUnits = 20;

    public static Html Mixes(MarketPower power, int maxAreas)
    {
        var areas = power.Mixes.GroupBy(mix => mix.Zone).Take(maxAreas);
        Html introduction = $"""
            <p>The most profitable mix of withdrawals and prices that was found for each firm, the largest gain first.
            Behind a zone, only the firm's units in that zone move, but all of its units count towards the gain.</p>
            """;
        var tables = Html.Each(areas, area => MixesIn([.. area]));
        return Section("What each firm could gain", $"{introduction}{tables}");
    }

    public static Html Moves(MarketPower power)
    {
        var caps = power.AsOffered.Result.Auction.Caps;
        var leaders = power.Mixes.Where(mix => mix.Zone is null && mix.Effect.Pays).Take(MaxFirmsInDetail).ToList();
        var tables = Html.Each(leaders, mix => MovesOf(mix, caps));
        var note = Note("moves.csv has every firm's moves in every area, with their exact prices.");
        return Html.If(leaders.Count > 0, Section("How the largest gains are made", $"{tables}{note}"));
    }

    public static Html Withholdings(IReadOnlyList<Withholding> all)
    {
        var table = Table(
            "Opting out one unit",
            [.. all.Take(MaxUnits)],
            [
                Text<Withholding>("Unit", row => PowerWording.WithStatus(row.Unit.Name, row.Effect)),
                Text<Withholding>("Firm", row => row.Effect.Participant),
                .. EffectColumns<Withholding>(row => row.Effect),
            ]
        );
        var paying = all.Count(row => row.Effect.Pays);
        Html introduction = $"""
            <p>Each row clears the auction again without one unit, the largest rise in cost first.
            The owner gains in {paying:N0} of the {all.Count:N0} cases.</p>
            """;
        var rest = Html.If(all.Count > MaxUnits, Note($"The first {MaxUnits} units. withholding.csv has them all."));
        return Section("If one unit opted out", $"{introduction}{table}{rest}");
    }

    public static Html AtCaps(IReadOnlyList<Effect> effects)
    {
        var table = Table(
            "Offering at the caps",
            effects,
            [
                Text<Effect>("Firm", effect => PowerWording.WithStatus(effect.Participant, effect)),
                .. EffectColumns<Effect>(effect => effect),
            ]
        );
        return Section(
            "If one firm offered everything at its caps",
            $"<p>Each row clears the auction again, with all other offers as they are.</p>{table}"
        );
    }

    private static Html MixesIn(List<FoundMix> mixes)
    {
        var heading = mixes[0].Zone is { } zone ? $"Behind the zone {zone}" : Area.Island;
        var paying = mixes.FindAll(mix => mix.Effect.Pays);
        var table = Table(
            heading,
            paying,
            Text<FoundMix>("Firm", NameOf),
            Number<FoundMix>("Its gain", mix => WholeEuro(mix.Effect.Gain)),
            Number<FoundMix>("Price change per kW", mix => PowerWording.PerKilowatt(mix.Effect.PriceChange)),
            Number<FoundMix>("Change in cost to consumers", mix => WholeEuro(mix.Effect.CostChange)),
            Number<FoundMix>("MW opted out", mix => $"{mix.Withdrawn.Megawatts:N1}"),
            Number<FoundMix>("MW short in zones", mix => $"{mix.Shortfall.Megawatts:N1}"),
            Number<FoundMix>("Units repriced", mix => $"{mix.UnitsRepriced:N0}"),
            Number<FoundMix>("Mixes searched", mix => PowerWording.Extent(mix.Coverage))
        );
        var others = mixes.Where(mix => !mix.Effect.Pays).ToLookup(mix => mix.Coverage.IsExhaustive, NameOf);
        var noGain = Firms("No gain in an exhaustive search", others[true]);
        var noneFound = Firms("No gain found in a partial search", others[false]);
        return $"<h3>{heading}</h3>{Html.If(paying.Count > 0, table)}{noGain}{noneFound}";
    }

    private static Html MovesOf(FoundMix mix, PriceCaps caps)
    {
        var table = Table(
            $"Moves of {mix.Effect.Participant}",
            [.. mix.Moves.SelectMany(move => move.Changes)],
            Text<StepChange>("Unit", change => change.Step.Unit.Name),
            Number<StepChange>("Step", change => $"{change.Step.Number}"),
            Number<StepChange>("MW", change => change.Step.Quantity.Mw()),
            Number<StepChange>("Offered per kW", change => InEuro(change.Step, change.Step.Price)),
            Number<StepChange>("Asks instead", change => InEuro(change.Step, change.Asked))
        );
        return $"<h3>{mix.Effect.Participant} {PowerWording.Action(mix)}</h3>{table}";

        // A cent per MW under a rival shows only in the fifth decimal.
        string InEuro(Step step, Price? price) =>
            price is { } asked
                ? Currency.Eur.Format(caps.ToEuro(asked, step.Unit.Currency).PerKilowatt, "#,0.00###")
                : "opts out";
    }

    private static Cells<T>[] EffectColumns<T>(Func<T, Effect> effect) =>
        [
            Number<T>("Price change per kW", row => PowerWording.PerKilowatt(effect(row).PriceChange)),
            Number<T>("Change in cost to consumers", row => WholeEuro(effect(row).CostChange)),
            Number<T>("Change in the firm's MW", row => effect(row).OwnClearedChange.Mw()),
            Number<T>("Change in its revenue", row => WholeEuro(effect(row).OwnRevenueChange)),
            Number<T>("Its gain", row => WholeEuro(effect(row).Gain)),
        ];

    private static Html Firms(string finding, IEnumerable<string> firms) =>
        Html.If(firms.Any(), Note($"{finding}: {string.Join(", ", firms)}."));

    private static string NameOf(FoundMix mix) => PowerWording.WithStatus(mix.Effect.Participant, mix.Effect);

    private static string WholeEuro(Money amount) => Currency.Eur.Format(amount.Amount, "#,0");
}
