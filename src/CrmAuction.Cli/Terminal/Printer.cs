using System.Text;
using System.Text.Json.Nodes;
using CrmAuction.Core.Input;
using CrmAuction.Files.Json;
using Spectre.Console;

namespace CrmAuction.Cli.Terminal;

/// <summary>
/// Prints lines, tables and JSON. No text that passes through it can steer the terminal or forge a line.
/// </summary>
internal sealed class Printer(TextWriter writer, bool isTerminal = false)
{
    private const int MaxRows = 30;

    public TextWriter Writer => writer;

    public bool IsTerminal => isTerminal;

    /// <summary>A path as it would be typed in a suggested command.</summary>
    public static string AsArgument(string path) => path.Contains(' ', StringComparison.Ordinal) ? $"\"{path}\"" : path;

    public void Line(string text = "") => writer.WriteLine(Names.Visible(text));

    public void Json(JsonNode document) => WriteJson(document.ToJsonString(JsonOutput.Options()) + "\n");

    public void Json(Action<Stream> write)
    {
        using var buffer = new MemoryStream();
        write(buffer);
        WriteJson(Encoding.UTF8.GetString(buffer.GetBuffer(), 0, (int)buffer.Length));
    }

    /// <summary>Labels and their values, in two columns.</summary>
    public void Facts(params IEnumerable<(string Label, string Value)> facts)
    {
        var table = NewTable(["", ""]).HideHeaders().NoBorder();
        Render(table, facts.Select(fact => new[] { fact.Label + " ", fact.Value }));
    }

    /// <param name="headers">One that begins with ">" has its column aligned to the right.</param>
    public void Table(string[] headers, IEnumerable<string[]> rows) => Render(NewTable(headers).SimpleBorder(), rows);

    /// <summary>As much of a table as suits a terminal.</summary>
    public void FirstRows<T>(string[] headers, IReadOnlyCollection<T> rows, Func<T, string[]> cells)
    {
        Table(headers, rows.Take(MaxRows).Select(cells));
        if (rows.Count > MaxRows)
        {
            Line($"... and {rows.Count - MaxRows:N0} more, which --out and --json give.");
        }
    }

    public void FirstRows(string[] headers, IReadOnlyCollection<string[]> rows) => FirstRows(headers, rows, row => row);

    private static Table NewTable(string[] headers) => new Table().AddColumns(Array.ConvertAll(headers, NewColumn));

    private static TableColumn NewColumn(string header)
    {
        var title = new Text(Names.Visible(header.TrimStart('>')));
        return new TableColumn(title) { Alignment = header.StartsWith('>') ? Justify.Right : Justify.Left };
    }

    // Windows PowerShell decodes what it redirects by the console's code page, and only ASCII is the same in them all.
    private void WriteJson(string json) => writer.Write(isTerminal ? json : JsonOutput.InAscii(json));

    private void Render(Table table, IEnumerable<string[]> rows)
    {
        foreach (var row in rows)
        {
            table.AddRow(row.Select(cell => new Text(Names.Visible(cell))));
        }

        using var drawn = new StringWriter();
        var console = AnsiConsole.Create(
            new AnsiConsoleSettings
            {
                Out = new AnsiConsoleOutput(drawn),
                Ansi = AnsiSupport.No,
                ColorSystem = ColorSystemSupport.NoColors,
                Enrichment = new ProfileEnrichment { UseDefaultEnrichers = false },
            }
        );
        console.Profile.Width = isTerminal && Console.WindowWidth >= 40 ? Console.WindowWidth : 1_000;
        console.Write(table);
        var lines = drawn.ToString().Split('\n').Select(line => line.TrimEnd());
        foreach (var line in lines.Where(line => line.Length > 0))
        {
            writer.WriteLine(line);
        }
    }
}
