namespace CrmAuction.Web.Evidence;

/// <summary>The service's signature on a monitor's download.</summary>
/// <param name="Files">The SHA-256 of every other file in it, by its path.</param>
internal sealed record DownloadSeal(long Auction, IReadOnlyDictionary<string, string> Files) : SignedDocument
{
    public const string Kind = "download";
    public const string FileName = "seal.json";

    public override string Document => Kind;
}
