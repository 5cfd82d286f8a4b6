using CrmAuction.Tests.Support;
using CrmAuction.Web.Storage;
using Microsoft.Data.Sqlite;

namespace CrmAuction.Tests.Web.Operations;

/// <summary>Each failure is blamed on the argument or the file that caused it.</summary>
public class DataCommandTests
{
    [Theory]
    [InlineData("FILE", "service", "backup", "")]
    [InlineData("FILE", "service", "restore", " ")]
    [InlineData("PATH", "service", "audit", "")]
    [InlineData("--data", "service", "backup", "copy.db", "--data", "")]
    [InlineData("--data", "service", "restore", "copy.db", "--data", "")]
    [InlineData("--data", "serve", "--urls", "http://127.0.0.1:0", "--data", "")]
    public async Task An_empty_name_is_blamed_on_its_argument(string place, params string[] arguments) =>
        AssertRefused(await Run.Of(arguments), $"{place}: the name is empty");

    [Fact]
    public async Task A_backup_blames_its_target_or_its_source_and_leaves_nothing()
    {
        await using var it = await Hosted.Open();
        var scratch = it.Scratch.With("file", "");
        Task<Run> Backup(string target, string data = "data") =>
            Run.Of("service", "backup", scratch[target], "--data", scratch[data]);

        AssertRefused(await Backup("new/"), "new/: this is a folder");
        AssertRefused(await Backup("file"), "file: this exists already");
        AssertRefused(await Backup("file/copy.db"), "file is a file, not a folder");
        AssertRefused(await Backup(new string('x', 300)), "nothing can be written here");
        AssertRefused(await Backup("new/copy.db", data: "none"), "none: there is no such file");
        AssertRefused(await Backup("new/copy.db", data: "file"), "file: this holds none of the service's data");
        Assert.Equal([scratch["data"], scratch["file"]], Directory.GetFileSystemEntries(scratch.Folder).Order());
    }

    [Theory]
    [InlineData(SQLitePCL.raw.SQLITE_FULL, "copy.db: nothing was written here, because the disk is full")]
    [InlineData(SQLitePCL.raw.SQLITE_IOERR_WRITE, "copy.db: nothing was written here, because the disk gave")]
    [InlineData(SQLitePCL.raw.SQLITE_IOERR_READ, null)]
    [InlineData(SQLitePCL.raw.SQLITE_CORRUPT, null)]
    [InlineData(SQLitePCL.raw.SQLITE_BUSY, null)]
    public void Only_a_failure_to_write_is_blamed_on_the_target(int code, string? blame)
    {
        var refusal = BackupService.FaultOfTarget(new SqliteException("", code & 0xFF, code), "copy.db");

        Assert.Equal(blame is null, refusal is null);
        Assert.StartsWith(blame ?? "", $"{refusal?.Faults.Single()}");
    }

    [Fact]
    public async Task Every_command_calls_a_corrupt_database_corrupt()
    {
        await using var it = await Hosted.Open();
        var scratch = it.Scratch;
        foreach (var folder in new[] { "spoilt", "nonsense" })
        {
            await Run.Done("service", "backup", scratch[$"{folder}/service.db"], "--data", scratch["data"]);
        }

        Damage.Spoil(scratch["spoilt/service.db"], "audit");
        scratch.With("nonsense/service.db", new string('x', 5000));

        foreach (var folder in new[] { scratch["spoilt"], scratch["nonsense"] })
        {
            var blame = $"{Database.FileIn(folder)}: the database is corrupt";
            AssertRefused(await Run.Of("service", "audit", folder), blame);
            AssertRefused(await Run.Of("service", "backup", scratch["copy.db"], "--data", folder), blame);
            AssertRefused(await Run.Of("service", "restore", Database.FileIn(folder), "--data", scratch["new"]), blame);
            using var served = await ServeProcess.Start(folder);
            AssertRefused(await served.Ended(), blame);
        }
    }

    private static void AssertRefused(Run run, string message)
    {
        Assert.Contains(message, run.Error);
        Assert.Equal(2, run.Exit);
    }
}
