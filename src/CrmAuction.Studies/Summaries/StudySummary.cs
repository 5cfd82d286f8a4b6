using System.Text.Json.Nodes;
using CrmAuction.Core.Input;
using CrmAuction.Files;
using CrmAuction.Files.Json;
using CrmAuction.Files.Tables;
using CrmAuction.Studies.Planning;
using CrmAuction.Studies.Running;

namespace CrmAuction.Studies.Summaries;

/// <summary>What a finished study found. It depends on the rows alone, however they were run.</summary>
internal abstract class StudySummary
{
    private readonly long[] statuses = new long[Enum.GetValues<RowStatus>().Length];

    /// <param name="each">Called for every row, so that a subclass needs no pass of its own.</param>
    protected StudySummary(StudyPlan plan, IEnumerable<Block> blocks, Action<StudyRow> each)
    {
        (Plan, Tallies) = (
            plan,
            [.. Enumerable.Range(0, BlockClearing.Groups(plan)).Select(_ => new UnitTally[plan.UnitNames.Count])]
        );
        foreach (var block in blocks)
        {
            foreach (var row in block.Rows)
            {
                statuses[(int)row.Status]++;
                (Confirmed, FellBack) = (Confirmed + (row.Confirmed ? 1 : 0), FellBack + (row.FellBack ? 1 : 0));
                FirstCause ??= row.Cause;
                each(row);
            }

            foreach (var (group, tallies) in block.Tallies)
            {
                for (var unit = 0; unit < tallies.Length; unit++)
                {
                    Tallies[group][unit].Add(tallies[unit]);
                }
            }
        }
    }

    public StudyPlan Plan { get; }

    /// <summary>By group of scenarios and unit, over the optimal rows.</summary>
    public UnitTally[][] Tallies { get; }

    public long Confirmed { get; }

    /// <summary>Depends on the machine's speed, so no file holds it.</summary>
    public long FellBack { get; }

    public string? FirstCause { get; }

    /// <summary>For example "8 rows: 7 optimal and 1 invalid. The MIP confirmed 7 of them."</summary>
    public string Account =>
        $"{Words.Count(Plan.Rows, "row")}: {Words.List(Enum.GetValues<RowStatus>().Where(status => Count(status) > 0).Select(status => $"{Count(status):N0} {status.Word()}"))}. "
        + $"The MIP confirmed {Confirmed:N0} of them.";

    public abstract JsonReport Json { get; }

    /// <param name="blocks">May be called several times, and gives the blocks in order each time.</param>
    public static StudySummary Of(StudyPlan plan, Func<IEnumerable<Block>> blocks) =>
        plan.Request.Uncertainty is null ? SweepSummary.Read(plan, blocks()) : SimulationSummary.Read(plan, blocks);

    public long Count(RowStatus status) => statuses[(int)status];

    public IEnumerable<OutputFile> Files() =>
        [.. Tables().Select(table => table.AsCsv), OutputFile.Report(Report), new("study.json", Json.Write)];

    protected abstract string Report();

    protected abstract IEnumerable<OutputTable> Tables();

    protected JsonObject Figures(string kind) =>
        new()
        {
            ["study"] = kind,
            ["name"] = Plan.Title,
            ["input_sha256"] = Plan.Base.Sha256,
            ["keys"] = Plan.Keys.ToJson(key => key.Key),
            ["follow_caps"] = Plan.Request.FollowCaps,
            ["rows"] = Plan.Rows,
            ["statuses"] = new JsonObject(
                Enum.GetValues<RowStatus>()
                    .Select(status => KeyValuePair.Create(status.Word(), (JsonNode?)Count(status)))
            ),
            ["confirmed_on_mip"] = Confirmed,
        };

    /// <summary>A table whose rows each begin with their scenario's keys.</summary>
    protected OutputTable ByScenario<T>(
        string name,
        IEnumerable<T> items,
        Func<T, int> scenario,
        params (string Header, Func<T, object?> Cell)[] columns
    ) =>
        new(
            name,
            [.. Plan.Keys.Select(key => key.Key), .. columns.Select(column => column.Header)],
            items.Select(item =>
                (object?[])[.. Plan.Labels(scenario(item)), .. columns.Select(column => column.Cell(item))]
            )
        );
}
