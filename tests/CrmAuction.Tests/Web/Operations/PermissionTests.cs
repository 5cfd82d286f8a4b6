using System.Runtime.Versioning;
using CrmAuction.Tests.Support;

namespace CrmAuction.Tests.Web.Operations;

[UnsupportedOSPlatform("windows")]
public class PermissionTests
{
    [UnixFact]
    public async Task All_that_the_service_makes_is_for_its_owner_only()
    {
        await using var it = await Hosted.Open();
        await it.Ash.SignInToPages();

        await Run.Done("service", "backup", it.Scratch["backups/copy.db"], "--data", it.Scratch["data"]);
        var restore = await Run.Done("service", "restore", it.Scratch["backups/copy.db"], "--data", it.Scratch["new"]);

        Assert.Contains(it.Scratch["data/service.db-wal"], Entries(it.Scratch.Folder));
        Assert.NotEmpty(Entries(it.Scratch["data/keys"]));
        Assert.All(Entries(it.Scratch.Folder), AssertOwnerOnly);
        Assert.Empty(it.Database.Warnings);
        Assert.Empty(restore.Error);
    }

    [UnixFact]
    public async Task A_folder_and_files_that_were_open_are_closed_with_a_warning_for_each()
    {
        await using var it = await Hosted.Open();
        await it.Ash.SignInToPages();
        await it.Stop();
        var entries = Entries(it.Scratch.Folder);
        Array.ForEach(entries, entry => SetMode(entry, Directory.Exists(entry) ? "755" : "644"));

        using (var served = await ServeProcess.Start(it.Scratch["data"]))
        {
            var error = await served.Kill();
            Assert.All(entries, entry => Assert.Contains($"warning: {entry} was open to other users", error));
        }

        Assert.All(entries, AssertOwnerOnly);
        await it.Start("data");
    }

    [UnixFact]
    public async Task A_shared_folder_keeps_its_mode_with_a_warning_and_the_files_in_it_are_closed()
    {
        using var scratch = new Scratch();
        (string Name, string Mode)[] folders = [("sticky", "1777"), ("used", "755"), ("current", "755")];
        foreach (var (name, mode) in folders)
        {
            SetMode(Directory.CreateDirectory(scratch[name]).FullName, mode);
        }

        SetMode(scratch.With("used/notes.txt", "")["used/notes.txt"], "644");
        foreach (var (name, mode) in folders)
        {
            var data = name == "current" ? "." : scratch[name];
            using var served = await ServeProcess.Start(data, [], start => start.WorkingDirectory = scratch["current"]);

            Assert.Contains("is left so because it has other uses", await served.Kill());
            Assert.Equal(mode, ModeOf(scratch[name]));
            Assert.Contains(scratch[$"{name}/service.db"], Entries(scratch[name]));
            Assert.All(Entries(scratch[name]).Except([scratch["used/notes.txt"]]), AssertOwnerOnly);
        }

        Assert.Equal("644", ModeOf(scratch["used/notes.txt"]));
    }

    [UnixFact]
    public async Task A_restore_closes_its_folder_and_warns_of_an_open_backup()
    {
        await using var it = await Hosted.Open();
        await Run.Done("service", "backup", it.Scratch["copy.db"], "--data", it.Scratch["data"]);
        SetMode(it.Scratch["copy.db"], "644");
        SetMode(Directory.CreateDirectory(it.Scratch["new"]).FullName, "755");

        var run = await Run.Done("service", "restore", it.Scratch["copy.db"], "--data", it.Scratch["new"]);

        Assert.Contains("copy.db is open to other users", run.Error);
        Assert.All(Entries(it.Scratch["new"]).Append(it.Scratch["new"]), AssertOwnerOnly);
    }

    private static string[] Entries(string folder) =>
        Directory.GetFileSystemEntries(folder, "*", SearchOption.AllDirectories);

    private static string ModeOf(string path) => Convert.ToString((int)File.GetUnixFileMode(path), 8);

    private static void SetMode(string path, string octal) =>
        File.SetUnixFileMode(path, (UnixFileMode)Convert.ToInt32(octal, 8));

    private static void AssertOwnerOnly(string path) =>
        Assert.Equal(Directory.Exists(path) ? "700" : "600", ModeOf(path));
}
