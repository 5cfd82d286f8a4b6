using System.Diagnostics;
using System.Net;
using System.Net.Sockets;
using System.Security.Cryptography.X509Certificates;
using CrmAuction.Tests.Support;

namespace CrmAuction.Tests.Web.Operations;

/// <summary>nginx on loopback, with the manual's configuration. Only its ports and certificate are changed.</summary>
internal sealed class Nginx : IDisposable
{
    private readonly Scratch scratch = new();
    private readonly IPEndPoint endpoint = FreeEndpoint();
    private readonly Process process;

    public Nginx(string upstream)
    {
        Certificates.Write(scratch, "site");
        scratch.With("nginx.conf", Configuration(upstream));
        string[] arguments = ["-p", scratch.Folder, "-c", scratch["nginx.conf"], "-e", scratch["error.log"]];
        process = Process.Start(NginxFactAttribute.Program!, arguments);

        // It writes its number once it listens.
        SpinWait.SpinUntil(() => process.HasExited || File.Exists(scratch["nginx.pid"]), TimeSpan.FromMinutes(1));
        Assert.False(process.HasExited, Logs);
    }

    public string Logs => string.Concat(Directory.GetFiles(scratch.Folder, "*.log").Select(File.ReadAllText));

    /// <summary>It connects to this nginx whatever the address, and trusts only its certificate.</summary>
    public HttpClient Client()
    {
        var handler = new SocketsHttpHandler
        {
            UseProxy = false,
            AllowAutoRedirect = false,
            ConnectCallback = async (_, stop) =>
            {
                var socket = new Socket(endpoint.AddressFamily, SocketType.Stream, ProtocolType.Tcp);
                await socket.ConnectAsync(endpoint, stop);
                return new NetworkStream(socket, ownsSocket: true);
            },
        };
        handler.SslOptions.CertificateChainPolicy = new X509ChainPolicy
        {
            TrustMode = X509ChainTrustMode.CustomRootTrust,
            RevocationMode = X509RevocationMode.NoCheck,
            CustomTrustStore = { X509CertificateLoader.LoadCertificateFromFile(scratch["site.pem"]) },
        };
        return new HttpClient(handler) { BaseAddress = new Uri($"https://{Certificates.Host}") };
    }

    public void Dispose()
    {
        process.Kill();
        process.WaitForExit();
        process.Dispose();
        scratch.Dispose();
    }

    private static IPEndPoint FreeEndpoint()
    {
        using var listener = new TcpListener(IPAddress.Loopback, 0);
        listener.Start();
        return (IPEndPoint)listener.LocalEndpoint;
    }

    private string Configuration(string upstream)
    {
        var manual = File.ReadAllText(Repository.PathTo("docs/service.md"));
        var server = manual.Split("```nginx")[1].Split("```")[0];
        (string Shown, string Used)[] changes =
        [
            ("listen 443", $"listen {endpoint}"),
            ("http://127.0.0.1:5080", upstream),
            ("/etc/ssl/auction/cert.pem", scratch["site.pem"]),
            ("/etc/ssl/auction/key.pem", scratch["site.key"]),
        ];
        foreach (var (shown, used) in changes)
        {
            Assert.Contains(shown, server);
            server = server.Replace(shown, used);
        }

        return $$"""
            daemon off;
            master_process off;
            pid nginx.pid;
            error_log error.log;
            events {}
            http {
                access_log access.log;
                client_body_temp_path body;
                proxy_temp_path proxy;
                fastcgi_temp_path fastcgi;
                uwsgi_temp_path uwsgi;
                scgi_temp_path scgi;
                {{server}}
            }
            """;
    }
}
