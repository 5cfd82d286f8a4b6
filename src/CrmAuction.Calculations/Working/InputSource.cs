using System.Text.Json;
using CrmAuction.Core.Input;
using CrmAuction.Files;
using CrmAuction.Files.Json;

namespace CrmAuction.Calculations.Working;

/// <summary>Gathers a calculation's inputs from its JSON file and the changes made on the command line.</summary>
internal static class InputSource
{
    /// <param name="changes">Each has a key, or LIST.NAME.KEY for a key of the list's entry with that name.</param>
    public static Inputs Of(InputFile? file, IEnumerable<JsonItem> changes, Findings findings)
    {
        var root = file is null
            ? new JsonItem("", JsonValueKind.Object, "", [], new Place("the command line"))
            : JsonItem.Read(file, findings) ?? throw findings.Refusal();
        FormatVersion.Require(root);
        HashSet<string> seen = [];
        foreach (var change in changes)
        {
            if (!seen.Add(Spelling.Fold(change.Key)))
            {
                findings.Refuse(change.Place, $"{Names.Quote(change.Key)} is set twice. Keep one.");
            }

            root = Changed(root, change.Key, change, findings);
        }

        findings.ThrowIfRefused();
        return new Inputs(root, "", file?.Name, findings);
    }

    private static JsonItem Changed(JsonItem owner, string path, JsonItem change, Findings findings)
    {
        var (first, last) = (path.IndexOf('.', StringComparison.Ordinal), path.LastIndexOf('.'));
        if (first == last)
        {
            return owner with
            {
                Children = [.. owner.Children.Where(member => !IsCalled(member, path)), change with { Key = path }],
            };
        }

        var (list, name) = (
            owner.Children.FirstOrDefault(member => IsCalled(member, path[..first])),
            path[(first + 1)..last]
        );
        if (list?.Children.Where(entry => Names.Comparer.Equals(NameOf(entry), name)).ToList() is not [var found])
        {
            findings.Refuse(
                change.Place,
                $"{Names.Quote(path[..first])} has no one entry named {Names.Quote(name)}.{Names.Suggest(name, list?.Children.Select(NameOf) ?? [])}"
            );
            return owner;
        }

        return Swapped(owner, list, Swapped(list, found, Changed(found, path[(last + 1)..], change, findings)));
    }

    private static bool IsCalled(JsonItem member, string key) => Spelling.Fold(member.Key) == Spelling.Fold(key);

    private static string NameOf(JsonItem entry) =>
        entry.Children.FirstOrDefault(member => IsCalled(member, "name"))?.Text ?? "";

    private static JsonItem Swapped(JsonItem owner, JsonItem child, JsonItem with) =>
        owner with
        {
            Children = [.. owner.Children.Select(each => ReferenceEquals(each, child) ? with : each)],
        };
}
