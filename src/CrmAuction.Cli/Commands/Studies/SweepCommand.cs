using CrmAuction.Studies.Planning;

namespace CrmAuction.Cli.Commands.Studies;

internal sealed class SweepCommand()
    : StudyCommand(
        "sweep",
        "Clear every combination of some keys' values, or a file of named scenarios.",
        "sweep my-auction --vary zero_crossing_multiple=1.1,1.15,1.2 --vary net_cone_per_kw=70:90:5 --out sweep",
        "sweep my-auction --study my-auction/demand-curves.json --out curves"
    )
{
    protected override Uncertainty? UncertaintyOf(Invocation call) => null;
}
