using System.Globalization;
using System.Runtime.CompilerServices;
using System.Text;
using System.Text.Encodings.Web;
using System.Text.Unicode;
using CrmAuction.Core.Input;

namespace CrmAuction.Reports.Pages;

/// <summary>
/// Markup, made from an interpolated string whose holes are escaped unless they are markup themselves.
/// A plain string never converts to it, so users' text cannot become a tag by an oversight.
/// </summary>
[InterpolatedStringHandler]
internal sealed class Html(int literalLength, int formattedCount)
{
    private static readonly HtmlEncoder Encoder = HtmlEncoder.Create(UnicodeRanges.All);

    private readonly StringBuilder markup = new(literalLength + (formattedCount * 8));

    public static Html Empty => new(0, 0);

    public static Html Of(Html markup) => markup;

    public static Html Each<T>(IEnumerable<T> items, Func<T, Html> render)
    {
        var all = Empty;
        foreach (var item in items)
        {
            all.AppendFormatted(render(item));
        }

        return all;
    }

    /// <summary>The parts one after another. A null part is left out.</summary>
    public static Html Concat(params IEnumerable<Html?> parts) => Each(parts, part => part ?? Empty);

    public static Html If(bool condition, Html markup) => condition ? markup : Empty;

    public void AppendLiteral(string literal) => markup.Append(literal);

    public void AppendFormatted(Html? inner) => markup.Append(inner?.markup);

    /// <summary>A coordinate, to a tenth of a pixel.</summary>
    public void AppendFormatted(double value) => markup.Append(value.ToString("0.#", CultureInfo.InvariantCulture));

    public void AppendFormatted<T>(T value, string? format = null)
    {
        var text = value is IFormattable formattable
            ? formattable.ToString(format, CultureInfo.InvariantCulture)
            : value?.ToString();
        markup.Append(Encoder.Encode(Names.Visible(text ?? "")));
    }

    public override string ToString() => markup.ToString();
}
