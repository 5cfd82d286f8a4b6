using System.Text.Json;
using CrmAuction.Core.Input;
using CrmAuction.Core.Quantities;
using CrmAuction.Files;
using CrmAuction.Files.Json;
using CrmAuction.Files.Numbers;
using CrmAuction.Files.Tables;
using CrmAuction.Files.Times;

namespace CrmAuction.Calculations.Working;

/// <summary>
/// A calculation's named inputs. It asks for each one that it knows and then calls <see cref="Done"/>, which refuses
/// what is missing and what was never asked for. Until then a faulty value is only a stand-in.
/// </summary>
/// <param name="owner">What the object is, for faults: "entry 2 of services", or empty.</param>
/// <param name="path">The file that holds the inputs, beside which the files that it names are found.</param>
internal sealed class Inputs(JsonItem item, string owner, string? path, Findings findings)
{
    public const decimal MostMoney = 1_000_000_000_000;
    public const decimal MostPerMwh = 1_000_000;

    private readonly Dictionary<string, JsonKey> asked = [];

    public Findings Findings => findings;

    public JsonField? Field(string key, bool required = false)
    {
        asked[key] = new JsonKey(key) { Required = required };
        return Given(key) is { } found
            ? new JsonField(key, owner.Length > 0 ? $" of {owner}" : "", found, findings)
            : null;
    }

    /// <param name="otherwise">Null if the input is required.</param>
    public decimal Number(string key, decimal least, decimal most, decimal? otherwise = null) =>
        Field(key, otherwise is null)?.Ratio(least, most) ?? otherwise ?? most;

    public decimal? Optional(string key, decimal least, decimal most) => Field(key)?.Ratio(least, most);

    public int Whole(string key, int least, int most, int? otherwise = null) =>
        Field(key, otherwise is null)?.Whole(least, most) ?? otherwise ?? least;

    public string Name() => Field("name", required: true)?.Text() ?? "";

    public List<T> List<T>(string key, Func<Inputs, T> read, bool required = false)
    {
        List<T> values = [];
        var names = new HashSet<string>(Names.Comparer);
        foreach (var entry in Field(key, required)?.List() ?? [])
        {
            var inputs = new Inputs(entry, $"entry {values.Count + 1} of {key}", path, findings);
            values.Add(read(inputs));
            inputs.CheckKeys();
            if (inputs.Given("name") is { } name && !names.Add(name.Text))
            {
                findings.Refuse(
                    name.Place,
                    $"{Names.Quote(name.Text)} is in {key} twice. Keep one, or give them different names."
                );
            }
        }

        return values;
    }

    /// <summary>A list of plain values, or one on its own.</summary>
    public List<T> Values<T>(string key, Func<JsonField, T?> read, bool required = false)
        where T : struct =>
        Field(key, required)?.Item is not { } given
            ? []
            :
            [
                .. (given.Kind == JsonValueKind.Array ? given.Children : [given])
                    .Select(entry => read(new JsonField(key, "", entry, findings)))
                    .OfType<T>(),
            ];

    public string? PathOf(string key, bool required = false)
    {
        var field = Field(key, required);
        var named = field?.Text();
        Require(named is not "", key, $"{key} is empty. Name a file, or write null for none.");
        return string.IsNullOrEmpty(named) ? null
            : field?.Place.Source == path ? Path.Combine(Path.GetDirectoryName(path) ?? "", named)
            : named;
    }

    public InputFile? File(string key, bool required = false) =>
        PathOf(key, required) is { } named ? InputFile.Read(named, findings) : null;

    /// <summary>A figure from the command line, or else from another calculation's saved results, or else from the file of inputs.</summary>
    public decimal? Figure(string key, InputFile? from, decimal least, decimal most)
    {
        var given = Field(key);
        return from is null || (given is not null && given.Place.Source != path)
            ? given?.Ratio(least, most)
            : new Inputs(Results(from), "", null, findings).Optional(key, least, most);
    }

    public SeriesOptions Traces()
    {
        var (from, to) = (Field("from")?.Date(), Field("to")?.Date());
        Require(
            from is not { Year: < 1970 or > 2200 } && to is not { Year: < 1970 or > 2200 } && !(to < from),
            to is null ? "from" : "to",
            "from and to must be in order, and between 1970 and 2200."
        );
        return new(
            Field("fill")?.YesNo() ?? false,
            Field("date_order")?.Choice<DateOrder>(),
            Field("clock")?.Choice<SeriesClock>(),
            from,
            to
        );
    }

    /// <summary>The rows of a table that has some, each with a subject of its own unless it may repeat.</summary>
    public List<TableRow> Rows(InputFile? file, TableSchema schema, bool mayRepeat = false)
    {
        var rows = file is null ? [] : TableReader.Read(file, schema, findings) ?? throw findings.Refusal();
        if (file is not null && rows.Count == 0 && !mayRepeat)
        {
            findings.Refuse(file.Place, $"it has a header, but no {schema.Name}.");
        }

        var seen = new Dictionary<string, Place>(Names.Comparer);
        foreach (
            var row in rows.Where(row => !mayRepeat && row.Subject.Length > 0 && !seen.TryAdd(row.Subject, row.Place))
        )
        {
            findings.Refuse(
                row.Place,
                $"{Names.Quote(row.Subject)} is listed twice, first at {seen[row.Subject].Position}."
            );
        }

        return rows;
    }

    public ExchangeRate? Rate() =>
        Optional("gbp_per_eur", 0.01m, 100) is { } rate ? ExchangeRate.FromGbpPerEur(rate) : null;

    /// <summary>Refuses a combination of inputs, at the place of one of them.</summary>
    public void Require(bool holds, string key, string otherwise)
    {
        if (!holds)
        {
            findings.Refuse(Given(key)?.Place ?? item.Place with { Line = null }, otherwise);
        }
    }

    /// <summary>Refuses each of these inputs that is given while what it serves is not.</summary>
    public void OnlyWith(bool present, string served, params string[] keys)
    {
        foreach (var key in keys.Where(key => !present && Given(key) is not null))
        {
            Require(false, key, $"{key} has no effect without {served}.");
        }
    }

    /// <exception cref="InvalidInputException">With every fault of the inputs.</exception>
    public void Done()
    {
        asked["format_version"] = FormatVersion.Key;
        CheckKeys();
        findings.ThrowIfRefused();
    }

    private JsonItem? Given(string key) =>
        item.Children.FirstOrDefault(member =>
            member.Kind != JsonValueKind.Null && Spelling.Fold(member.Key) == Spelling.Fold(key)
        );

    private JsonItem Results(InputFile file) =>
        JsonItem.Read(file, findings) is not { } results ? throw findings.Refusal()
        : results.Children.Any(member => member.Key == "net_cone_per_kw") ? results
        : throw new InvalidInputException(
            file.Place,
            "this is not the net-cone-results.json that net-cone --out saves."
        );

    private void CheckKeys() => _ = new JsonFields(item, new JsonKeys([.. asked.Values]), owner, findings);
}
