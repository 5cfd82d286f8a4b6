using System.Text.Json;
using System.Text.Json.Nodes;
using CrmAuction.Files.Tables;

namespace CrmAuction.Files.Json;

/// <summary>
/// A command's result as JSON: its figures, then each table as a list of objects, streamed so that any length fits.
/// </summary>
internal sealed record JsonReport(JsonObject Figures, params OutputTable[] Tables)
{
    private const int FlushAtBytes = 64 * 1024;

    public void Write(Stream stream)
    {
        var options = JsonOutput.Options();
        var writerOptions = new JsonWriterOptions
        {
            Indented = true,
            NewLine = options.NewLine,
            Encoder = options.Encoder,
        };
        using (var json = new Utf8JsonWriter(stream, writerOptions))
        {
            json.WriteStartObject();
            json.WriteNumber("format_version", 1);
            foreach (var (key, value) in Figures)
            {
                json.WritePropertyName(key);
                WriteValue(json, value);
            }

            foreach (var table in Tables)
            {
                WriteTable(json, table);
            }

            json.WriteEndObject();
        }

        stream.WriteByte((byte)'\n');
    }

    private static void WriteTable(Utf8JsonWriter json, OutputTable table)
    {
        json.WriteStartArray(table.Name);
        foreach (var row in table.Rows)
        {
            json.WriteStartObject();
            foreach (var (header, cell) in table.Headers.Zip(row))
            {
                json.WritePropertyName(header);
                WriteValue(json, ToNode(cell));
            }

            json.WriteEndObject();
            if (json.BytesPending > FlushAtBytes)
            {
                json.Flush();
            }
        }

        json.WriteEndArray();
    }

    public static JsonNode? ToNode(object? cell) =>
        cell switch
        {
            null => null,
            decimal number => number,
            int number => number,
            long number => number,
            bool yes => yes,
            _ => $"{cell}",
        };

    private static void WriteValue(Utf8JsonWriter json, JsonNode? value)
    {
        if (value is null)
        {
            json.WriteNullValue();
        }
        else
        {
            value.WriteTo(json);
        }
    }
}
