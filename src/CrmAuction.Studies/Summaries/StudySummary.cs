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
    private readonly long[] statusCounts = new long[Enum.GetValues<RowStatus>().Length];

    /// <param name="onRow">Called for every row, so that a subclass needs no pass of its own.</param>
    protected StudySummary(StudyPlan plan, IEnumerable<Block> blocks, Action<StudyRow> onRow)
    {
        Plan = plan;
        var groups = Enumerable.Range(0, BlockClearing.Groups(plan));
        Tallies = [.. groups.Select(_ => new UnitTally[plan.UnitNames.Count])];
        foreach (var block in blocks)
        {
            foreach (var row in block.Rows)
            {
                statusCounts[(int)row.Status]++;
                Confirmed += row.Confirmed ? 1 : 0;
                FellBack += row.FellBack ? 1 : 0;
                FirstCause ??= row.Cause;
                onRow(row);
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

    /// <summary>Those that at least one row has.</summary>
    public IEnumerable<RowStatus> Statuses => Enum.GetValues<RowStatus>().Where(status => Count(status) > 0);

    public string StatusLine =>
        StatusText.Of(Plan.Rows, "row", Statuses.Select(status => (status, Count(status))), Confirmed);

    public abstract JsonReport Json { get; }

    /// <param name="blocks">May be called several times, and gives the blocks in order each time.</param>
    public static StudySummary Of(StudyPlan plan, Func<IEnumerable<Block>> blocks) =>
        plan.Request.Uncertainty is null ? SweepSummary.Read(plan, blocks()) : SimulationSummary.Read(plan, blocks);

    public long Count(RowStatus status) => statusCounts[(int)status];

    public IEnumerable<OutputFile> Files() =>
        [
            .. Tables().Select(table => table.AsCsv),
            Plan.Provenance.Table.AsCsv,
            OutputFile.Report(Report),
            new("study.json", Json.Write),
        ];

    protected abstract string Report();

    protected abstract IEnumerable<OutputTable> Tables();

    protected JsonObject Figures(string kind)
    {
        var figures = new JsonObject
        {
            ["study"] = kind,
            ["name"] = Plan.Title,
            ["keys"] = Plan.Keys.ToJson(key => key.Key),
            ["follow_caps"] = Plan.Request.FollowCaps,
            ["rows"] = Plan.Rows,
            ["statuses"] = StatusCountsAsJson(),
            ["confirmed_on_mip"] = Confirmed,
        };
        if (Plan.Security is { } security)
        {
            figures["voll_per_mwh"] = security.Inputs.VollPerMwh;
        }

        return Plan.Provenance.AddTo(figures);
    }

    /// <summary>A table whose rows each begin with their scenario's keys.</summary>
    protected OutputTable ByScenario<T>(
        string name,
        IEnumerable<T> items,
        Func<T, int> scenario,
        params (string Header, Func<T, object?> Cell)[] columns
    )
    {
        string[] headers = [.. Plan.Keys.Select(key => key.Key), .. columns.Select(column => column.Header)];
        return new OutputTable(name, headers, items.Select(Cells));

        object?[] Cells(T item) => [.. Plan.Labels(scenario(item)), .. columns.Select(column => column.Cell(item))];
    }

    private JsonObject StatusCountsAsJson()
    {
        var counts = new JsonObject();
        foreach (var status in Enum.GetValues<RowStatus>())
        {
            counts[status.Word()] = Count(status);
        }

        return counts;
    }
}
