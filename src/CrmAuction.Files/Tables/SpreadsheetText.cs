namespace CrmAuction.Files.Tables;

/// <summary>
/// A spreadsheet runs a CSV cell that begins like a formula. An apostrophe in front keeps it text, and the
/// reader takes that apostrophe off again.
/// </summary>
internal static class SpreadsheetText
{
    public static string Protect(string text) => BeginsLikeFormula(text) ? "'" + text : text;

    public static string Restore(string text) => text.StartsWith('\'') && BeginsLikeFormula(text) ? text[1..] : text;

    private static bool BeginsLikeFormula(string text) =>
        text.AsSpan().TrimStart('\'') is ['=' or '+' or '-' or '@' or '\t' or '\r' or '\n', ..];
}
