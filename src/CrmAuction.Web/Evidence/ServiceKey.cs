using System.Security.Cryptography;
using System.Text.Json;
using CrmAuction.Core.Input;
using CrmAuction.Web.Storage;

namespace CrmAuction.Web.Evidence;

/// <summary>
/// The key with which the service signs. It is made once and kept in the database, and so in every backup.
/// </summary>
internal sealed class ServiceKey : IDisposable
{
    public const string PublishedAction = "key-published";
    public const string PublishedPrefix = "SHA-256 of the service's public key: ";

    private readonly ECDsa key = SigningKeys.Empty();
    private readonly Lock signing = new();
    private readonly string publicKey;

    /// <exception cref="InvalidInputException">The key cannot be stored, or is damaged.</exception>
    public ServiceKey(Database database, ServiceOptions options)
    {
        var file = Database.FileIn(options.Data);
        var privateKey = SqlColumns.Guarded(file, () => database.Read(Stored) ?? database.Write(Create));
        try
        {
            key.ImportPkcs8PrivateKey(privateKey, out _);
        }
        catch (CryptographicException)
        {
            throw new InvalidInputException(new Place(file), "the signing key in it is damaged. Restore a backup.");
        }

        publicKey = Convert.ToHexStringLower(key.ExportSubjectPublicKeyInfo());
        Fingerprint = FingerprintOf(key);
    }

    public string Fingerprint { get; }

    public static string FingerprintOf(ECDsa key) => AuditLog.Sha256(key.ExportSubjectPublicKeyInfo());

    /// <summary>It works on every version of the database.</summary>
    public static bool IsIn(Sql db) =>
        db.Number($"SELECT COUNT(*) FROM sqlite_master WHERE name = 'signing_key'") > 0 && Stored(db) is not null;

    /// <summary>Binds an auction to the key, at its opening.</summary>
    public static void Publish(Sql db, long auction)
    {
        var fingerprint = db.Rows($"SELECT fingerprint FROM signing_key", row => row.Text("fingerprint")).Single();
        db.Run($"UPDATE auctions SET key_sha256 = {fingerprint} WHERE id = {auction}");
        db.Audit(auction, AuditLog.Service, PublishedAction, PublishedPrefix + fingerprint);
    }

    public static IEnumerable<string> Discrepancies(Sql db, List<AuditEntry> entries)
    {
        var published = entries.FindAll(entry => entry.Action == PublishedAction);
        if (published.Count == 0)
        {
            return [];
        }

        var own = PublishedPrefix + StoredFingerprint(db);
        var others = published.Where(entry => entry.Detail != own);
        return others.Select(entry => $"the signing key is not the one that auction {entry.Auction} published");
    }

    public T Sign<T>(T document)
        where T : SignedDocument
    {
        var withKey = document with { PublicKey = publicKey };
        var hash = SignedDocument.HashOf(JsonSerializer.SerializeToElement(withKey, SignedDocument.Json));
        lock (signing)
        {
            return withKey with { Signature = Convert.ToHexStringLower(key.SignHash(hash)) };
        }
    }

    public void Dispose() => key.Dispose();

    private static byte[]? Stored(Sql db) =>
        db.Rows($"SELECT private_key FROM signing_key", row => (byte[])row["private_key"]).FirstOrDefault();

    /// <returns>Null if the key is missing or damaged.</returns>
    private static string? StoredFingerprint(Sql db)
    {
        using var stored = SigningKeys.Empty();
        try
        {
            stored.ImportPkcs8PrivateKey(Stored(db), out _);
            return FingerprintOf(stored);
        }
        catch (CryptographicException)
        {
            return null;
        }
    }

    private static byte[] Create(Sql db)
    {
        using var made = SigningKeys.Empty();
        made.GenerateKey(ECCurve.NamedCurves.nistP256);
        var privateKey = made.ExportPkcs8PrivateKey();
        db.Run(
            $"INSERT INTO signing_key (id, private_key, fingerprint) VALUES (1, {privateKey}, {FingerprintOf(made)})"
        );

        // Auctions that a release without a key opened.
        foreach (var opened in db.Rows($"SELECT id FROM auctions WHERE lot_seed IS NOT NULL", row => row.Number("id")))
        {
            Publish(db, opened);
        }

        return privateKey;
    }
}
