using System.Security.Cryptography;

namespace CrmAuction.Web.Evidence;

/// <summary>Gives the system's ECDSA, or a managed one on a system that has none, such as Wine 8.</summary>
internal static class SigningKeys
{
    private static readonly Lazy<bool> SystemHasEcdsa = new(TrySystem);

    /// <summary>A key to import into, or to generate.</summary>
    public static ECDsa Empty() => SystemHasEcdsa.Value ? ECDsa.Create() : new ManagedEcdsa();

    private static bool TrySystem()
    {
        try
        {
            ECDsa.Create(ECCurve.NamedCurves.nistP256).Dispose();
            return true;
        }
        catch (Exception e) when (e is CryptographicException or PlatformNotSupportedException)
        {
            return false;
        }
    }
}
