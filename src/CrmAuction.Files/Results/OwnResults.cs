using System.Text.Json;
using CrmAuction.Core;
using CrmAuction.Core.Awards;
using CrmAuction.Core.Clearing;
using CrmAuction.Core.Input;

namespace CrmAuction.Files.Results;

/// <summary>
/// Reads results that more will be built on. It makes every check of <see cref="Verification"/> but the proof.
/// </summary>
internal static class OwnResults
{
    /// <exception cref="InvalidInputException">
    /// They are of another auction, are not proven, or do not add up.
    /// </exception>
    public static ClearingResult Read(string path, Auction auction)
    {
        using var document = StatedResults.Open(path);
        var stated = document.RootElement;
        var place = new Place(path);
        if (StatedResults.Member(stated, "input_sha256")?.ToString() != auction.Sha256)
        {
            throw new InvalidInputException(
                place,
                "these are not the results of this auction: their input_sha256 differs. If they were cleared with "
                    + "--set or --fit-offers, give the same options here. run.json lists them."
            );
        }

        if (StatedResults.Member(stated, "status")?.ToString() != ClearingStatus.Optimal.Word())
        {
            throw new InvalidInputException(place, "these results are not proven. Clear the auction to the end first.");
        }

        var result = StatedResults.AsResult(auction, stated);
        var problems = result is null ? StatedResults.Cleared(auction, stated).Problems : ProblemsOf(result, stated);
        return result is not null && problems.Count == 0
            ? result
            : throw new InvalidInputException(
                place,
                $"these results are not as clear wrote them: {problems[0]}. verify lists all that differs."
            );
    }

    private static List<string> ProblemsOf(ClearingResult result, JsonElement stated)
    {
        var breaches = WinnerCheck.Breaches(result.Auction, result.Schedule, result.Winners.Cleared);
        var differences = ResultsComparison.Between(stated, ResultsDocument.Of(result), except: "zone_costs");
        return [.. breaches.Select(breach => breach.Message), .. differences.SelectMany(part => part)];
    }
}
