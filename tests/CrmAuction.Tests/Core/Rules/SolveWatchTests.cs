using CrmAuction.Core.Clearing;

namespace CrmAuction.Tests.Core.Rules;

/// <summary>The line that shows how a solve stands.</summary>
public class SolveWatchTests
{
    [Fact]
    public void Before_any_report_a_solve_is_starting() => Assert.Equal("starting", new SolveWatch().ToString());

    [Fact]
    public void Each_engine_is_shown_by_name_at_its_latest_stage_with_the_smallest_gap_rounded_up()
    {
        var watch = new SolveWatch();
        watch.Report(new SolveProgress("search", SolveStage.Start, Gap: 9_000_000));
        Assert.Equal("search: finding a start; gap €90.00", watch.ToString());

        watch.Report(new SolveProgress("mip", SolveStage.Welfare, Gap: 5_000_000));
        watch.Report(new SolveProgress("search", SolveStage.TieBreaks, Gap: 1_001));

        Assert.Equal("mip: proving welfare, search: proving ties; gap €0.02", watch.ToString());
    }
}
