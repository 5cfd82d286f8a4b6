using System.Text;
using System.Text.Json;
using System.Text.Json.Nodes;
using CrmAuction.Core.Input;
using CrmAuction.Files.Json;

namespace CrmAuction.Files.Auctions;

/// <summary>Puts derived values into an auction's folder, keeping its comments and a copy of whatever is replaced.</summary>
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
            var text =
                !File.Exists(path) ? "{\n}\n"u8.ToArray()
                : InputFile.Read(path, findings) is { } file && JsonItem.Read(file, findings) is { } root
                    ? root.Kind == JsonValueKind.Object ? JsonItem.Utf8Of(file, findings)
                        : throw new InvalidInputException(file.Place, "it must hold an object in { }.")
                : null;
            var changed = keys.Reverse()
                .Aggregate(text ?? throw findings.Refusal(), (json, key) => With(json, key.Key, key.Value));
            files.Add(new OutputFile(ParametersFile.FileName, stream => stream.Write(changed)));
        }

        files.AddRange([.. files.Select(file => CopyOfEarlier(folder, file, findings)).OfType<OutputFile>()]);
        OutputFolder.Write(folder, files, cancellation);
        return files.ConvertAll(file => file.Name);
    }

    /// <summary>What the auction will refuse in its register, such as a USPC that was derived under other caps.</summary>
    public static IEnumerable<Fault> RegisterFaults(string folder)
    {
        var (findings, register) = (new Findings(), Path.Combine(folder, "units.csv"));
        try
        {
            new AuctionFiles(
                InputFile.Read(Path.Combine(folder, ParametersFile.FileName), findings),
                InputFile.Read(register, findings),
                null
            ).Read([], fitOffers: false, findings);
            return [];
        }
        catch (InvalidInputException refusal)
        {
            return refusal.Faults.Where(fault => fault.Place.Source == register && fault.Place.Line is not null);
        }
    }

    private static OutputFile? CopyOfEarlier(string folder, OutputFile file, Findings findings)
    {
        var path = Path.Combine(folder, file.Name);
        if (!File.Exists(path))
        {
            return null;
        }

        var earlier = InputFile.Read(path, findings) ?? throw findings.Refusal();
        return earlier.Bytes.AsSpan().SequenceEqual(file.ToBytes())
            ? null
            : new OutputFile(
                Enumerable
                    .Range(1, int.MaxValue - 1)
                    .Select(number => $"{file.Name}.{number}.bak")
                    .First(name => !Path.Exists(Path.Combine(folder, name))),
                stream => stream.Write(earlier.Bytes)
            );
    }

    // A key takes the place of itself or of an alternative, or else goes first.
    private static byte[] With(byte[] json, string key, JsonNode? value)
    {
        var member = Encoding.UTF8.GetBytes($"\"{key}\": {value?.ToJsonString()}");
        var reader = new Utf8JsonReader(json, JsonItem.Lenient);
        reader.Read();
        var (opening, empty) = ((int)reader.BytesConsumed, true);
        while (reader.Read() && reader.TokenType == JsonTokenType.PropertyName)
        {
            var (start, same) = (
                (int)reader.TokenStartIndex,
                ParametersFile.Keys.Find(reader.GetString()!)?.Key == ParametersFile.Keys.Find(key)?.Key
            );
            reader.Skip();
            empty = false;
            if (same)
            {
                return [.. json[..start], .. member, .. json[(int)reader.BytesConsumed..]];
            }
        }

        return [.. json[..opening], .. "\n  "u8, .. member, .. empty ? ""u8 : ","u8, .. json[opening..]];
    }
}
