using CrmAuction.Core.Input;
using CrmAuction.Files;
using CrmAuction.Studies.Carrying;
using CrmAuction.Studies.Running;

namespace CrmAuction.Studies.Years;

/// <summary>Writes each year of one draw as a folder that clears to the same result.</summary>
internal static class SavedYears
{
    /// <summary>Refuses what would only fail after the study has run.</summary>
    public static void Check(YearsPlan plan, string folder, long draw)
    {
        OutputFolder.Check(folder);
        if (Directory.Exists(folder) && Directory.EnumerateDirectories(folder, "scenario-*").Any())
        {
            throw new InvalidInputException(
                new Place(folder),
                "the folder already has saved years. Nothing was overwritten: name another folder."
            );
        }

        if (draw > plan.Uncertainty.Draws)
        {
            throw new InvalidInputException(
                new Place("--save-draw"),
                $"there is no draw {draw:N0}, as the study has {Words.Count(plan.Uncertainty.Draws, "draw")}."
            );
        }
    }

    /// <summary>Into scenario-1/year-1 and so on, with the scenarios in the order of the study's tables.</summary>
    public static void Write(YearsPlan plan, StudySolver solver, string folder, int draw, CancellationToken stop)
    {
        var clearing = new PathClearing(plan, solver);
        for (var scenario = 0; scenario < plan.Study.Count; scenario++)
        {
            List<AuctionYear> years = [];
            clearing.Clear(plan.PathOf(scenario, draw), stop, years.Add);

            var madeFrom = plan.AsJson();
            madeFrom["scenario"] = plan.Study.NameOf(scenario);
            madeFrom["draw"] = draw;
            foreach (var (index, year) in years.Index())
            {
                madeFrom["year"] = index + 1;
                var path = Path.Combine(folder, $"scenario-{scenario + 1}", $"year-{index + 1}");
                OutputFolder.WriteNew(path, YearFolder.Files(year, madeFrom, caveats: []), stop);
            }
        }
    }
}
