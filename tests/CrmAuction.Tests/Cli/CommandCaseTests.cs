using CrmAuction.Tests.Support;

namespace CrmAuction.Tests.Cli;

/// <summary>The folders in fixtures/commands, each against its case.json.</summary>
[Collection(WorkingFolder.Alone)]
public class CommandCaseTests
{
    private static readonly string Root = Repository.PathTo("fixtures/commands");

    public static TheoryData<string> Cases => [.. CommandCase.Names(Root)];

    [Theory]
    [MemberData(nameof(Cases))]
    public async Task A_case_ends_in_one_of_its_right_ways(string name)
    {
        var folder = Path.Combine(Root, name);
        var expected = CommandCase.Read(folder);

        var run = await WorkingFolder.RunAmong(CommandCase.Inputs(folder), expected.Commands);

        var fault = expected.FaultOf(run);
        Assert.True(fault is null, $"{expected.Why}\n{fault}");
    }

    [Theory]
    [InlineData(""" "values": {"a.0.b": 1} """, 0, """{"a": [{"b": 1.004}]}""", "", true)]
    [InlineData(""" "values": {"a.0.b": 1} """, 0, """{"a": [{"b": 1.006}]}""", "", false)]
    [InlineData(""" "values": {"a.1.b": 1} """, 0, """{"a": [{"b": 1}]}""", "", false)]
    [InlineData(""" "values": {"a": 1} """, 0, """{"a": "1"}""", "", false)]
    [InlineData(""" "values": {"a": 1}, "within": 0.1 """, 0, """{"a": 1.05}""", "", true)]
    [InlineData(""" "text": "91.5" """, 0, "at 91.5", "", true)]
    [InlineData(""" "text": "91.5" """, 0, "", "at 91.5", false)]
    [InlineData(""" "warning": ["struck"] """, 0, "", "Struck out", true)]
    [InlineData(""" "warning": ["struck"] """, 2, "", "Struck out", false)]
    [InlineData(""" "refusal": ["GBP", "pound"] """, 2, "", "in pounds", true)]
    [InlineData(""" "refusal": ["GBP", "pound"] """, 2, "", "in dollars", false)]
    [InlineData(""" "refusal": ["GBP", "pound"] """, 1, "", "in pounds", false)]
    [InlineData(""" "refusal": ["GBP", "pound"] """, 0, "", "in pounds", false)]
    public void Only_a_listed_ending_is_right(string ending, int exit, string output, string error, bool isRight)
    {
        var fault = WithEnding(ending).FaultOf(new Run(exit, output, error));

        Assert.Equal(isRight, fault is null);
    }

    [Theory]
    [InlineData(25, true)]
    [InlineData(26, false)]
    public void A_refusal_must_be_short(int lines, bool isRight)
    {
        var error = string.Concat(Enumerable.Repeat("in GBP\n", lines));

        var fault = WithEnding(""" "refusal": ["GBP"] """).FaultOf(new Run(2, "", error));

        Assert.Equal(isRight, fault is null);
    }

    private static CommandCase WithEnding(string ending) =>
        CommandCase.Parse($$"""{"why": "", "run": [], {{ending}} }""");
}
