using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using CrmAuction.Core.Input;
using CrmAuction.Core.Units;
using CrmAuction.Files;
using CrmAuction.Files.Auctions;
using CrmAuction.Web.Auctions;
using CrmAuction.Web.Storage;

namespace CrmAuction.Web.Evidence.Checking;

/// <summary>Holds a download's auction.json and units.csv against the uploaded files that the log froze.</summary>
internal sealed class FrozenFileChecks(Download download, LoggedAuction log)
{
    public IEnumerable<string> Differences(AuctionInput stated)
    {
        var parameters = Frozen("parameters", MonitorBundle.ParametersPrefix);
        var register = Frozen("register", MonitorBundle.RegisterPrefix);

        // The download does not say which release read the files, so they may agree with either reading.
        var asNow = DifferencesFrom(Setup.Read(stated.Parameters.Name ?? "", parameters, register, isFrozen: false));
        var asAtFirst = DifferencesFrom(Setup.Read(stated.Parameters.Name ?? "", parameters, register, isFrozen: true));
        return [.. OtherName(stated), .. asAtFirst.Count < asNow.Count ? asAtFirst : asNow];

        List<string> DifferencesFrom(Setup setup) =>
            setup.WithoutOffers?.Input is { } frozen
                ? [.. OtherParameters(frozen, stated), .. OtherUnits(frozen.Units, stated.Units)]
                : [.. setup.Faults.Select(fault => $"{fault}")];
    }

    private static IEnumerable<string> OtherParameters(AuctionInput frozen, AuctionInput stated)
    {
        // The seed has a check of its own.
        var expected = AuctionWriter.Parameters(frozen.Parameters with { LotSeed = stated.Parameters.LotSeed });
        var found = AuctionWriter.Parameters(stated.Parameters);
        var keys = expected.Concat(found).Select(member => member.Key).Distinct();
        var changed = keys.Where(key => !JsonNode.DeepEquals(expected[key], found[key]));
        return changed.Select(key => $"{key} in auction.json is not as it was at opening");
    }

    private static IEnumerable<string> OtherUnits(IReadOnlyList<Unit> frozen, IReadOnlyList<Unit> stated)
    {
        var expected = RowsByName(frozen);
        var found = RowsByName(stated);
        foreach (var name in expected.Keys.Union(found.Keys))
        {
            if (!found.TryGetValue(name, out var row))
            {
                yield return $"unit {name} is missing from units.csv";
            }
            else if (!expected.TryGetValue(name, out var original) || !row.SequenceEqual(original))
            {
                yield return $"unit {name} in units.csv is not as in the register at opening";
            }
        }
    }

    private static Dictionary<string, object?[]> RowsByName(IReadOnlyList<Unit> units) =>
        units.Select(unit => unit.Name).Zip(UnitsTable.Write(units).Rows).ToDictionary();

    private IEnumerable<string> OtherName(AuctionInput stated)
    {
        // The log has the name as it was typed, with any white space around it, some of it shown by its code.
        const string Padding = @"(\s|\\u(000[9A-D]|0085|202[89]))*";
        var name = Regex.Escape(Names.Visible(stated.Parameters.Name ?? ""));
        var isSame = Regex.IsMatch(log.Name ?? "", $"^{Padding}{name}{Padding}$", RegexOptions.NonBacktracking);
        return isSame ? [] : ["name in auction.json is not as it was at opening"];
    }

    /// <exception cref="InvalidInputException">The download lacks the file whose hash the log has.</exception>
    private InputFile Frozen(string what, string prefix)
    {
        var uploaded = download.Starting(prefix).Select(download.Read);
        return uploaded.FirstOrDefault(file => AuditLog.Sha256(file.Bytes) == log.FrozenSha256(what))
            ?? throw new InvalidInputException(
                new Place($"{prefix}*"),
                $"the {what} file that the log froze at opening is missing, or was changed."
            );
    }
}
