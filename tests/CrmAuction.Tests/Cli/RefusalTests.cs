using CrmAuction.Tests.Support;

namespace CrmAuction.Tests.Cli;

public class RefusalTests
{
    [Fact]
    public async Task Faults_of_a_kind_are_grouped_without_hiding_another_kind_and_json_has_them_all()
    {
        var rows = Enumerable.Range(1, 300).Select(i => $"U{i},P,,EUR,generator,0,lots{i}\n");
        using var scratch = Scratch.WithAuction(units: $"{Scratch.Units}{string.Concat(rows)}Z,P,,YEN,generator,0,1\n");

        var run = await Run.Of("clear", scratch.Folder, "--json");

        var lines = run.Error.TrimEnd().Split('\n');
        Assert.Equal((2, 7), (run.Exit, lines.Length));
        Assert.EndsWith("And 295 more like it.", lines[4]);
        Assert.Contains("\"YEN\"", lines[5]);
        Assert.Equal("Refused, with 301 faults. --json lists them all.", lines[6]);
        Assert.Equal(301, run.Json["faults"]!.AsArray().Count);
    }

    [Fact]
    public async Task A_windows_path_in_json_is_named_as_the_cause()
    {
        using var scratch = new Scratch().With("in.json", """{"units": "C:\Users\me\fleet.csv"}""");

        var run = await Run.Of("parameters", "adequacy", scratch["in.json"]);

        Assert.Equal(2, run.Exit);
        Assert.Contains("In a Windows path, write / or two backslashes", run.Error);
    }
}
