namespace CrmAuction.Solvers.Mip;

/// <summary>The MIP has a question for CP-SAT, whose native library does not work on this machine.</summary>
/// <param name="cause">The system's own words, which may run to many lines.</param>
internal sealed class SolverUnavailableException(Exception cause)
    : InvalidOperationException($"CP-SAT, the MIP's solver, cannot be loaded on this machine. {Remedy}", cause)
{
    private static string Remedy
    {
        get
        {
            const string Restore = "or restore google-ortools-native and the libraries beside it";
            const string Reinstall = $"{Restore} by unpacking or installing the program again.";
            if (OperatingSystem.IsWindows())
            {
                return "Install the Microsoft Visual C++ Redistributable for x64 "
                    + $"(https://aka.ms/vs/17/release/vc_redist.x64.exe), {Reinstall}";
            }

            if (OperatingSystem.IsMacOS())
            {
                return $"Run xattr -dr com.apple.quarantine on the program's folder, {Reinstall}";
            }

            return $"Install the C++ runtime for glibc (libstdc++6 on Debian and Ubuntu), {Reinstall}";
        }
    }
}
