using System.Text.Encodings.Web;
using System.Text.Unicode;
using CrmAuction.Core.Input;

namespace CrmAuction.Web.Pages;

/// <summary>
/// Escapes all text in a page as the reports escape theirs, so that a character which would hide or reorder text is
/// shown.
/// </summary>
internal sealed class VisibleTextEncoder : HtmlEncoder
{
    private readonly HtmlEncoder standard = Create(UnicodeRanges.All);

    public override int MaxOutputCharactersPerInputCharacter => standard.MaxOutputCharactersPerInputCharacter;

    public override string Encode(string value) => standard.Encode(Names.Visible(value));

    public override void Encode(TextWriter output, string value, int startIndex, int characterCount) =>
        output.Write(Encode(value.Substring(startIndex, characterCount)));

    public override bool WillEncode(int unicodeScalar) => standard.WillEncode(unicodeScalar);

    public override unsafe int FindFirstCharacterToEncode(char* text, int textLength) =>
        standard.FindFirstCharacterToEncode(text, textLength);

    public override unsafe bool TryEncodeUnicodeScalar(
        int unicodeScalar,
        char* buffer,
        int bufferLength,
        out int numberOfCharactersWritten
    ) => standard.TryEncodeUnicodeScalar(unicodeScalar, buffer, bufferLength, out numberOfCharactersWritten);
}
