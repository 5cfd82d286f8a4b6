using System.Runtime.Versioning;
using System.Security.AccessControl;
using System.Security.Principal;

namespace CrmAuction.Web.Storage;

/// <summary>Keeps files and folders from the machine's other users: by their mode, or on Windows by an ACL.</summary>
internal static class OwnerOnly
{
    private const UnixFileMode ReadWrite = UnixFileMode.UserRead | UnixFileMode.UserWrite;
    private const UnixFileMode Owner = ReadWrite | UnixFileMode.UserExecute;
    private const UnixFileMode Others =
        UnixFileMode.GroupRead
        | UnixFileMode.GroupWrite
        | UnixFileMode.GroupExecute
        | UnixFileMode.OtherRead
        | UnixFileMode.OtherWrite
        | UnixFileMode.OtherExecute;

    /// <summary>One that exists is left as it is.</summary>
    public static void CreateFolder(string path)
    {
        if (!OperatingSystem.IsWindows())
        {
            Directory.CreateDirectory(path, Owner);
        }
        else if (!Directory.Exists(path))
        {
            Restrict(Directory.CreateDirectory(path));
        }
    }

    /// <summary>Makes an empty file. One that exists is left as it is, and is not opened.</summary>
    public static void CreateFile(string path)
    {
        if (File.Exists(path))
        {
            return;
        }

        var options = new FileStreamOptions { Mode = FileMode.CreateNew, Access = FileAccess.Write };
        if (OperatingSystem.IsWindows())
        {
            File.Open(path, options).Dispose();
            Restrict(new FileInfo(path));
        }
        else
        {
            options.UnixCreateMode = ReadWrite;
            File.Open(path, options).Dispose();
        }
    }

    public static bool IsOpenToOthers(FileSystemInfo entry) =>
        OperatingSystem.IsWindows() ? AclAdmitsOthers(entry) : (entry.UnixFileMode & Others) != 0;

    public static void Restrict(FileSystemInfo entry)
    {
        if (OperatingSystem.IsWindows())
        {
            ReplaceAcl(entry);
        }
        else
        {
            entry.UnixFileMode &= ~Others;
        }
    }

    /// <summary>This account, and the two that are to Windows what root is to Unix.</summary>
    [SupportedOSPlatform("windows")]
    private static IdentityReference[] Trusted()
    {
        using var account = WindowsIdentity.GetCurrent();
        return
        [
            account.User!,
            new SecurityIdentifier(WellKnownSidType.LocalSystemSid, null),
            new SecurityIdentifier(WellKnownSidType.BuiltinAdministratorsSid, null),
        ];
    }

    [SupportedOSPlatform("windows")]
    private static bool AclAdmitsOthers(FileSystemInfo entry)
    {
        FileSystemSecurity acl = entry is DirectoryInfo folder
            ? folder.GetAccessControl()
            : ((FileInfo)entry).GetAccessControl();
        var trusted = Trusted();
        foreach (FileSystemAccessRule rule in acl.GetAccessRules(true, true, typeof(SecurityIdentifier)))
        {
            if (rule.AccessControlType == AccessControlType.Allow && !trusted.Contains(rule.IdentityReference))
            {
                return true;
            }
        }

        return false;
    }

    [SupportedOSPlatform("windows")]
    private static void ReplaceAcl(FileSystemInfo entry)
    {
        if (entry is DirectoryInfo folder)
        {
            var toContents = InheritanceFlags.ContainerInherit | InheritanceFlags.ObjectInherit;
            folder.SetAccessControl(ForTrusted(new DirectorySecurity(), toContents));
        }
        else
        {
            ((FileInfo)entry).SetAccessControl(ForTrusted(new FileSecurity(), InheritanceFlags.None));
        }
    }

    [SupportedOSPlatform("windows")]
    private static T ForTrusted<T>(T acl, InheritanceFlags inheritance)
        where T : FileSystemSecurity
    {
        acl.SetAccessRuleProtection(isProtected: true, preserveInheritance: false);
        foreach (var who in Trusted())
        {
            acl.AddAccessRule(
                new(who, FileSystemRights.FullControl, inheritance, PropagationFlags.None, AccessControlType.Allow)
            );
        }

        return acl;
    }
}
