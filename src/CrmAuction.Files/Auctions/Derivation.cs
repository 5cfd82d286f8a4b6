using System.Text.Json;
using CrmAuction.Core.Input;
using CrmAuction.Core.Units;
using CrmAuction.Files.Json;
using CrmAuction.Files.Numbers;

namespace CrmAuction.Files.Auctions;

/// <summary>
/// What the calculations that derived auction.json say of their figures. It changes no result, and only gives warnings.
/// </summary>
internal static class Derivation
{
    /// <summary>The de-rated MW that the running plant was counted as, for the requirement or the curve.</summary>
    public const string CountedKey = "counted_mw";

    /// <summary>An object with a text for each calculation that had something to say.</summary>
    public const string CaveatsKey = "caveats";

    public static readonly JsonKey Counted = new(CountedKey);
    public static readonly JsonKey Caveats = new(CaveatsKey);

    private const string TwoBases = "two de-rating bases are mixed.";
    private const decimal ToleratedDifference = 0.005m;

    /// <param name="units">Null if the register could not be read.</param>
    public static void Check(JsonItem? root, AuctionParameters parameters, IEnumerable<Unit>? units, Findings findings)
    {
        foreach (var caveat in CaveatsIn(root, findings))
        {
            findings.Warn(caveat.Place, $"a caveat from {Names.Shorten(caveat.Key)}: {caveat.Text}");
        }

        CheckBases(root, parameters, units, findings);
    }

    public static bool IsAboutBases(Fault warning) => warning.Message.StartsWith(TwoBases, StringComparison.Ordinal);

    public static List<JsonItem> CaveatsIn(JsonItem? root, Findings findings)
    {
        if (Member(root, Caveats) is not { } caveats)
        {
            return [];
        }

        if (caveats.Kind != JsonValueKind.Object || caveats.Children.Any(text => text.Kind != JsonValueKind.String))
        {
            findings.Refuse(caveats.Place, $"{CaveatsKey} must be an object of texts. Fix it, or remove it.");
            return [];
        }

        return [.. caveats.Children];
    }

    /// <summary>A requirement is right only for a register that de-rates the same plant alike (SEM-17-022 6.4.28).</summary>
    private static void CheckBases(
        JsonItem? root,
        AuctionParameters parameters,
        IEnumerable<Unit>? units,
        Findings findings
    )
    {
        if (Member(root, Counted) is not { } item)
        {
            return;
        }

        if (new JsonField(CountedKey, "", item, findings).Size() is not { } counted || units is null)
        {
            return;
        }

        var registeredMw = units.Where(unit => !unit.OptedOut).Sum(unit => unit.Existing.Megawatts);
        var runningMw = registeredMw + parameters.NonParticipating.Megawatts;

        // What was awarded earlier may be running already, and yet be left out of the register.
        if (IsNear(runningMw) || IsNear(runningMw + parameters.AlreadyAwarded.Megawatts))
        {
            return;
        }

        findings.Warn(
            item.Place,
            $"{TwoBases} The requirement or the curve counts the running plant as {counted}, but the register "
                + $"and what does not take part come to {runningMw:#,0.###} MW. So the auction will buy too "
                + $"{(runningMw < counted.Megawatts ? "much" : "little")}. Derive it again from this register."
        );

        bool IsNear(decimal mw) => Math.Abs(mw - counted.Megawatts) <= counted.Megawatts * ToleratedDifference;
    }

    private static JsonItem? Member(JsonItem? root, JsonKey key) =>
        root?.Children.FirstOrDefault(member =>
            member.Kind != JsonValueKind.Null && ParametersFile.Keys.Find(member.Key)?.Key == key
        );
}
