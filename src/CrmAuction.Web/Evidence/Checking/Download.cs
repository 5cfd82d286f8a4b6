using CrmAuction.Core.Input;
using CrmAuction.Files;
using CrmAuction.Web.Storage;

namespace CrmAuction.Web.Evidence.Checking;

/// <summary>A monitor's download, unzipped. Any file in it may be missing or altered.</summary>
internal sealed class Download(string folder)
{
    // As large as any results.json that verify reads.
    private const int MaxBytes = 512 << 20;

    public bool HasLog => Has(AuditLog.FileName);

    /// <summary>It has files that only a download has.</summary>
    public bool HasOtherEvidence => Has(DownloadSeal.FileName) || Has(MonitorBundle.ReceiptsName);

    public bool Has(string path) => File.Exists(Path.Combine(folder, path));

    /// <param name="path">Within the folder, with forward slashes; or a full path.</param>
    /// <exception cref="InvalidInputException">It cannot be read.</exception>
    public InputFile Read(string path)
    {
        var findings = new Findings();
        return InputFile.Read(Path.Combine(folder, path), findings, path, MaxBytes) ?? throw findings.Refusal();
    }

    /// <returns>Null if there is no such file.</returns>
    public string? Sha256(string path) => Has(path) ? AuditLog.Sha256(Read(path).Bytes) : null;

    /// <summary>Without the hidden files that file managers leave behind.</summary>
    public IEnumerable<string> AllPaths()
    {
        var options = new EnumerationOptions { RecurseSubdirectories = true, MaxRecursionDepth = 2 };
        var paths = Directory.EnumerateFiles(folder, "*", options).Select(path => Path.GetRelativePath(folder, path));
        return paths.Select(path => path.Replace(Path.DirectorySeparatorChar, '/')).Order(StringComparer.Ordinal);
    }

    /// <summary>The paths of the files whose path starts so, in one subfolder.</summary>
    public List<string> Starting(string prefix)
    {
        var subfolder = prefix.Split('/')[0];
        var directory = new DirectoryInfo(Path.Combine(folder, subfolder));
        var paths = directory.Exists ? directory.GetFiles().Select(file => $"{subfolder}/{file.Name}") : [];
        return
        [
            .. paths.Where(path => path.StartsWith(prefix, StringComparison.Ordinal)).Order(StringComparer.Ordinal),
        ];
    }
}
