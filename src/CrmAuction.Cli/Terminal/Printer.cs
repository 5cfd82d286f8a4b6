using System.Text;
using System.Text.Json.Nodes;
using CrmAuction.Core.Input;
using CrmAuction.Files.Json;
using Spectre.Console;

namespace CrmAuction.Cli.Terminal;

/// <summary>Prints lines, tables and JSON. No text that passes through it can steer the terminal or forge a line.</summary>
internal sealed class Printer(TextWriter writer, bool isTerminal = false)
{
    private const int MostRows = 30;

    public TextWriter Writer => writer;

    public bool IsTerminal => isTerminal;

    /// <summary>A path as it would be typed in a suggested command.</summary>
    public static string AsArgument(string path) => path.Contains(' ', StringComparison.Ordinal) ? $"\"{path}\"" : path;

    public void Line(string text = "") => writer.WriteLine(Names.Visible(text));

    public void Json(JsonNode document) => writer.Write(document.ToJsonString(JsonOutput.Options()) + "\n");

    public void Json(Action<Stream> write)
    {
        using var buffer = new MemoryStream();
        write(buffer);
        writer.Write(Encoding.UTF8.GetString(buffer.GetBuffer(), 0, (int)buffer.Length));
    }

    /// <summary>Labels and their values, in two columns.</summary>
    public void Facts(params IEnumerable<(string Label, string Value)> facts) =>
        Render(
            NewTable(["", ""]).HideHeaders().NoBorder(),
            facts.Select(fact => new[] { fact.Label + " ", fact.Value })
        );

    /// <param name="headers">One that begins with ">" has its column aligned to the right.</param>
    public void Table(string[] headers, IEnumerable<string[]> rows) => Render(NewTable(headers).SimpleBorder(), rows);

    /// <summary>As much of a table as suits a terminal.</summary>
    public void FirstRows<T>(string[] headers, IReadOnlyCollection<T> rows, Func<T, string[]> cells)
    {
        Table(headers, rows.Take(MostRows).Select(cells));
        if (rows.Count > MostRows)
        {
            Line($"... and {rows.Count - MostRows:N0} more, which --out and --json give.");
        }
    }

    public void FirstRows(string[] headers, IReadOnlyCollection<string[]> rows) => FirstRows(headers, rows, row => row);

    private static Table NewTable(string[] headers) =>
        new Table().AddColumns([
            .. headers.Select(header => new TableColumn(new Text(Names.Visible(header.TrimStart('>'))))
            {
                Alignment = header.StartsWith('>') ? Justify.Right : Justify.Left,
            }),
        ]);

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
        foreach (var line in drawn.ToString().Split('\n').Select(line => line.TrimEnd()).Where(line => line.Length > 0))
        {
            writer.WriteLine(line);
        }
    }
}
