using System.CommandLine;
using CrmAuction.Cli.Terminal;
using CrmAuction.Core.Input;
using CrmAuction.Files;
using CrmAuction.Files.Auctions;
using CrmAuction.Studies.Carrying;
using CrmAuction.Studies.Planning;
using CrmAuction.Studies.Running;
using CrmAuction.Studies.Security;

namespace CrmAuction.Cli.Commands.Studies;

/// <summary>What the studies of scenarios share.</summary>
internal abstract class StudyCommand : AuctionCommand
{
    private readonly Option<string?> output = CommonOptions.Out("scenarios.csv, study.json, report.html and more");
    private readonly Option<string[]> vary = new("--vary")
    {
        Description = "A key as for --set, with its values: A,B,C or FROM:TO:STEP. May be repeated.",
        HelpName = "KEY=VALUES",
    };
    private readonly Option<string?> studyFile = new("--study")
    {
        Description = "A file of named scenarios.",
        HelpName = "FILE",
    };
    private readonly Option<string?> security = new("--security")
    {
        Description =
            "A file that names a fleet, a demand trace and the value of lost load, to give each row's lost load.",
        HelpName = "FILE",
    };
    private readonly Option<bool> followCaps = new("--follow-caps")
    {
        Description = "Offers that sat exactly at a cap follow it up.",
    };
    private readonly Option<bool> restart = RestartOption();
    private readonly SolverOptions solving = new();
    private readonly Option<Shard?> shard = ShardOption.Create();

    protected StudyCommand(string name, string description, params string[] examples)
        : base(name, description, examples)
    {
        Add(Common.Folder);
        AddAll([
            vary,
            studyFile,
            security,
            Common.Set,
            followCaps,
            output,
            .. solving.All,
            shard,
            restart,
            Common.Json,
        ]);
    }

    public static Option<bool> RestartOption() =>
        new("--restart") { Description = "Throw away unfinished work in OUT instead of carrying on from it." };

    public override ExitCode Run(Invocation call)
    {
        var outputFolder = call.Get(output);
        ShardOption.RequireFolder(call.Get(shard), outputFolder);

        var plan = Plan(call);
        var folder = outputFolder ?? Directory.CreateTempSubdirectory("crm-auction-").FullName;
        try
        {
            return RunIn(folder, plan, call);
        }
        catch (OperationCanceledException) when (outputFolder is not null)
        {
            return StudyOutput.Interrupted(call, folder);
        }
        finally
        {
            if (outputFolder is null)
            {
                Directory.Delete(folder, recursive: true);
            }
        }
    }

    /// <summary>With the folder's running awards, whose plant is out of the register but runs.</summary>
    protected virtual SecurityInputs ReadSecurity(string path, string auctionFolder, Findings findings)
    {
        var inputs = SecurityFile.Read(path, findings);
        if (RunningAwardsFile.Find(auctionFolder, path: null, findings) is not { } record)
        {
            return inputs;
        }

        return inputs with
        {
            RunningAwards = record,
            Files = [.. inputs.Files, UsedFile.Of(RunningAwardsFile.Role, record)],
        };
    }

    /// <returns>Null for a sweep.</returns>
    protected abstract Uncertainty? UncertaintyOf(Invocation call);

    protected virtual ExitCode RunIn(string folder, StudyPlan plan, Invocation call)
    {
        var summary = WithProgress(call, options => StudyRun.Run(plan, folder, options, call.Stop));
        return summary is null
            ? ShardDone(call, folder)
            : StudyOutput.Print(call, summary, call.Get(Common.Json), KeptFolder(call));
    }

    /// <returns>Null if the results go to a temporary folder.</returns>
    protected string? KeptFolder(Invocation call) => call.Get(output);

    private StudyPlan Plan(Invocation call)
    {
        var findings = new Findings();
        var file = call.Get(studyFile) is { } path ? InputFile.Read(path, findings, Path.GetFileName(path)) : null;
        var request = new StudyRequest(
            AuctionFiles.In(call.Get(Common.Folder), findings),
            Common.Settings(call),
            call.Get(vary) ?? [],
            file,
            call.Get(followCaps),
            UncertaintyOf(call),
            solving.Checks(call),
            call.Get(security) is { } securityFile
                ? ReadSecurity(securityFile, call.Get(Common.Folder), findings)
                : null
        );
        if (request is { Uncertainty: null, Vary: [] } && call.Get(studyFile) is null)
        {
            findings.Refuse(new Place(Name), "there is nothing to sweep. Give --vary or --study.");
        }

        var plan = new StudyPlan(request, findings);
        call.Error.Warnings(findings.Warnings);
        return plan;
    }

    protected T WithProgress<T>(Invocation call, Func<RunOptions, T> run)
    {
        using var progress = new ProgressLine(call.Error, call.Service<TimeProvider>());
        var options = new RunOptions(
            solving.Solver(call),
            solving.Threads(call),
            call.Get(shard),
            call.Get(restart),
            progress.Show
        );
        return run(options);
    }

    protected ExitCode ShardDone(Invocation call, string folder) =>
        StudyOutput.ShardDone(call, Common, call.Get(shard)!, folder);
}
