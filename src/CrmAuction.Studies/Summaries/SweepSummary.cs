using CrmAuction.Core.Quantities;
using CrmAuction.Files.Json;
using CrmAuction.Files.Tables;
using CrmAuction.Studies.Planning;
using CrmAuction.Studies.Reporting;
using CrmAuction.Studies.Running;

namespace CrmAuction.Studies.Summaries;

internal sealed class SweepSummary : StudySummary
{
    private SweepSummary(StudyPlan plan, IEnumerable<Block> blocks, List<StudyRow> rows)
        : base(plan, blocks, rows.Add)
    {
        Rows = rows;
        Changing =
        [
            .. plan
                .UnitNames.Select((name, unit) => (Number: unit, Name: name, Tally: Overall(unit)))
                .Where(unit => unit.Tally.LeastKilowatts < unit.Tally.MostKilowatts)
                .OrderByDescending(unit => unit.Tally.MostKilowatts - unit.Tally.LeastKilowatts),
        ];
    }

    public IReadOnlyList<StudyRow> Rows { get; }

    /// <summary>The units that do not clear the same in every scenario, the largest swing first.</summary>
    public List<(int Number, string Name, UnitTally Tally)> Changing { get; }

    public override JsonReport Json => new(Figures("sweep"), [Scenarios(), .. Tables()]);

    public static SweepSummary Read(StudyPlan plan, IEnumerable<Block> blocks) => new(plan, blocks, []);

    protected override string Report() => SweepReport.Of(this);

    protected override IEnumerable<OutputTable> Tables() =>
        [
            OutputTable.Of(
                "unit_outcomes",
                Changing,
                ("unit", unit => unit.Name),
                ("scenarios_with_award", unit => unit.Tally.Awards),
                ("least_cleared_mw", unit => Capacity.FromKilowatts(unit.Tally.LeastKilowatts).Megawatts),
                ("most_cleared_mw", unit => Capacity.FromKilowatts(unit.Tally.MostKilowatts).Megawatts)
            ),
        ];

    private OutputTable Scenarios()
    {
        var table = new RowTable(Plan);
        return new("scenarios", table.Headers, Rows.Select(table.Cells));
    }

    private UnitTally Overall(int unit)
    {
        var all = default(UnitTally);
        foreach (var group in Tallies)
        {
            all.Add(group[unit]);
        }

        return all;
    }
}
