using CrmAuction.Tests.Support;

namespace CrmAuction.Tests.Mutations;

/// <summary>Commands and the files that they read, before any damage.</summary>
internal sealed record Sample(string Name, IReadOnlyDictionary<string, byte[]> Files, IReadOnlyList<string> Commands)
{
    /// <summary>The last command without its arguments, such as "settle options".</summary>
    public string Verb
    {
        get
        {
            var words = WorkingFolder.Arguments(Commands[^1]);
            return words[0] is "parameters" or "settle" or "legacy" ? $"{words[0]} {words[1]}" : words[0];
        }
    }
}
