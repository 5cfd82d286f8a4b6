using System.Security.Cryptography;
using System.Text.Json;
using CrmAuction.Core.Input;
using CrmAuction.Files;
using CrmAuction.Files.Json;
using CrmAuction.Files.Results;

namespace CrmAuction.Web.Evidence.Checking;

/// <summary>A file that claims to be signed. Nothing in it is read until the signature holds.</summary>
/// <param name="Content">Null if it does not hold.</param>
/// <param name="KeySha256">Of the key that signed it. Anyone can make a key, so this must be compared.</param>
internal sealed record SignedFile<T>(T? Content, string? KeySha256, string? Problem)
    where T : SignedDocument
{
    /// <param name="expectedKey">Null if any key will do.</param>
    /// <param name="whoseKey">Where the expected key comes from, such as "--key".</param>
    public IEnumerable<string> Problems(string? expectedKey, string whoseKey)
    {
        if (Problem is not null)
        {
            yield return Problem;
        }
        else if (expectedKey is not null && expectedKey != KeySha256)
        {
            yield return $"it is signed with the key {KeySha256}, but {whoseKey} has {expectedKey}";
        }
    }
}

internal static class SignedFile
{
    /// <exception cref="InvalidInputException">It is a sound file of another kind, or of a later format.</exception>
    public static SignedFile<T> Read<T>(InputFile file, string kind)
        where T : SignedDocument
    {
        try
        {
            var findings = new Findings();
            var utf8 = JsonItem.Utf8Of(file, findings) ?? throw new JsonException();
            using var document = JsonDocument.Parse(utf8, new JsonDocumentOptions { AllowDuplicateProperties = false });
            var root = document.RootElement;
            if (StatedResults.Member(root, "signature") is null)
            {
                return Broken(
                    "has no signature. If it was saved from release 1.0.0, download it from the service again"
                );
            }

            if (SignerOf(root) is not { } key)
            {
                return Broken("was changed after it was signed");
            }

            RequireKind(root, kind, file.Place);
            return new SignedFile<T>(root.Deserialize<T>(SignedDocument.Json), key, Problem: null);
        }
        catch (Exception e) when (e is JsonException or InvalidOperationException or KeyNotFoundException)
        {
            return Broken("is damaged, or is not a file that the service signed");
        }

        SignedFile<T> Broken(string how) => new(Content: null, KeySha256: null, $"{file.Name} {how}");
    }

    /// <summary>The file says that it is of this kind, whether or not its signature holds.</summary>
    public static bool Claims(InputFile file, string kind) =>
        JsonItem.Read(file, new Findings())?.Children.Any(member => member.Key == "document" && member.Text == kind)
        == true;

    /// <returns>The key's fingerprint; or null if the signature does not hold.</returns>
    private static string? SignerOf(JsonElement root)
    {
        try
        {
            using var key = SigningKeys.Empty();
            key.ImportSubjectPublicKeyInfo(Hexadecimal("public_key"), out _);
            return key.VerifyHash(SignedDocument.HashOf(root), Hexadecimal("signature"))
                ? ServiceKey.FingerprintOf(key)
                : null;
        }
        catch (Exception e) when (e is CryptographicException or FormatException or PlatformNotSupportedException)
        {
            return null;
        }

        byte[] Hexadecimal(string name)
        {
            var text = root.GetProperty(name).GetString() ?? "";
            return text.All(char.IsAsciiHexDigitLower) ? Convert.FromHexString(text) : throw new FormatException();
        }
    }

    private static void RequireKind(JsonElement root, string kind, Place place)
    {
        var stated = root.GetProperty("document").GetString() ?? "";
        if (stated != kind)
        {
            throw new InvalidInputException(
                place,
                $"this is a {Names.Quote(stated)} file, where a \"{kind}\" file belongs."
            );
        }

        if (root.GetProperty("format_version").GetDouble() > SignedDocument.CurrentVersion)
        {
            throw new InvalidInputException(
                place,
                "its format_version is later than this program reads. Use a newer crm-auction."
            );
        }
    }
}
