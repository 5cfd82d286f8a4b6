using System.Text.RegularExpressions;
using CrmAuction.Tests.Support;

namespace CrmAuction.Tests.Manual;

/// <summary>The README or a page of the docs, and the parts of it that tests check.</summary>
/// <param name="Name">Its path from the repository's root, such as docs/rules.md.</param>
internal sealed partial record ManualPage(string Name, string Text)
{
    /// <summary>
    /// The arguments of each crm-auction command in an sh block, and then of each that ends a row of a table. A command
    /// that does not end, or that needs more than the page gives, stands in a text block.
    /// </summary>
    public List<string[]> Commands =>
        [
            .. Blocks("sh")
                .SelectMany(block => block.Replace("\\\n", " ", StringComparison.Ordinal).Split('\n'))
                .Concat(CodeThatEndsARow().Matches(Prose).Select(code => code.Groups[1].Value))
                .Where(line => line.StartsWith("crm-auction ", StringComparison.Ordinal))
                .Select(ArgumentsOf),
        ];

    /// <summary>Where each link and image points.</summary>
    public List<string> Links =>
        [.. Link().Matches(InlineCode().Replace(Prose, "")).Select(link => link.Groups[1].Value)];

    /// <summary>The anchors that GitHub gives its headings. A repeated one gets -1, -2 and so on.</summary>
    public List<string> Anchors =>
        [
            .. Heading()
                .Matches(Prose)
                .Select(heading => AnchorOf(heading.Groups[1].Value))
                .GroupBy(anchor => anchor)
                .SelectMany(same => same.Select((anchor, index) => index == 0 ? anchor : $"{anchor}-{index}")),
        ];

    private string Prose => CodeBlock().Replace(Text, "");

    public static ManualPage Read(string name) =>
        new(name, File.ReadAllText(Repository.PathTo(name)).ReplaceLineEndings("\n"));

    public static IEnumerable<ManualPage> All()
    {
        var docs = Directory
            .GetFiles(Repository.PathTo("docs"), "*.md")
            .Select(path => $"docs/{Path.GetFileName(path)}");
        return docs.Order(StringComparer.Ordinal).Prepend("README.md").Select(Read);
    }

    public static string AnchorOf(string heading) =>
        NotInAnchor().Replace(heading.ToLowerInvariant(), "").Replace(' ', '-');

    public IEnumerable<string> Blocks(string language) =>
        CodeBlock()
            .Matches(Text)
            .Where(block => block.Groups["language"].Value == language)
            .Select(block => block.Groups["code"].Value);

    /// <summary>The cells of each row of the table whose header begins with these cells.</summary>
    public List<string[]> Table(params string[] header)
    {
        var start = $"| {string.Join(" | ", header)} |";
        var rows = Prose
            .Split('\n')
            .SkipWhile(line => !line.StartsWith(start, StringComparison.Ordinal))
            .TakeWhile(line => line.StartsWith('|'))
            .Skip(2)
            .Select(line => line[1..^1].Split('|', StringSplitOptions.TrimEntries))
            .ToList();
        Assert.True(rows.Count > 0, $"{Name} has no table that begins {start}");
        return rows;
    }

    /// <summary>Does as the page says wherever a block follows the words: Save this as `PATH`:</summary>
    public void SaveFilesInto(string folder)
    {
        foreach (Match file in FileToSave().Matches(Text))
        {
            var path = Path.Join(folder, file.Groups["path"].Value);
            Directory.CreateDirectory(Path.GetDirectoryName(path)!);
            File.WriteAllText(path, file.Groups["code"].Value);
        }
    }

    private static string[] ArgumentsOf(string line)
    {
        var withoutComment = line.Split(" #")[0];
        return [.. ShellWord().Matches(withoutComment).Skip(1).Select(word => word.Value.Trim('"'))];
    }

    [GeneratedRegex(@"```(?<language>\w*)\n(?<code>.*?)```", RegexOptions.Singleline)]
    private static partial Regex CodeBlock();

    [GeneratedRegex(@"Save\sthis\sas\s`(?<path>[^`]+)`:\n\n```\w*\n(?<code>.*?)```", RegexOptions.Singleline)]
    private static partial Regex FileToSave();

    [GeneratedRegex(@": `([^`]+)` \|$", RegexOptions.Multiline)]
    private static partial Regex CodeThatEndsARow();

    [GeneratedRegex("`[^`]*`")]
    private static partial Regex InlineCode();

    [GeneratedRegex(@"\]\(([^)\s]+)[^)]*\)")]
    private static partial Regex Link();

    [GeneratedRegex("^#+ (.+)$", RegexOptions.Multiline)]
    private static partial Regex Heading();

    [GeneratedRegex(@"[^\w -]")]
    private static partial Regex NotInAnchor();

    [GeneratedRegex("\"[^\"]*\"|\\S+")]
    private static partial Regex ShellWord();
}
