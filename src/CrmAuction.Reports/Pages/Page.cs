using CrmAuction.Core.Quantities;
using CrmAuction.Reports.Charts;

namespace CrmAuction.Reports.Pages;

/// <summary>A column of a table in a page.</summary>
internal sealed record Cells<T>(string Header, Func<T, Html> Cell, bool IsNumber = false);

/// <summary>The parts that every report is made of.</summary>
internal static class Page
{
    public const int MaxRows = 400;

    // Leaves room in the bar's picture for a mark at its very end.
    private const double FullBarLength = 198;

    public static string Css { get; } = ReadCss();

    /// <summary>One file, which loads nothing and runs no script.</summary>
    public static string Document(string title, string label, Html body)
    {
        var css = Html.Empty;
        css.AppendLiteral(Css);
        Html page = $"""
            <!doctype html>
            <html lang="en-IE">
            <head>
            <meta charset="utf-8">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
            <title>{title}</title>
            <style>{css}</style>
            </head>
            <body>
            <main>
            <header><p class="label">{label}</p><h1>{title}</h1></header>
            {body}
            </main>
            </body>
            </html>

            """;
        return page.ToString();
    }

    public static Html Section(string heading, Html body) => $"<section><h2>{heading}</h2>\n{body}</section>\n";

    public static Html Alert(string text) => $"<p class=\"alert\">{text}</p>\n";

    /// <summary>Warns that the inputs are not as their files have them. Empty if they are.</summary>
    public static Html Changes(IReadOnlyList<string> settings) =>
        Html.If(settings.Count > 0, Alert($"Changed for this run: {string.Join(", ", settings)}"));

    public static Html Note(string text) => $"<p class=\"note\">{text}</p>\n";

    public static Html Headlines(params IEnumerable<(string Label, string Value, string Detail)> figures)
    {
        var entries = Html.Each(figures, figure => Headline(figure.Label, figure.Value, figure.Detail));
        return $"<dl class=\"headlines\">{entries}</dl>\n";
    }

    /// <summary>A fact without a value is left out.</summary>
    public static Html Facts(params IEnumerable<(string Label, string? Value)> facts)
    {
        var known = facts.Where(fact => fact.Value is not null);
        var entries = Html.Each(known, fact => $"<dt>{fact.Label}</dt><dd>{fact.Value}</dd>");
        return $"<dl class=\"facts\">{entries}</dl>\n";
    }

    public static Html List(IEnumerable<string> items)
    {
        var entries = Html.Each(items, item => $"<li>{item}</li>");
        return $"<ul>{entries}</ul>\n";
    }

    public static Cells<T> Text<T>(string header, Func<T, string?> cell) => new(header, row => $"{cell(row)}");

    public static Cells<T> Number<T>(string header, Func<T, string?> cell) =>
        new(header, row => $"{cell(row) ?? "–"}", IsNumber: true);

    /// <summary>Shows the first <see cref="MaxRows"/> rows, and says how many it leaves out.</summary>
    public static Html Table<T>(string name, IReadOnlyCollection<T> rows, params Cells<T>[] columns)
    {
        var table = WholeTable(name, rows.Take(MaxRows), columns);
        var note = Html.If(rows.Count > MaxRows, Note($"The first {MaxRows} of {rows.Count:N0} rows."));
        return $"{table}{note}";
    }

    public static Html WholeTable<T>(string name, IEnumerable<T> rows, params Cells<T>[] columns)
    {
        var headers = Html.Each(columns, column => $"<th scope=\"col\"{Align(column)}>{column.Header}</th>");
        var body = Html.Each(rows, row => TableRow(row, columns));
        return $"""
            <div class="scroll" role="region" aria-label="{name}" tabindex="0"><table>
            <thead><tr>{headers}</tr></thead>
            <tbody>{body}</tbody>
            </table></div>

            """;
    }

    /// <summary>A bar for a table's cell, with an optional mark. Both are shares of its full length.</summary>
    public static Html Bar(double share, double? mark = null) =>
        Svg.CellBar(share * FullBarLength, mark * FullBarLength);

    public static double Ratio(double part, double whole) => whole > 0 ? part / whole : 0;

    public static string Mw(this Capacity quantity) => $"{quantity.Megawatts:N3}";

    /// <summary>For a headline: "€346.5m".</summary>
    public static string Short(this Money amount, Currency currency = Currency.Eur) =>
        Math.Abs(amount.Amount) >= 1_000_000
            ? currency.Format(amount.Amount / 1_000_000, "#,0.0") + "m"
            : amount.ToString(currency);

    private static Html Headline(string label, string value, string detail) =>
        $"<div><dt>{label}</dt><dd><b>{value}</b>{detail}</dd></div>";

    private static Html TableRow<T>(T row, Cells<T>[] columns)
    {
        var cells = Html.Each(columns, column => $"<td{Align(column)}>{column.Cell(row)}</td>");
        return $"<tr>{cells}</tr>\n";
    }

    private static Html Align<T>(Cells<T> column) => Html.If(column.IsNumber, $" class=\"n\"");

    private static string ReadCss()
    {
        using var reader = new StreamReader(typeof(Page).Assembly.GetManifestResourceStream("report.css")!);
        return reader.ReadToEnd();
    }
}
