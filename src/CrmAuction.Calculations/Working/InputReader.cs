using System.Text.Json;
using CrmAuction.Core.Input;
using CrmAuction.Files;
using CrmAuction.Files.Json;
using CrmAuction.Files.Times;

namespace CrmAuction.Calculations.Working;

/// <summary>
/// Reads the declared inputs from a JSON object, gathering their faults. Read each of them and then call
/// <see cref="Finish"/>, which refuses what is missing or unknown. Until then a faulty value is only a stand-in.
/// </summary>
/// <param name="path">The file that holds the inputs, beside which the files that it names are found.</param>
/// <param name="owner">What the object is, for faults: "entry 2 of services", or empty.</param>
internal sealed class InputReader(
    JsonItem item,
    IReadOnlyList<Input> declared,
    string? path,
    Findings findings,
    string owner = ""
)
{
    private readonly Dictionary<string, JsonKey> keysRead = [];

    private readonly List<UsedInput> used = [];

    public Findings Findings => findings;

    /// <summary>Files that an earlier calculation made, by key. Each stands in for whatever its input names.</summary>
    public IReadOnlyDictionary<string, InputFile> Handed { get; init; } = new Dictionary<string, InputFile>();

    /// <summary>Each input that has been read and has a value, given or by default.</summary>
    public IReadOnlyList<UsedInput> Used => used;

    /// <param name="required">Whether other inputs make this one necessary, though it is declared as optional.</param>
    public T Read<T>(IInput<T> input, bool required = false)
    {
        if (input is FileInput fileInput && Handed.GetValueOrDefault(input.Key) is { } file and T handed)
        {
            ValueOf(input.Key, required: false);
            used.RemoveAll(earlier => earlier.Key == input.Key);
            used.Add(UsedInput.Handed(fileInput, file));
            return handed;
        }

        var value = input.Parse(ValueOf(input.Key, required || input.Required));
        Record(declared.First(each => each.Key == input.Key), value);
        return value;
    }

    /// <summary>The file, with what is said of its column and its clock.</summary>
    public InputFile? Read(TraceInput trace, bool required = false)
    {
        var file = Read<InputFile?>(trace, required);
        var settings = new TraceSettings(trace.Key, Read(trace.Column), Read(trace.Clock));
        OnlyWith(Given(trace.Key) is not null, trace.Key, trace.Column, trace.Clock);
        return file is null ? null : file with { Trace = settings };
    }

    /// <param name="readEntry">Reads each member of one entry.</param>
    public List<T> Read<T>(ListInput list, Func<InputReader, T> readEntry)
    {
        List<T> values = [];
        var names = new HashSet<string>(Names.Comparer);
        foreach (var entry in ValueOf(list.Key, list.Required).Field?.List() ?? [])
        {
            var reader = new InputReader(
                entry,
                TraceInput.Expand(list.Members),
                path,
                findings,
                $"entry {values.Count + 1} of {list.Key}"
            );
            values.Add(readEntry(reader));
            reader.CheckKeys();
            var entryName = reader.Given(Input.Name.Key)?.Text ?? $"{values.Count}";
            var members = reader.used.Where(member => member.Key != Input.Name.Key);
            used.AddRange(members.Select(member => member.Within(list, entryName)));
            if (reader.Given(Input.Name.Key) is { } name && !names.Add(name.Text))
            {
                findings.Refuse(
                    name.Place,
                    $"{Names.Quote(name.Text)} is in {list.Key} twice. Keep one, or give them different names."
                );
            }
        }

        return values;
    }

    /// <summary>
    /// A figure from the command line, or else from the saved results of net-cone, or else from the file of inputs.
    /// </summary>
    public decimal? ReadOrSaved(OptionalNumberInput input, InputFile? netConeResults)
    {
        var value = ValueOf(input.Key, input.Required);
        var onCommandLine = value.Field is not null && value.Field.Place.Source != path;
        if (netConeResults is null || onCommandLine)
        {
            return Read(input);
        }

        var saved = new InputReader(NetConeResults(netConeResults), [input], null, findings);
        var figure = saved.Read(input);
        used.AddRange(saved.used.Select(each => each with { Origin = InputOrigin.Saved }));
        return figure;
    }

    /// <summary>Records the files of another calculation, whose inputs this input names.</summary>
    public void RecordWithin(Input input, IEnumerable<UsedInput> inner) =>
        used.AddRange(
            inner
                .Where(each => each.Sha256 is not null && each.Origin == InputOrigin.File)
                .Select(each => each with { Key = $"{input.Key}.{each.Key}" })
        );

    /// <summary>Refuses a combination of inputs, at the place of one of them.</summary>
    public void Require(bool holds, Input at, string otherwise)
    {
        if (!holds)
        {
            findings.Refuse(PlaceOf(at), otherwise);
        }
    }

    /// <summary>Refuses each of these inputs that is given while what it serves is not.</summary>
    public void OnlyWith(bool present, string served, params Input[] inputs)
    {
        foreach (var input in inputs)
        {
            Require(present || Given(input.Key) is null, input, $"{input.Key} has no effect without {served}.");
        }
    }

    /// <summary>Where the input was given, or else where it should have been.</summary>
    public Place PlaceOf(Input input) => Given(input.Key)?.Place ?? item.Place with { Line = null };

    /// <exception cref="InvalidInputException">With every fault of the inputs.</exception>
    public void Finish()
    {
        CheckKeys(FormatVersion.Key);
        findings.ThrowIfRefused();
    }

    private InputValue ValueOf(string key, bool required)
    {
        if (!declared.Any(input => input.Key == key))
        {
            throw new InvalidOperationException($"{key} is read, but not listed among the inputs.");
        }

        keysRead[key] = new JsonKey(key) { Required = required };
        var of = owner.Length > 0 ? $" of {owner}" : "";
        var field = Given(key) is { } given ? new JsonField(key, of, given, findings) : null;
        return new InputValue(field, required, path, findings);
    }

    private void Record(Input input, object? parsed)
    {
        var given = item.Children.FirstOrDefault(member => Spelling.Fold(member.Key) == Spelling.Fold(input.Key));
        var origin = given?.Place.Source == path ? InputOrigin.File : InputOrigin.CommandLine;
        used.RemoveAll(earlier => earlier.Key == input.Key);
        if (Given(input.Key) is null && input.Default is not (null or false))
        {
            used.Add(UsedInput.ByDefault(input));
        }
        else if (given is not null)
        {
            used.Add(UsedInput.Given(input, given, origin, parsed));
        }
    }

    private JsonItem? Given(string key) =>
        item.Children.FirstOrDefault(member =>
            member.Kind != JsonValueKind.Null && Spelling.Fold(member.Key) == Spelling.Fold(key)
        );

    private JsonItem NetConeResults(InputFile file)
    {
        var results = JsonItem.Read(file, findings) ?? throw findings.Refusal();
        if (!results.Children.Any(member => member.Key == "net_cone_per_kw"))
        {
            throw new InvalidInputException(
                file.Place,
                "this is not the net-cone-results.json that net-cone --out saves."
            );
        }

        return results;
    }

    private void CheckKeys(params JsonKey[] alsoAllowed)
    {
        // An input that nothing reads would be accepted and then ignored.
        if (declared.FirstOrDefault(input => !keysRead.ContainsKey(input.Key)) is { } unread)
        {
            throw new InvalidOperationException($"{unread.Key} is listed among the inputs, but not read.");
        }

        // JsonFields refuses unknown, repeated and missing keys as it is made.
        var keys = new JsonKeys([.. declared.Select(input => keysRead[input.Key]), .. alsoAllowed]);
        _ = new JsonFields(item, keys, owner, findings);
    }
}
