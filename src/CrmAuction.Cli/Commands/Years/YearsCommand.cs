using System.CommandLine;
using CrmAuction.Cli.Commands.Studies;
using CrmAuction.Cli.Terminal;
using CrmAuction.Core.Input;
using CrmAuction.Studies.Carrying;
using CrmAuction.Studies.Planning;
using CrmAuction.Studies.Running;
using CrmAuction.Studies.Security;
using CrmAuction.Studies.Years;

namespace CrmAuction.Cli.Commands.Years;

internal sealed class YearsCommand : StudyCommand
{
    // Each draw is a whole sequence of auctions.
    private const long UsualDraws = 100;

    private readonly DrawOptions drawing;
    private readonly YearsModelOptions model = new();
    private readonly Option<string?> runningAwards = CarryingOptions.RunningAwards();
    private readonly Option<string?> saveYears = new("--save-years")
    {
        Description = "Also write each year of one draw here, as an auction's folder. No file is overwritten.",
        HelpName = "FOLDER",
    };
    private readonly Option<long> saveDraw = CommonOptions.Whole(
        "--save-draw",
        "Which draw --save-years writes.",
        1,
        1,
        YearsPlan.MaxRows
    );

    public YearsCommand()
        : base(
            "years",
            "Hold an auction year after year, with growth, exit and entry, and compare scenarios. Our model.",
            "years my-auction --study my-auction/demand-curves.json --security my-auction/security.json --out years",
            "years my-auction --years 10 --growth 0.03 --draws 1 --save-years each-year"
        )
    {
        drawing = new DrawOptions(Common.Seed);
        AddAll([.. model.All, .. drawing.All, runningAwards, saveYears, saveDraw]);
        Options.OfType<Option<long>>().Single(option => option.Name == "--draws").DefaultValueFactory = _ => UsualDraws;
    }

    protected override Uncertainty UncertaintyOf(Invocation call) => drawing.Read(call);

    // The running awards change from year to year, so the plan of the years reads them itself.
    protected override SecurityInputs ReadSecurity(string path, string auctionFolder, Findings findings) =>
        SecurityFile.Read(path, findings);

    protected override ExitCode RunIn(string folder, StudyPlan plan, Invocation call)
    {
        var years = Plan(plan, call);
        var saved = call.Get(saveYears);
        if (saved is not null)
        {
            SavedYears.Check(years, saved, call.Get(saveDraw));
        }
        else if (call.Parsed.GetResult(saveDraw) is { Implicit: false })
        {
            throw new InvalidInputException(new Place(saveDraw.Name), "it has no effect without --save-years.");
        }

        if (WithProgress(call, Run) is not { } summary)
        {
            return ShardDone(call, folder);
        }

        return YearsOutput.Print(call, summary, call.Get(Common.Json), KeptFolder(call));

        YearsSummary? Run(RunOptions options)
        {
            var found = YearsRun.Run(years, folder, options, call.Stop);
            if (saved is not null)
            {
                SavedYears.Write(years, options.Solver, saved, (int)call.Get(saveDraw), call.Stop);
            }

            return found;
        }
    }

    private YearsPlan Plan(StudyPlan study, Invocation call)
    {
        var findings = new Findings();
        var record = RunningAwardsFile.Find(call.Get(Common.Folder), call.Get(runningAwards), findings);
        var plan = new YearsPlan(new YearsRequest(study.Request, model.Read(call), record), study, findings);
        call.Error.Warnings(findings.Warnings);
        return plan;
    }
}
