using CrmAuction.Core.Quantities;
using CrmAuction.Files.Json;
using CrmAuction.Files.Tables;
using CrmAuction.Studies.Planning;
using CrmAuction.Studies.Reporting;
using CrmAuction.Studies.Running;

namespace CrmAuction.Studies.Summaries;

/// <summary>What a unit won over all the scenarios of a sweep.</summary>
/// <param name="Number">Its place in <see cref="StudyPlan.UnitNames"/>.</param>
internal sealed record UnitOutcome(int Number, string Name, UnitTally Tally)
{
    public long SwingKilowatts => Tally.MostKilowatts - Tally.LeastKilowatts;
}

internal sealed class SweepSummary : StudySummary
{
    private SweepSummary(StudyPlan plan, IEnumerable<Block> blocks, List<StudyRow> rows)
        : base(plan, blocks, rows.Add)
    {
        Rows = rows;
        var units = plan.UnitNames.Select((name, number) => new UnitOutcome(number, name, Overall(number)));
        ChangingUnits =
        [
            .. units.Where(unit => unit.SwingKilowatts > 0).OrderByDescending(unit => unit.SwingKilowatts),
        ];
    }

    public IReadOnlyList<StudyRow> Rows { get; }

    /// <summary>The units that do not clear the same in every scenario, the largest swing first.</summary>
    public List<UnitOutcome> ChangingUnits { get; }

    public override JsonReport Json => new(Figures("sweep"), [Scenarios(), .. Tables()]);

    public static SweepSummary Read(StudyPlan plan, IEnumerable<Block> blocks) => new(plan, blocks, []);

    protected override string Report() => SweepReport.Of(this);

    protected override IEnumerable<OutputTable> Tables() =>
        [
            OutputTable.Of(
                "unit_outcomes",
                ChangingUnits,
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
