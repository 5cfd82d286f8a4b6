using System.Security.Cryptography;
using Org.BouncyCastle.Crypto.Digests;
using Org.BouncyCastle.Crypto.Generators;
using Org.BouncyCastle.Crypto.Parameters;
using Org.BouncyCastle.Crypto.Signers;
using Org.BouncyCastle.Math;
using Org.BouncyCastle.Security;
using Org.BouncyCastle.Utilities;
using SecCurves = Org.BouncyCastle.Asn1.Sec.SecObjectIdentifiers;

namespace CrmAuction.Web.Evidence;

/// <summary>ECDSA on P-256, by Bouncy Castle. Its keys and signatures have the same form as the system's.</summary>
internal sealed class ManagedEcdsa : ECDsa
{
    private const int NumberBytes = 32;

    private static readonly ECNamedDomainParameters P256 = ECNamedDomainParameters.LookupOid(SecCurves.SecP256r1);

    private ECPublicKeyParameters? publicKey;
    private ECPrivateKeyParameters? privateKey;

    public ManagedEcdsa() => KeySizeValue = NumberBytes * 8;

    private ECPublicKeyParameters Public => publicKey ?? throw new CryptographicException("There is no key.");

    private ECPrivateKeyParameters Private =>
        privateKey ?? throw new CryptographicException("There is no private key.");

    public override void GenerateKey(ECCurve curve)
    {
        RequireP256(curve);
        var generator = new ECKeyPairGenerator();
        generator.Init(new ECKeyGenerationParameters(P256, new SecureRandom()));
        var pair = generator.GenerateKeyPair();
        publicKey = (ECPublicKeyParameters)pair.Public;
        privateKey = (ECPrivateKeyParameters)pair.Private;
    }

    public override void ImportParameters(ECParameters parameters)
    {
        RequireP256(parameters.Curve);
        try
        {
            publicKey = new(P256.Curve.CreatePoint(Number(parameters.Q.X), Number(parameters.Q.Y)), P256);
            privateKey = parameters.D is null ? null : new(Number(parameters.D), P256);
        }
        catch (ArgumentException e)
        {
            throw new CryptographicException("The key is not on its curve.", e);
        }

        if (privateKey is not null && !P256.G.Multiply(privateKey.D).Equals(publicKey.Q))
        {
            throw new CryptographicException("The private key does not belong to the public one.");
        }
    }

    public override ECParameters ExportParameters(bool includePrivateParameters) =>
        new()
        {
            Curve = ECCurve.NamedCurves.nistP256,
            Q = new ECPoint { X = Public.Q.AffineXCoord.GetEncoded(), Y = Public.Q.AffineYCoord.GetEncoded() },
            D = includePrivateParameters ? Bytes(Private.D) : null,
        };

    public override byte[] SignHash(byte[] hash)
    {
        // RFC 6979: the signature needs no random number.
        var signer = new ECDsaSigner(new HMacDsaKCalculator(new Sha256Digest()));
        signer.Init(forSigning: true, Private);
        return [.. signer.GenerateSignature(hash).SelectMany(Bytes)];
    }

    public override bool VerifyHash(byte[] hash, byte[] signature)
    {
        var signer = new ECDsaSigner();
        signer.Init(forSigning: false, Public);
        return signature.Length == 2 * NumberBytes
            && signer.VerifySignature(hash, Number(signature[..NumberBytes]), Number(signature[NumberBytes..]));
    }

    private static void RequireP256(ECCurve curve)
    {
        if (!curve.IsNamed || curve.Oid.Value != SecCurves.SecP256r1.Id)
        {
            throw new CryptographicException("The curve is not P-256.");
        }
    }

    private static BigInteger Number(byte[]? bytes) => new(sign: 1, bytes ?? []);

    private static byte[] Bytes(BigInteger number) => BigIntegers.AsUnsignedByteArray(NumberBytes, number);
}
