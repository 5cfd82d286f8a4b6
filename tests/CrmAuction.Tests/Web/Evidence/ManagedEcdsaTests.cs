using System.Security.Cryptography;
using CrmAuction.Web.Evidence;

namespace CrmAuction.Tests.Web.Evidence;

public class ManagedEcdsaTests
{
    private static readonly byte[] Hash = SHA256.HashData("a receipt"u8);

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void Keys_and_signatures_pass_between_it_and_the_system(bool managedMakesTheKey)
    {
        using var maker = managedMakesTheKey ? new ManagedEcdsa() : ECDsa.Create();
        using var other = managedMakesTheKey ? ECDsa.Create() : new ManagedEcdsa();
        maker.GenerateKey(ECCurve.NamedCurves.nistP256);

        other.ImportPkcs8PrivateKey(maker.ExportPkcs8PrivateKey(), out _);

        Assert.Equal(ServiceKey.FingerprintOf(maker), ServiceKey.FingerprintOf(other));
        Assert.True(other.VerifyHash(Hash, maker.SignHash(Hash)));
        Assert.True(maker.VerifyHash(Hash, other.SignHash(Hash)));
    }

    [Fact]
    public void A_signature_holds_only_whole_and_for_its_own_hash()
    {
        using var system = ECDsa.Create(ECCurve.NamedCurves.nistP256);
        using var managed = new ManagedEcdsa();
        managed.ImportSubjectPublicKeyInfo(system.ExportSubjectPublicKeyInfo(), out _);
        var signature = system.SignHash(Hash);

        Assert.True(managed.VerifyHash(Hash, signature));
        Assert.False(managed.VerifyHash(SHA256.HashData("another"u8), signature));
        Assert.False(managed.VerifyHash(Hash, signature[1..]));
        Assert.False(managed.VerifyHash(Hash, new byte[64]));
    }

    [Fact]
    public void A_damaged_key_or_another_curve_is_refused()
    {
        using var system = ECDsa.Create(ECCurve.NamedCurves.nistP256);
        using var larger = ECDsa.Create(ECCurve.NamedCurves.nistP384);
        using var managed = new ManagedEcdsa();
        var offTheCurve = system.ExportParameters(includePrivateParameters: false);
        offTheCurve.Q.Y![^1] ^= 1;
        var mismatched = system.ExportParameters(includePrivateParameters: true);
        mismatched.D![^1] ^= 1;

        Assert.All([offTheCurve, mismatched, larger.ExportParameters(includePrivateParameters: false)], key =>
            Assert.Throws<CryptographicException>(() => managed.ImportParameters(key))
        );
    }
}
