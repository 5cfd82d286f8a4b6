using CrmAuction.Studies.Planning;

namespace CrmAuction.Cli.Commands.Studies;

internal sealed class SimulateCommand : StudyCommand
{
    private readonly DrawOptions drawing;

    public SimulateCommand()
        : base(
            "simulate",
            "Clear an auction, or each scenario of a study, over seeded draws of uncertain offers.",
            "simulate my-auction --draws 10000 --seed 1 --out draws",
            "simulate my-auction --vary zero_crossing_multiple=1.1,1.2 --withdrawal 0.05 --out draws"
        )
    {
        drawing = new DrawOptions(Common.Seed);
        AddAll(drawing.All);
    }

    protected override Uncertainty UncertaintyOf(Invocation call) => drawing.Read(call);
}
