using System.Text;
using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Nodes;
using CrmAuction.Core.Input;
using CrmAuction.Files.Json;

namespace CrmAuction.Files.Auctions;

/// <summary>What one calculation settles in auction.json.</summary>
/// <param name="Calculation">Its name, under which its caveats replace those of its last run.</param>
internal sealed record DerivedValues(string Calculation, JsonObject Keys, IReadOnlyList<string> Caveats);

/// <summary>
/// Puts derived values into an auction's folder, keeping its comments and a copy of whatever is replaced.
/// </summary>
internal static class ParametersPatch
{
    private static readonly JsonSerializerOptions Readable = new()
    {
        Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
    };

    /// <returns>The names of the files written.</returns>
    public static List<string> Into(
        string folder,
        DerivedValues derived,
        OutputFile? units,
        CancellationToken cancellation
    )
    {
        var before = ReadOrStartEmpty(Path.Combine(folder, ParametersFile.FileName), new Findings());
        var after = With(before.Bytes, derived, before.Place);
        List<OutputFile> files = units is null ? [] : [units];
        if (derived.Keys.Count > 0 || !after.AsSpan().SequenceEqual(before.Bytes))
        {
            files.Add(new OutputFile(ParametersFile.FileName, stream => stream.Write(after)));
        }

        return WriteKeepingCopies(folder, files, cancellation);
    }

    /// <returns>The names of the files written, with the copies of those that changed.</returns>
    public static List<string> WriteKeepingCopies(string folder, List<OutputFile> files, CancellationToken cancellation)
    {
        var backups = files.Select(file => BackupOf(folder, file, new Findings())).OfType<OutputFile>();
        List<OutputFile> all = [.. files, .. backups];
        OutputFolder.Write(folder, all, cancellation);
        return all.ConvertAll(file => file.Name);
    }

    /// <param name="json">An object, in UTF-8.</param>
    public static byte[] With(byte[] json, DerivedValues derived, Place place)
    {
        json = WithCaveats(json, derived, place);
        foreach (var (key, value) in derived.Keys.Reverse())
        {
            json = WithKey(json, key, value);
        }

        return json;
    }

    /// <summary>
    /// Where the folder's files now disagree: what the auction will refuse in its register, such as a USPC that was
    /// derived under other caps, and a requirement that rests on other de-rating.
    /// </summary>
    public static List<Fault> Disagreements(string folder)
    {
        var findings = new Findings();
        var register = Path.Combine(folder, "units.csv");
        var parameters = InputFile.Read(Path.Combine(folder, ParametersFile.FileName), findings);
        var units = InputFile.Read(register, findings);
        try
        {
            new AuctionFiles(parameters, units, Offers: null).Read([], fitOffers: false, findings);
            return [.. OtherBases(findings)];
        }
        catch (InvalidInputException refusal)
        {
            var inRegister = refusal.Faults.Where(fault =>
                fault.Place.Source == register && fault.Place.Line is not null
            );
            return [.. inRegister, .. OtherBases(findings)];
        }
    }

    /// <summary>The file as an object in UTF-8.</summary>
    /// <exception cref="InvalidInputException">It is not an object in JSON.</exception>
    public static InputFile AsUtf8(InputFile file, Findings findings)
    {
        var root = JsonItem.Read(file, findings) ?? throw findings.Refusal();
        if (root.Kind != JsonValueKind.Object)
        {
            throw new InvalidInputException(file.Place, "it must hold an object in { }.");
        }

        return new InputFile(file.Name, JsonItem.Utf8Of(file, findings) ?? throw findings.Refusal());
    }

    /// <summary>A key takes the place of itself or of an alternative, or else goes first.</summary>
    public static byte[] WithKey(byte[] json, string key, JsonNode? value)
    {
        var member = Encoding.UTF8.GetBytes($"\"{key}\": {value?.ToJsonString(Readable)}");
        var reader = new Utf8JsonReader(json, JsonItem.Lenient);
        reader.Read();
        var opening = (int)reader.BytesConsumed;
        var empty = true;
        while (reader.Read() && reader.TokenType == JsonTokenType.PropertyName)
        {
            var start = (int)reader.TokenStartIndex;
            var same = ParametersFile.Keys.Find(reader.GetString()!)?.Key == ParametersFile.Keys.Find(key)?.Key;
            reader.Skip();
            empty = false;
            if (same)
            {
                return [.. json[..start], .. member, .. json[(int)reader.BytesConsumed..]];
            }
        }

        var comma = empty ? ""u8 : ","u8;
        return [.. json[..opening], .. "\n  "u8, .. member, .. comma, .. json[opening..]];
    }

    private static IEnumerable<Fault> OtherBases(Findings findings) => findings.Warnings.Where(Derivation.IsAboutBases);

    private static InputFile ReadOrStartEmpty(string path, Findings findings)
    {
        if (!File.Exists(path))
        {
            return new InputFile(path, "{\n}\n"u8.ToArray());
        }

        return AsUtf8(InputFile.Read(path, findings) ?? throw findings.Refusal(), findings);
    }

    private static byte[] WithCaveats(byte[] json, DerivedValues derived, Place place)
    {
        var findings = new Findings();
        var earlier = Derivation.CaveatsIn(JsonItem.Parse(json, place, findings), findings);
        findings.ThrowIfRefused();
        if (derived.Caveats.Count == 0 && !earlier.Exists(caveat => caveat.Key == derived.Calculation))
        {
            return json;
        }

        JsonObject caveats = [];
        foreach (var caveat in earlier.Where(caveat => caveat.Key != derived.Calculation))
        {
            caveats[caveat.Key] = caveat.Text;
        }

        if (derived.Caveats.Count > 0)
        {
            caveats[derived.Calculation] = string.Join(" ", derived.Caveats);
        }

        return WithKey(json, Derivation.CaveatsKey, caveats);
    }

    private static OutputFile? BackupOf(string folder, OutputFile file, Findings findings)
    {
        var path = Path.Combine(folder, file.Name);
        if (!File.Exists(path))
        {
            return null;
        }

        var earlier = InputFile.Read(path, findings) ?? throw findings.Refusal();
        if (earlier.Bytes.AsSpan().SequenceEqual(file.ToBytes()))
        {
            return null;
        }

        var backupNames = Enumerable.Range(1, int.MaxValue - 1).Select(number => $"{file.Name}.{number}.bak");
        var freeName = backupNames.First(name => !Path.Exists(Path.Combine(folder, name)));
        return new OutputFile(freeName, stream => stream.Write(earlier.Bytes));
    }
}
