using CrmAuction.Core.Input;
using CrmAuction.Files;
using CrmAuction.Tests.Support;

namespace CrmAuction.Tests.Files;

public sealed class OutputFolderTests : IDisposable
{
    private readonly Scratch folder = new Scratch().With("a", "earlier");

    [Fact]
    public void A_failure_while_writing_leaves_the_earlier_files_and_nothing_else()
    {
        Assert.Throws<InvalidInputException>(() =>
            OutputFolder.Write(folder.Folder, [Later("a"), new("b", _ => throw new IOException("disk full"))])
        );

        AssertUntouched();
    }

    [Fact]
    public void A_file_that_cannot_be_replaced_puts_the_others_back()
    {
        Directory.CreateDirectory(folder["c"]);

        Assert.Throws<InvalidInputException>(() =>
            OutputFolder.Write(folder.Folder, [Later("a"), Later("b"), Later("c")])
        );

        AssertUntouched();
    }

    [Fact]
    public void An_interruption_while_writing_leaves_the_earlier_files()
    {
        using var interrupt = new CancellationTokenSource();

        Assert.Throws<OperationCanceledException>(() =>
            OutputFolder.Write(folder.Folder, [Later("a"), new("b", _ => interrupt.Cancel())], interrupt.Token)
        );

        AssertUntouched();
    }

    [Fact]
    public void Every_open_file_is_named_and_nothing_is_replaced()
    {
        using (File.Open(folder["b"], FileMode.Create, FileAccess.Write, FileShare.None))
        using (File.Open(folder["c"], FileMode.Create, FileAccess.Write, FileShare.None))
        {
            var refusal = Assert.Throws<InvalidInputException>(() =>
                OutputFolder.Write(folder.Folder, [Later("a"), Later("b"), Later("c")])
            );

            Assert.Contains("b and c are open in Excel", refusal.Faults[0].Message);
        }

        File.Delete(folder["b"]);
        File.Delete(folder["c"]);
        AssertUntouched();
    }

    [Fact]
    public void An_old_copy_that_cannot_be_deleted_is_a_warning_and_no_failure()
    {
        OutputFolder.Write(folder.Folder, [Later("a")], delete: CannotDelete);

        Assert.Equal("later", File.ReadAllText(folder["a"]));
        Assert.Matches(@"deleted: \.a\.\w{8}\.old", Assert.Single(OutputFolder.OldCopiesIn(folder.Folder)).Message);
    }

    [Fact]
    public void Files_that_cannot_be_put_back_are_not_said_to_be_as_they_were()
    {
        Directory.CreateDirectory(folder["c"]);

        var refusal = Assert.Throws<InvalidInputException>(() =>
            OutputFolder.Write(folder.Folder, [Later("b"), Later("a"), Later("c")], delete: CannotDelete)
        );

        Assert.StartsWith("the folder mixes new files with earlier ones, as b could not", refusal.Faults[0].Message);
        Assert.Equal("earlier", File.ReadAllText(folder["a"]));
    }

    public void Dispose() => folder.Dispose();

    private static OutputFile Later(string name) => new(name, stream => stream.Write("later"u8));

    private static void CannotDelete(string path) => throw new IOException($"{path} is being scanned.");

    private void AssertUntouched() =>
        Assert.Equal("earlier", File.ReadAllText(Assert.Single(Directory.GetFiles(folder.Folder))));
}
