using CrmAuction.Core.Clearing;
using CrmAuction.Solvers.Mip;
using CrmAuction.Solvers.Search;

namespace CrmAuction.Web;

/// <param name="BehindProxy">Believe the scheme, host and client address that a proxy on this machine forwards.</param>
internal sealed record ServiceOptions(string Data, string Urls, Serilog.ILogger Log, bool BehindProxy = false)
{
    public const string UsualUrls = "http://127.0.0.1:5080";

    /// <summary>The scheme, host and port at which people reach the service. If null, each request says.</summary>
    public Uri? PublicUrl { get; init; }

    public TimeProvider Clock { get; init; } = TimeProvider.System;

    /// <summary>Starts the official clearing.</summary>
    public ClearingEngine Clearer { get; init; } = new MipEngine();

    /// <summary>Confirms it; or joins it if it is slow, and is then confirmed in turn.</summary>
    public ClearingEngine Verifier { get; init; } = new SearchEngine();
}
