using System.Security.Cryptography;
using System.Security.Cryptography.X509Certificates;
using CrmAuction.Core.Input;
using Microsoft.Extensions.Configuration;

namespace CrmAuction.Cli.Commands.Service;

/// <summary>Finds the setting at fault when Kestrel cannot use its certificate, which Kestrel does not say.</summary>
internal sealed class ServerCertificate(IConfiguration configuration)
{
    public const string Prefix = "CRM_AUCTION_Kestrel__Certificates__Default__";

    private readonly IConfiguration settings = configuration.GetSection("Kestrel:Certificates:Default");

    /// <exception cref="InvalidInputException">A certificate is named, and cannot be used.</exception>
    public void Check() => Load()?.Dispose();

    /// <summary>Kestrel serves a certificate that is out of date, and only browsers refuse it.</summary>
    public string? Warning(DateTimeOffset now)
    {
        try
        {
            using var certificate = Load();
            return certificate is null || (certificate.NotBefore <= now && now <= certificate.NotAfter)
                ? null
                : $"the certificate is valid only from {certificate.NotBefore:yyyy-MM-dd} "
                    + $"to {certificate.NotAfter:yyyy-MM-dd}, so browsers will refuse it.";
        }
        catch (InvalidInputException)
        {
            // Kestrel has started, so it reads a form that this does not.
            return null;
        }
    }

    private static bool IsForServers(X509Certificate2 certificate)
    {
        const string ServerAuthentication = "1.3.6.1.5.5.7.3.1";
        var usages = certificate.Extensions.OfType<X509EnhancedKeyUsageExtension>();
        return usages.All(usage => usage.EnhancedKeyUsages[ServerAuthentication] is not null);
    }

    private X509Certificate2? Load()
    {
        if (settings["Path"] is null)
        {
            return null;
        }

        var bytes = Read("Path");
        var isPem = bytes.AsSpan().IndexOf("-----BEGIN"u8) >= 0;
        var certificate = isPem || settings["KeyPath"] is not null ? FromPem(bytes) : FromPkcs12(bytes);
        if (!IsForServers(certificate))
        {
            certificate.Dispose();
            throw Fault("Path", "is not a certificate for a server: its extended key usage leaves that out.");
        }

        return certificate;
    }

    private X509Certificate2 FromPem(byte[] bytes)
    {
        var pem = System.Text.Encoding.UTF8.GetString(bytes);
        Try(() => X509Certificate2.CreateFromPem(pem), "Path", "holds no certificate in PEM form.").Dispose();
        if (settings["KeyPath"] is null)
        {
            throw Fault("Path", $"needs its private key. Name that in {Prefix}KeyPath.");
        }

        var key = System.Text.Encoding.UTF8.GetString(Read("KeyPath"));
        return Try(
            () =>
                settings["Password"] is { } password
                    ? X509Certificate2.CreateFromEncryptedPem(pem, key, password)
                    : X509Certificate2.CreateFromPem(pem, key),
            "KeyPath",
            $"is not this certificate's private key, or {Prefix}Password does not open it."
        );
    }

    private X509Certificate2 FromPkcs12(byte[] bytes) =>
        Try(
            () => X509CertificateLoader.LoadPkcs12(bytes, settings["Password"]),
            "Path",
            $"holds no certificate in PEM or PKCS #12 form, or {Prefix}Password does not open it."
        );

    private X509Certificate2 Try(Func<X509Certificate2> load, string setting, string cause)
    {
        try
        {
            return load();
        }
        catch (Exception e) when (e is CryptographicException or ArgumentException)
        {
            throw Fault(setting, cause);
        }
    }

    private byte[] Read(string setting)
    {
        try
        {
            return File.ReadAllBytes(settings[setting]!);
        }
        catch (Exception e) when (e is IOException or UnauthorizedAccessException or ArgumentException)
        {
            throw Fault(setting, $"cannot be read: {e.Message}");
        }
    }

    private InvalidInputException Fault(string setting, string cause) =>
        new(new Place(Prefix + setting), $"{Names.Quote(settings[setting]!)} {cause}");
}
