using System.Text.Json;
using CrmAuction.Core.Input;
using CrmAuction.Files;
using CrmAuction.Files.Json;

namespace CrmAuction.Calculations.Working;

/// <summary>Gathers a calculation's inputs from its JSON file and the changes made on the command line.</summary>
internal static class InputSource
{
    /// <param name="changes">Each has a key, or LIST.NAME.KEY for a key of the list's entry with that name.</param>
    public static JsonItem Merge(InputFile? file, IEnumerable<JsonItem> changes, Findings findings)
    {
        var root = RootOf(file, findings);
        FormatVersion.Require(root);
        HashSet<string> seen = [];
        foreach (var change in changes)
        {
            if (!seen.Add(Spelling.Fold(change.Key)))
            {
                findings.Refuse(change.Place, $"{Names.Quote(change.Key)} is set twice. Keep one.");
            }

            root = Apply(root, change, findings);
        }

        findings.ThrowIfRefused();
        return root;
    }

    private static JsonItem RootOf(InputFile? file, Findings findings)
    {
        if (file is null)
        {
            return new JsonItem("", JsonValueKind.Object, "", [], new Place("the command line"));
        }

        return JsonItem.Read(file, findings) ?? throw findings.Refusal();
    }

    private static JsonItem Apply(JsonItem root, JsonItem change, Findings findings)
    {
        // An entry's name may hold dots of its own.
        var firstDot = change.Key.IndexOf('.', StringComparison.Ordinal);
        var lastDot = change.Key.LastIndexOf('.');
        if (firstDot == lastDot)
        {
            return WithMember(root, change);
        }

        var listKey = change.Key[..firstDot];
        var name = change.Key[(firstDot + 1)..lastDot];
        var memberKey = change.Key[(lastDot + 1)..];
        var list = MemberOf(root, listKey);
        var entries = list?.Children ?? [];
        var named = entries.Where(entry => Names.Comparer.Equals(NameOf(entry), name)).ToList();
        if (list is null || named.Count != 1)
        {
            var suggestion = Names.Suggest(name, entries.Select(NameOf));
            findings.Refuse(
                change.Place,
                $"{Names.Quote(listKey)} has no one entry named {Names.Quote(name)}.{suggestion}"
            );
            return root;
        }

        var changedEntry = WithMember(named[0], change with { Key = memberKey });
        var changedList = Replace(list, named[0], changedEntry);
        return Replace(root, list, changedList);
    }

    private static bool IsCalled(JsonItem member, string key) => Spelling.Fold(member.Key) == Spelling.Fold(key);

    private static JsonItem? MemberOf(JsonItem owner, string key) =>
        owner.Children.FirstOrDefault(member => IsCalled(member, key));

    private static string NameOf(JsonItem entry) => MemberOf(entry, Input.Name.Key)?.Text ?? "";

    private static JsonItem WithMember(JsonItem owner, JsonItem member)
    {
        var others = owner.Children.Where(each => !IsCalled(each, member.Key));
        return owner with { Children = [.. others, member] };
    }

    private static JsonItem Replace(JsonItem owner, JsonItem child, JsonItem replacement)
    {
        var children = owner.Children.Select(each => ReferenceEquals(each, child) ? replacement : each);
        return owner with { Children = [.. children] };
    }
}
