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

    public void Dispose() => folder.Dispose();

    private static OutputFile Later(string name) => new(name, stream => stream.Write("later"u8));

    private void AssertUntouched() =>
        Assert.Equal("earlier", File.ReadAllText(Assert.Single(Directory.GetFiles(folder.Folder))));
}
