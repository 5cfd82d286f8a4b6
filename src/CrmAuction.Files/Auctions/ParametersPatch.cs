using System.Text;
using System.Text.Json;
using System.Text.Json.Nodes;
using CrmAuction.Core.Input;
using CrmAuction.Files.Json;

namespace CrmAuction.Files.Auctions;

/// <summary>
/// Puts derived values into an auction's folder, keeping its comments and a copy of whatever is replaced.
/// </summary>
internal static class ParametersPatch
{
    /// <returns>The names of the files written.</returns>
    public static List<string> Into(string folder, JsonObject keys, OutputFile? units, CancellationToken cancellation)
    {
        var findings = new Findings();
        var path = Path.Combine(folder, ParametersFile.FileName);
        List<OutputFile> files = units is null ? [] : [units];
        if (keys.Count > 0)
        {
            var json = ReadOrStartEmpty(path, findings);
            foreach (var (key, value) in keys.Reverse())
            {
                json = WithKey(json, key, value);
            }

            files.Add(new OutputFile(ParametersFile.FileName, stream => stream.Write(json)));
        }

        var backups = files.Select(file => BackupOf(folder, file, findings)).OfType<OutputFile>().ToList();
        files.AddRange(backups);
        OutputFolder.Write(folder, files, cancellation);
        return files.ConvertAll(file => file.Name);
    }

    /// <summary>
    /// What the auction will refuse in its register, such as a USPC that was derived under other caps.
    /// </summary>
    public static IEnumerable<Fault> RegisterFaults(string folder)
    {
        var findings = new Findings();
        var register = Path.Combine(folder, "units.csv");
        try
        {
            var parameters = InputFile.Read(Path.Combine(folder, ParametersFile.FileName), findings);
            var units = InputFile.Read(register, findings);
            new AuctionFiles(parameters, units, Offers: null).Read([], fitOffers: false, findings);
            return [];
        }
        catch (InvalidInputException refusal)
        {
            return refusal.Faults.Where(fault => fault.Place.Source == register && fault.Place.Line is not null);
        }
    }

    private static byte[] ReadOrStartEmpty(string path, Findings findings)
    {
        if (!File.Exists(path))
        {
            return "{\n}\n"u8.ToArray();
        }

        var file = InputFile.Read(path, findings) ?? throw findings.Refusal();
        var root = JsonItem.Read(file, findings) ?? throw findings.Refusal();
        if (root.Kind != JsonValueKind.Object)
        {
            throw new InvalidInputException(file.Place, "it must hold an object in { }.");
        }

        return JsonItem.Utf8Of(file, findings) ?? throw findings.Refusal();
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

    // A key takes the place of itself or of an alternative, or else goes first.
    private static byte[] WithKey(byte[] json, string key, JsonNode? value)
    {
        var member = Encoding.UTF8.GetBytes($"\"{key}\": {value?.ToJsonString()}");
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
}
