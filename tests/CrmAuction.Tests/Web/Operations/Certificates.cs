using System.Security.Cryptography;
using System.Security.Cryptography.X509Certificates;
using CrmAuction.Tests.Support;

namespace CrmAuction.Tests.Web.Operations;

internal static class Certificates
{
    public const string Host = "auction.example.org";
    public const string ForClients = "1.3.6.1.5.5.7.3.2";

    private const string ForServers = "1.3.6.1.5.5.7.3.1";

    /// <summary>Writes a self-signed NAME.pem, its NAME.key, and both as NAME.pfx with the password "right".</summary>
    public static void Write(Scratch scratch, string name, int daysLeft = 30, string usage = ForServers)
    {
        using var key = ECDsa.Create(ECCurve.NamedCurves.nistP256);
        var request = new CertificateRequest($"CN={Host}", key, HashAlgorithmName.SHA256);
        var names = new SubjectAlternativeNameBuilder();
        names.AddDnsName(Host);
        request.CertificateExtensions.Add(names.Build());
        request.CertificateExtensions.Add(new X509EnhancedKeyUsageExtension([new Oid(usage)], critical: false));

        var now = DateTimeOffset.UtcNow;
        using var certificate = request.CreateSelfSigned(now.AddDays(-30), now.AddDays(daysLeft));
        scratch.With($"{name}.pem", certificate.ExportCertificatePem());
        scratch.With($"{name}.key", key.ExportPkcs8PrivateKeyPem());
        scratch.With($"{name}.pfx", certificate.Export(X509ContentType.Pkcs12, "right"));
    }
}
